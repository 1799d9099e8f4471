package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the entry that holds a position. The last one is kept, since its other lines or its neighbours come next. */
final class Entries {
    private static final int NEAR = 4 << 10;

    private final EntryLog log;
    private @Nullable Entry last;
    private boolean metEntry;
    private boolean metTime;
    private boolean unordered;
    private long readFor;
    private long readTo;
    private long soughtTime;
    private long foundAt = Lines.NONE;

    Entries(LogClock clock) {
        log = new EntryLog(clock, false);
    }

    EntryLog log() {
        return log;
    }

    void update(Snapshot latest) {
        if (!latest.equals(log.snapshot())) {
            log.update(latest);
            last = null;
            foundAt = Lines.NONE;
        }
    }

    /** The log must not be empty. A position outside it stands for its nearest. */
    Entry at(long wanted) throws IOException {
        long position =
                Math.max(log.snapshot().start(), Math.min(wanted, log.snapshot().end() - 1));
        Entry entry = last;
        if (entry != null && position == entry.end()) {
            entry = log.after(position);
        } else if (entry != null && position < entry.start() && entry.start() - position < NEAR) {
            entry = log.before(entry.start());
        }
        if (entry == null || position < entry.start() || position >= entry.end()) {
            entry = Objects.requireNonNull(log.after(log.startOfEntryAt(position)));
        }
        while (entry.end() <= position) {
            entry = Objects.requireNonNull(log.after(entry.end()));
        }
        last = entry;
        metEntry = true;
        metTime |= entry.time() != Time.NONE;
        return entry;
    }

    /** Where the first entry at a time, or after it, starts. */
    long firstAt(long time, Budget budget) throws IOException, OutOfTime {
        if (foundAt == Lines.NONE || soughtTime != time) {
            // Bisecting a log without times would read far from every probe.
            boolean timeless = !metTime && log.firstTime() == Time.NONE && log.lastTime() == Time.NONE;
            foundAt = timeless && time != Time.NONE ? log.snapshot().end() : timeless ? 0 : log.find(time);
            soughtTime = time;
            budget.check();
        }
        return foundAt;
    }

    /** The same, but a log that is not in order is read through, for the first such entry in it. */
    long seek(long time, Budget budget) throws IOException, OutOfTime {
        unordered = !log.isOrdered();
        if (!unordered) {
            return firstAt(time, budget);
        }
        if (time != readFor) {
            readFor = time;
            readTo = 0;
        }
        for (Entry entry = log.after(readTo); entry != null && entry.time() < time; entry = log.after(readTo)) {
            readTo = entry.end();
            budget.check();
        }
        return readTo;
    }

    EntryLog.Window window(Filters.Range range) throws IOException {
        unordered |= !range.isAll() && !log.isOrdered();
        return log.window(range.since(), range.until());
    }

    /** What stands in the way of these filters, or of a merge, as far as the log has been read. */
    String doubt(Filters filters, boolean merged) {
        boolean ranged = filters.since() != null || filters.until() != null;
        if (metEntry && filters.level() != null && !log.metLevel()) {
            return "no levels found";
        }
        if (metEntry && (merged || ranged) && !metTime) {
            return "no times found";
        }
        return unordered ? "not in time order, so it is read through" : "";
    }
}
