package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the warnings and errors of some logs by their time, from the earliest on, and on as the logs grow. */
public final class Timeline {
    private static final int MOST_BUCKETS = 2048;
    private static final int ENTRIES_PER_TURN = 32;

    private final FilteredLogs logs;
    private final long[] positions;
    private final long[] times;
    private final boolean[] measured;
    private final BitSet unordered = new BitSet();
    private List<Snapshot> latest;
    private Map<Long, Period> buckets = new HashMap<>();

    /** A bucket holds 2 to this power of nanoseconds. It doubles whenever there are too many. */
    private int shift = 20;

    private long first = Time.NONE;
    private long last = Time.NONE;
    private boolean busy = true;

    /** The warnings and errors from one time on. */
    public static final class Period {
        private final long start;
        private long warnings;
        private long errors;
        private long firstWarning = Long.MAX_VALUE;
        private long firstError = Long.MAX_VALUE;
        private boolean read;

        private Period(long start) {
            this.start = start;
        }

        public long start() {
            return start;
        }

        public long warnings() {
            return warnings;
        }

        public long errors() {
            return errors;
        }

        /** Whether every log has been counted up to its start. */
        public boolean isRead() {
            return read;
        }

        /** The time of its first error, or else of its first warning, or else its start. */
        public long goal() {
            return errors > 0 ? firstError : warnings > 0 ? firstWarning : start;
        }

        private void add(Period other) {
            warnings += other.warnings;
            errors += other.errors;
            firstWarning = Math.min(firstWarning, other.firstWarning);
            firstError = Math.min(firstError, other.firstError);
        }
    }

    public Timeline(View view) {
        logs = view.logs().copy();
        latest = logs.snapshots();
        positions = new long[latest.size()];
        times = new long[latest.size()];
        measured = new boolean[latest.size()];
        Arrays.fill(times, Time.NONE);
    }

    /** The earliest time of the logs, or {@link Time#NONE} until one is found. */
    public long first() {
        return first;
    }

    public long last() {
        return last;
    }

    /** Whether probes found a log's times out of order. */
    public boolean isUnordered(int log) {
        return unordered.get(log);
    }

    public boolean isBusy() {
        return busy || !logs.has(latest);
    }

    public void update(List<Snapshot> snapshots) {
        latest = snapshots;
    }

    public void work(Budget budget) throws IOException, OutOfTime {
        if (!busy || first == Time.NONE) {
            for (int log = 0; log < measured.length; log++) {
                measured[log] &= logs.readers().get(log).snapshot().equals(latest.get(log));
            }
            logs.update(latest);
            busy = true;
        }
        for (int log = 0; log < measured.length; log++) {
            if (!measured[log]) {
                measure(log, budget);
                budget.check();
            }
        }
        for (int log = furthestBehind(); log >= 0; log = furthestBehind()) {
            countSome(log);
            budget.check();
        }
        busy = false;
    }

    /** Divides the time from the first to the last into equal periods. */
    public List<Period> split(int count) {
        double length = Math.max(1, ((double) last - first) / count);
        int behind = furthestBehind();
        List<Period> periods = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Period period = new Period(first + (long) (i * length));
            period.read = behind < 0 || period.start < times[behind];
            periods.add(period);
        }
        for (Period bucket : buckets.values()) {
            double index = ((double) bucket.goal() - first) / length;
            periods.get((int) Math.max(0, Math.min(count - 1, index))).add(bucket);
        }
        return periods;
    }

    private void measure(int log, Budget budget) throws IOException, OutOfTime {
        LogReader reader = logs.readers().get(log);
        positions[log] = reader.boundaryFrom(positions[log], budget);
        EntryLog entries = reader.entries().log();
        long start = entries.firstTime();
        if (start != Time.NONE) {
            first = first == Time.NONE ? start : Math.min(first, start);
            last = Math.max(Math.max(last, start), entries.lastTime());
            unordered.set(log, !entries.isOrdered());
        }
        measured[log] = true;
    }

    /** The log with the earliest entry that is not counted yet, or -1. */
    private int furthestBehind() {
        int behind = -1;
        for (int log = 0; log < positions.length; log++) {
            boolean more = positions[log] < logs.readers().get(log).snapshot().end();
            behind = more && (behind < 0 || times[log] < times[behind]) ? log : behind;
        }
        return behind;
    }

    private void countSome(int log) throws IOException {
        LogReader reader = logs.readers().get(log);
        for (int i = 0;
                i < ENTRIES_PER_TURN && positions[log] < reader.snapshot().end();
                i++) {
            Entry entry = reader.entries().log().after(positions[log]);
            positions[log] = entry == null ? reader.snapshot().end() : entry.end();
            if (entry != null && entry.time() != Time.NONE) {
                times[log] = entry.time();
                count(entry.level(), entry.time());
            }
        }
    }

    private void count(@Nullable Level level, long time) {
        if (level == null || level.compareTo(Level.WARN) < 0) {
            return;
        }
        Period bucket = bucketAt(time);
        if (level == Level.WARN) {
            bucket.warnings++;
            bucket.firstWarning = Math.min(bucket.firstWarning, time);
        } else {
            bucket.errors++;
            bucket.firstError = Math.min(bucket.firstError, time);
        }
        while (buckets.size() > MOST_BUCKETS) {
            Collection<Period> finer = buckets.values();
            buckets = new HashMap<>();
            shift++;
            for (Period each : finer) {
                bucketAt(each.start).add(each);
            }
        }
    }

    private Period bucketAt(long time) {
        return buckets.computeIfAbsent(time >> shift, key -> new Period(key << shift));
    }
}
