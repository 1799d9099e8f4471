package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Spans;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows every line of the entries that pass some filters. It reads only their range of times. */
final class EntryFilter implements LineFilter {
    private final Filters filters;
    private final FilteredLogs all;
    private final LogReader reader;
    private final Spans hidden;

    /** Lines with one of the patterns. The entries between them need not be read. */
    private final @Nullable Filter candidates;

    private EntryLog.@Nullable Window window;
    private @Nullable Entry passed;
    private long reached;

    private EntryFilter(Filters filters, FilteredLogs all, LogReader reader) {
        this.filters = filters;
        this.all = all;
        this.reader = reader;
        this.hidden = new Spans(reader.mostRemembered());
        Filter first = null;
        for (Query pattern : filters.patterns()) {
            first = first == null && !pattern.isInverted() ? new Filter(pattern, reader) : first;
        }
        this.candidates = first;
    }

    static LineFilter of(Filters filters, FilteredLogs all, LogReader reader) {
        return new EntryFilter(filters, all, reader);
    }

    @Override
    public long from(long position, Budget budget) throws IOException, OutOfTime {
        reached = position;
        EntryLog.Window within = window(budget);
        long end = Math.min(within.end(), reader.snapshot().end());
        for (long at = hidden.skipForward(Math.max(position, within.start())); at < end; at = hidden.skipForward(at)) {
            Entry entry = reader.entries().at(at);
            if (passes(entry)) {
                return at;
            }
            hidden.add(entry.start(), entry.end());
            reached = entry.end();
            if (candidates != null) {
                long match = nextCandidate(candidates, end, true, budget);
                hidden.add(
                        reached,
                        match == Lines.NONE ? end : reader.entries().at(match).start());
            }
            budget.check();
        }
        return Lines.NONE;
    }

    @Override
    public long before(long position, Budget budget) throws IOException, OutOfTime {
        reached = position;
        EntryLog.Window within = window(budget);
        long start = Math.max(within.start(), reader.snapshot().start());
        for (long at = hidden.skipBackward(Math.min(position, within.end()));
                at > start;
                at = hidden.skipBackward(at)) {
            Entry entry = reader.entries().at(at - 1);
            if (passes(entry)) {
                return reader.startOfRawLineAt(at - 1, budget);
            }
            hidden.add(entry.start(), entry.end());
            reached = entry.start();
            if (candidates != null) {
                long match = nextCandidate(candidates, start, false, budget);
                hidden.add(
                        match == Lines.NONE ? start : reader.entries().at(match).end(), reached);
            }
            budget.check();
        }
        return Lines.NONE;
    }

    @Override
    public void forgetFrom(long position) {
        hidden.forgetFrom(position);
        passed = null;
        if (candidates != null) {
            candidates.forgetFrom(position);
        }
    }

    @Override
    public long reached() {
        return reached;
    }

    private EntryLog.Window window(Budget budget) throws IOException, OutOfTime {
        if (window == null) {
            window = reader.entries().window(all.range());
            if (!all.range().isAll()) {
                budget.check();
            }
        }
        return window;
    }

    private boolean passes(Entry entry) throws IOException {
        if (passed != null && passed.start() == entry.start()) {
            return true;
        }
        boolean passes =
                all.range().holds(entry) && filters.accept(reader.entries().log(), entry, true);
        passed = passes ? entry : passed;
        return passes;
    }

    /** What a search that runs out of time has crossed is hidden, so that the next call goes on from there. */
    private long nextCandidate(Filter lines, long limit, boolean forward, Budget budget) throws IOException, OutOfTime {
        try {
            return forward ? lines.within(reached, limit, budget) : lines.before(reached, limit, budget);
        } catch (OutOfTime e) {
            long origin = reached;
            Entry edge = reader.entries().at(lines.reached());
            reached = forward ? Math.max(origin, edge.start()) : Math.min(origin, edge.end());
            hidden.add(Math.min(origin, reached), Math.max(origin, reached));
            throw e;
        }
    }
}
