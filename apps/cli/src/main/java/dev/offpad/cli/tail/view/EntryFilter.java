package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Spans;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows every line of the entries that have a match or, for an inverted query, of those that have none. */
final class EntryFilter implements LineFilter {
    private static final int READ_REACH = 8 << 10;

    private final boolean inverted;
    private final LineBounds bounds;
    private final Filter matches;
    private final Entries entries;
    private final Spans hidden = new Spans();
    private Snapshot snapshot;
    private @Nullable Part buffered;
    private int percentHidden;

    EntryFilter(Query query, Snapshot snapshot, LineBounds bounds) {
        this.inverted = query.isInverted();
        this.bounds = bounds;
        this.matches = new Filter(query.uninverted(), snapshot, bounds);
        this.entries = new Entries(bounds);
        this.snapshot = snapshot;
    }

    @Override
    public int percent() {
        return inverted ? percentHidden : matches.percent();
    }

    @Override
    public boolean metForeignLine() {
        return matches.metForeignLine();
    }

    @Override
    public void update(Snapshot latest) {
        hidden.forgetFrom(entries.forgetLast());
        matches.update(latest);
        snapshot = latest;
        buffered = null;
    }

    @Override
    public long from(long position, Budget budget) throws IOException, OutOfTime {
        if (inverted) {
            for (long at = hidden.skipForward(position); at < snapshot.end(); at = hidden.skipForward(at)) {
                if (!hide(entryAt(at, budget), budget)) {
                    return at;
                }
            }
            return Lines.NONE;
        }
        long match = matches.from(entryAt(position, budget).start(), budget);
        return match == Lines.NONE
                ? match
                : Math.max(position, entryAt(match, budget).start());
    }

    @Override
    public long before(long position, Budget budget) throws IOException, OutOfTime {
        if (inverted) {
            for (long at = hidden.skipBackward(position); at > snapshot.start(); at = hidden.skipBackward(at)) {
                long line = lineBefore(at, budget);
                if (!hide(entryAt(line, budget), budget)) {
                    return line;
                }
            }
            return Lines.NONE;
        }
        long match =
                matches.before(entryAt(lineBefore(position, budget), budget).end(), budget);
        return match == Lines.NONE
                ? match
                : lineBefore(Math.min(position, entryAt(match, budget).end()), budget);
    }

    /** Returns whether the entry has a match. */
    private boolean hide(Entries.Entry entry, Budget budget) throws IOException, OutOfTime {
        if (matches.within(entry.start(), entry.end(), budget) == Lines.NONE) {
            return false;
        }
        hidden.add(entry.start(), entry.end());
        long crossed = hidden.skipForward(entry.end()) - Math.max(snapshot.start(), hidden.skipBackward(entry.start()));
        percentHidden = (int) (crossed * 100 / (snapshot.end() - snapshot.start()));
        budget.check();
        return true;
    }

    private Entries.Entry entryAt(long line, Budget budget) throws IOException, OutOfTime {
        return entries.at(partAt(line), line, budget);
    }

    private long lineBefore(long position, Budget budget) throws IOException, OutOfTime {
        return bounds.startOfLineAt(partAt(position - 1), position - 1, budget);
    }

    private Part partAt(long position) {
        Part part = snapshot.partAt(position);
        buffered = buffered == null || buffered.start() != part.start() ? part.buffered(READ_REACH) : buffered;
        return buffered;
    }
}
