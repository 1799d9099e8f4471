package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.List;

/** Tells the two passes through the hour that repeats when summer time ends, by where the log's times step back. */
final class RepeatedHour {
    private static final int PROBES = 32;

    private final EntryReader reader;
    private final LogClock clock;
    private long hour = Time.NONE;
    private long stepBack = Long.MAX_VALUE;
    private long searchedTo;
    private boolean allSecondPass;

    RepeatedHour(LogClock clock, boolean singleLines) {
        this.reader = new EntryReader(clock, singleLines);
        this.clock = clock;
    }

    /** The time of the entry at a position. */
    long resolve(Snapshot snapshot, long position, Time time) throws IOException {
        if (time.repeat() == 0) {
            return time.nanos();
        }
        boolean otherHour = hour == Time.NONE || Math.abs(time.nanos() - hour) > time.repeat();
        if (otherHour || (stepBack == Long.MAX_VALUE && position >= searchedTo)) {
            reader.update(snapshot);
            hour = time.nanos();
            searchedTo = snapshot.end();
            long from = Bisection.find(reader, entry -> !isInHour(entry) && entry.time() < hour);
            long to = Bisection.find(reader, entry -> isInHour(entry) || entry.time() < hour);
            stepBack = findStepBack(from, to);
            allSecondPass = stepBack == Long.MAX_VALUE
                    && reader.firstTimed(snapshot.start(), Math.min(from, snapshot.start() + Bisection.PROBE_REACH))
                            == null
                    && (to < snapshot.end() || endedInSecondPass(time.repeat()));
        }
        return time.nanos() + (allSecondPass || position >= stepBack ? time.repeat() : 0);
    }

    /** A log that lies wholly within the hour has only its file's time to go by. */
    private boolean endedInSecondPass(long repeat) throws IOException {
        long last = reader.before(reader.snapshot().end()).time();
        return last != Time.NONE && Math.abs(clock.lastWritten() - last - repeat) < repeat / 2;
    }

    private boolean isInHour(Entry entry) {
        Time time = entry.ownTime();
        return time != null && Math.abs(time.nanos() - hour) < time.repeat();
    }

    /** Narrows a range down to the two neighbours between which the time falls most. */
    private long findStepBack(long from, long to) throws IOException {
        if (to <= from) {
            return Long.MAX_VALUE;
        }
        List<Bisection.Probe> probes = Bisection.survey(reader, from, to, PROBES);
        probes.addAll(Bisection.survey(reader, reader.startOfEntryAt(to - 1), to, 1));
        int found = 0;
        long deepest = EntryLog.DISORDER;
        for (int i = 1; i < probes.size(); i++) {
            long fall = probes.get(i - 1).time().nanos() - probes.get(i).time().nanos();
            if (fall > deepest) {
                deepest = fall;
                found = i;
            }
        }
        if (found == 0) {
            return Long.MAX_VALUE;
        }
        Bisection.Probe first = probes.get(found - 1);
        Bisection.Probe second = probes.get(found);
        boolean narrowest = first.end() == second.start() || second.end() - first.start() >= to - from;
        return narrowest ? second.start() : Math.min(second.start(), findStepBack(first.start(), second.end()));
    }
}
