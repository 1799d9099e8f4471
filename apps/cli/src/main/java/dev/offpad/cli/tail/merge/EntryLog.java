package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One log's entries, by position and by time. A position is the start of an entry, or the log's end. Each call reads
 * only near what it returns. It belongs to one thread; another thread makes its own over the same snapshots.
 */
public final class EntryLog {
    /** A range of times is read this far past both of its ends, and at least {@link #MARGIN} bytes. */
    static final long DISORDER = 5 * LogClock.SECOND;

    static final int MARGIN = 128 << 10;

    /** Within the margin, a step back is worth a notice only if it is this long. */
    private static final long NEARBY_DISORDER = 60 * LogClock.SECOND;

    private static final int PROBES = 16;

    private final LogClock clock;
    private final EntryReader reader;
    private final RepeatedHour repeatedHour;
    private @Nullable Entry ahead;
    private @Nullable Entry behind;
    private @Nullable Boolean ordered;
    private boolean levelFound;

    /** An entry that starts in this range, ends included, and has no time of its own, has this one. */
    private long inheritedFrom = -1;

    private long inheritedTo = -1;
    private long inherited;

    /** A range of positions. Its end is {@code Long.MAX_VALUE} if what is yet to be written may belong to it. */
    public record Window(long start, long end) {}

    /** With {@code singleLines}, each line is an entry. */
    public EntryLog(LogClock clock, boolean singleLines) {
        this.clock = clock;
        this.reader = new EntryReader(clock, singleLines);
        this.repeatedHour = new RepeatedHour(clock, singleLines);
    }

    public Snapshot snapshot() {
        return reader.snapshot();
    }

    /** The last entry may have grown, and should be asked for again. */
    public void update(Snapshot latest) {
        if (!latest.equals(snapshot())) {
            reader.update(latest);
            ahead = null;
            behind = null;
        }
    }

    public LogClock clock() {
        return clock;
    }

    /** The entry that starts at a position, or the first if that is gone. Null at the end. */
    public @Nullable Entry after(long position) throws IOException {
        long start = Math.max(position, snapshot().start());
        if (start >= snapshot().end()) {
            return null;
        }
        if (ahead == null || ahead.start() != start) {
            ahead = settled(reader.at(start));
        }
        return ahead;
    }

    /** The entry that ends at a position. Null at the start. */
    public @Nullable Entry before(long position) throws IOException {
        long end = Math.min(position, snapshot().end());
        if (end <= snapshot().start()) {
            return null;
        }
        if (behind == null || behind.end() != end) {
            behind = settled(reader.before(end));
        }
        return behind;
    }

    /** Moves a position past some entries that are surely below a level, where that is quicker than reading them. */
    public long skipBelow(Level least, long position, long limit) {
        return reader.skipBelow(least, position, Math.min(limit, snapshot().end()));
    }

    /** The start of the entry that holds any byte. */
    public long startOfEntryAt(long position) throws IOException {
        return reader.startOfEntryAt(position);
    }

    /** Where the first entry at or after a time starts, or the end. In a log out of order, one such place. */
    public long find(long time) throws IOException {
        return Bisection.find(reader, entry -> timeOf(entry) < time);
    }

    /** The positions that hold all entries from one time to another; all of a log that is not {@link #isOrdered}. */
    public Window window(long since, long until) throws IOException {
        if ((since == Time.NONE && until == Long.MAX_VALUE) || !isOrdered()) {
            return new Window(snapshot().start(), Long.MAX_VALUE);
        }
        long start = since == Time.NONE
                ? snapshot().start()
                : startOfEntryAt(Math.min(find(since - DISORDER), find(since) - MARGIN));
        long end = until == Long.MAX_VALUE
                ? snapshot().end()
                : startOfEntryAt(Math.max(find(until + DISORDER + 1), find(until) + MARGIN));
        Entry past = after(end);
        return new Window(start, past == null || past.time() <= until + DISORDER ? Long.MAX_VALUE : past.end());
    }

    /** Whether probes all through the log find its times in order. They are made once. */
    public boolean isOrdered() throws IOException {
        if (ordered == null) {
            List<Bisection.Probe> probes =
                    Bisection.survey(reader, snapshot().start(), snapshot().end(), PROBES);
            probes.addAll(Bisection.survey(
                    reader, startOfEntryAt(snapshot().end() - 1), snapshot().end(), 1));
            boolean rising = true;
            for (int i = 1; i < probes.size(); i++) {
                Bisection.Probe first = probes.get(i - 1);
                Bisection.Probe second = probes.get(i);
                long fall = repeatedHour.resolve(snapshot(), first.start(), first.time())
                        - repeatedHour.resolve(snapshot(), second.start(), second.time());
                rising &= fall <= (second.start() - first.start() > MARGIN ? DISORDER : NEARBY_DISORDER);
            }
            ordered = rising;
        }
        return ordered;
    }

    /** The time of the first entry that has one, near the start; or {@link Time#NONE}. */
    public long firstTime() throws IOException {
        Entry first = reader.firstTimed(snapshot().start(), snapshot().start() + Bisection.PROBE_REACH);
        return first == null ? Time.NONE : timeOf(first);
    }

    /** The time of the last entry, or {@link Time#NONE}. */
    public long lastTime() throws IOException {
        Entry last = before(snapshot().end());
        return last == null ? Time.NONE : last.time();
    }

    /** Whether any entry that was read had a level. */
    public boolean metLevel() {
        return levelFound;
    }

    /** As {@link #metLevel}, after a look at the log's start if need be. */
    public boolean hasLevels() throws IOException {
        long limit = snapshot().start() + Bisection.PROBE_REACH;
        Entry entry = after(snapshot().start());
        while (!levelFound && entry != null && entry.end() < limit) {
            entry = after(entry.end());
        }
        return levelFound;
    }

    /** Whether any line that was read had bytes that do not belong to the encoding. */
    public boolean metForeignLine() {
        return reader.metForeignLine();
    }

    private long timeOf(Entry entry) throws IOException {
        Time own = entry.ownTime();
        return own == null ? Time.NONE : repeatedHour.resolve(snapshot(), entry.start(), own);
    }

    private Entry settled(Entry entry) throws IOException {
        levelFound = levelFound || entry.level() != null;
        if (entry.ownTime() != null) {
            inherited = timeOf(entry);
            inheritedFrom = entry.end();
            inheritedTo = entry.end();
        } else if (entry.start() < inheritedFrom || entry.start() > inheritedTo) {
            inherit(entry.start());
        }
        inheritedTo = Math.max(inheritedTo, entry.end());
        entry.settleTime(inherited);
        return entry;
    }

    /** Looks back for a time, as far as a probe looks ahead. A banner at the start takes the first that follows. */
    private void inherit(long position) throws IOException {
        long time = Time.NONE;
        long at = position;
        while (time == Time.NONE && at > snapshot().start() && position - at < Bisection.PROBE_REACH) {
            Entry earlier = reader.before(at);
            time = timeOf(earlier);
            at = time == Time.NONE ? earlier.start() : at;
        }
        inherited = time == Time.NONE && at == snapshot().start() ? firstTime() : time;
        inheritedFrom = at;
        inheritedTo = position;
    }
}
