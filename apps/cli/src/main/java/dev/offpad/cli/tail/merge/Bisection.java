package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Time;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds a time in a log that is nearly in order, by reading the first entry after each of a few positions. */
final class Bisection {
    /** A probe gives up on finding a time after this many bytes. */
    static final int PROBE_REACH = 64 << 10;

    private static final int READ_THROUGH = 4 << 10;

    private Bisection() {}

    /** Says whether an entry that has a time of its own comes before what is sought. */
    interface Goal {
        boolean isAfter(Entry entry) throws IOException;
    }

    /** The start of the first timed entry that is not before the goal, or the end of the log. */
    static long find(EntryReader reader, Goal goal) throws IOException {
        long low = reader.snapshot().start();
        long high = reader.snapshot().end();
        while (high - low > READ_THROUGH) {
            long middle = low + (high - low) / 2;
            Entry probe = reader.firstTimed(middle, Math.min(high, middle + PROBE_REACH));
            if (probe != null && goal.isAfter(probe)) {
                low = Math.max(middle, probe.end());
            } else {
                high = middle;
            }
        }
        long at = reader.startOfEntryAt(low);
        for (long untimed = 0; at < reader.snapshot().end() && untimed < PROBE_REACH; ) {
            Entry entry = reader.at(at);
            if (entry.ownTime() != null && !goal.isAfter(entry)) {
                break;
            }
            untimed = entry.ownTime() == null ? untimed + entry.end() - at : 0;
            at = entry.end();
        }
        return at;
    }

    /** The timed entries at about so many even steps through a range, in order. A short range gives all of its own. */
    static List<Probe> survey(EntryReader reader, long from, long to, int steps) throws IOException {
        List<Probe> probes = new ArrayList<>();
        long step = (to - from) / steps;
        for (long at = from; at < to; ) {
            Entry entry = reader.firstTimed(at, Math.min(to, at + PROBE_REACH));
            Time time = entry == null ? null : entry.ownTime();
            if (entry != null && time != null) {
                probes.add(new Probe(entry.start(), entry.end(), time));
            }
            at = Math.max(at + step, entry == null ? at + PROBE_REACH : entry.end());
        }
        return probes;
    }

    /** Where an entry is, and the time that it gives. */
    record Probe(long start, long end, Time time) {}
}
