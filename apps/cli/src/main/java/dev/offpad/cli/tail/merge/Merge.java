package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Time;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one or more logs in time order. Each log's own order is kept, and of equal times the earlier log's
 * comes first. Where a log is a little out of order, a walk back may interleave the logs otherwise than a walk forward,
 * but between two places both meet the same entries. It belongs to one thread.
 */
public final class Merge {
    private final List<EntryLog> logs;
    private final long[] starts;
    private final long[] ends;

    /** An entry, the index of its log, and the places on both sides of it. */
    public record Step(int log, Entry entry, Places before, Places after) {}

    public Merge(List<EntryLog> logs) {
        this.logs = List.copyOf(logs);
        this.starts = new long[logs.size()];
        this.ends = new long[logs.size()];
        Arrays.fill(ends, Long.MAX_VALUE);
    }

    public List<EntryLog> logs() {
        return logs;
    }

    /** From now on, keeps to each log's {@link EntryLog#window}. {@link Filters} still have to test each time. */
    public void narrow(long since, long until) throws IOException {
        for (int i = 0; i < starts.length; i++) {
            narrow(i, logs.get(i).window(since, until));
        }
    }

    public void narrow(int log, EntryLog.Window window) {
        starts[log] = window.start();
        ends[log] = window.end();
    }

    public Places start() {
        long[] positions = new long[starts.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = Math.max(starts[i], logs.get(i).snapshot().start());
        }
        return Places.of(positions);
    }

    public Places end() {
        long[] positions = new long[ends.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = end(i);
        }
        return Places.of(positions);
    }

    /** Where one of the logs ends. */
    public long end(int log) {
        return Math.min(ends[log], logs.get(log).snapshot().end());
    }

    /** The place before the first entry at or after a time. */
    public Places find(long time) throws IOException {
        long[] positions = new long[starts.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = Math.max(starts[i], Math.min(ends[i], logs.get(i).find(time)));
        }
        return Places.of(positions);
    }

    /** Null at the end. */
    public @Nullable Step after(Places place) throws IOException {
        Entry first = null;
        int log = 0;
        for (int i = 0; i < starts.length; i++) {
            Entry entry = place.in(i) < ends[i] ? logs.get(i).after(Math.max(starts[i], place.in(i))) : null;
            if (entry != null && (first == null || entry.time() < first.time())) {
                first = entry;
                log = i;
            }
        }
        return first == null ? null : new Step(log, first, place, place.with(log, first.end()));
    }

    /** Null at the start. */
    public @Nullable Step before(Places place) throws IOException {
        Entry last = null;
        int log = 0;
        for (int i = 0; i < starts.length; i++) {
            Entry entry = place.in(i) > starts[i] ? logs.get(i).before(Math.min(ends[i], place.in(i))) : null;
            if (entry != null && (last == null || entry.time() >= last.time())) {
                last = entry;
                log = i;
            }
        }
        return last == null ? null : new Step(log, last, place.with(log, last.start()), place);
    }

    /** The times that the logs cover. */
    public When.Span span() throws IOException {
        long first = Long.MAX_VALUE;
        long last = Time.NONE;
        for (EntryLog log : logs) {
            long time = log.firstTime();
            first = time == Time.NONE ? first : Math.min(first, time);
            last = Math.max(last, log.lastTime());
        }
        return new When.Span(first, last);
    }
}
