package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Grouping;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Payload;
import dev.offpad.cli.tail.entry.RawLine;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.EntryRule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a log into entries, forwards or backwards from any position. An entry has only the time that it gives. */
final class EntryReader {
    /** Going back, this many lines with no sure start among them are cut into entries at once. */
    private static final int LOOSE_BATCH = 4 * EntryRule.MAX_LOOSE_LINES;

    private final LineReader lines = new LineReader();
    private final LogClock clock;
    private final boolean singleLines;
    private Snapshot snapshot = Snapshot.EMPTY;

    /** The line that ended the last entry by starting the next, and the grouping that has taken it. */
    private @Nullable RawLine lookahead;

    private Grouping grouping = new Grouping(true);

    /** Neighbours that the last step back found on its way. */
    private final List<Entry> behind = new ArrayList<>();

    EntryReader(LogClock clock, boolean singleLines) {
        this.clock = clock;
        this.singleLines = singleLines;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    void update(Snapshot latest) {
        snapshot = latest;
        lookahead = null;
        behind.clear();
    }

    boolean metForeignLine() {
        return lines.metForeignLine();
    }

    /** The entry that starts at a position before the end. */
    Entry at(long start) throws IOException {
        Part part = snapshot.partAt(start);
        Entry entry = read(part, start, part.end());
        if (entry.end() == snapshot.end()) {
            lines.dropLargeBlock();
        }
        return entry;
    }

    long skipBelow(Level least, long start, long limit) {
        return start >= limit ? start : lines.skipBelow(least, snapshot.partAt(start), start, limit);
    }

    /** The entry that ends at a position after the start. */
    Entry before(long end) throws IOException {
        if (behind.isEmpty() || behind.get(behind.size() - 1).end() != end) {
            readBehind(snapshot.partAt(end - 1), end);
        }
        return behind.remove(behind.size() - 1);
    }

    /** The start of the entry that holds a position. */
    long startOfEntryAt(long position) throws IOException {
        if (position <= snapshot.start() || position >= snapshot.end()) {
            return Math.max(snapshot.start(), Math.min(snapshot.end(), position));
        }
        Part part = snapshot.partAt(position);
        return before(lines.at(part, lines.startOfLineAt(part, position)).end()).start();
    }

    /** The first entry with a time of its own, from the one that holds a position up to a limit. */
    @Nullable
    Entry firstTimed(long position, long limit) throws IOException {
        for (long at = startOfEntryAt(position); at < Math.min(limit, snapshot.end()); ) {
            Entry entry = at(at);
            if (entry.ownTime() != null) {
                return entry;
            }
            at = entry.end();
        }
        return null;
    }

    private Entry read(Part part, long start, long limit) throws IOException {
        RawLine line = lookahead;
        lookahead = null;
        if (line == null || line.start() != start || grouping.hasOverflowed()) {
            line = lines.at(part, start);
            if (singleLines) {
                return new Entry(List.of(line), clock);
            }
            grouping = new Grouping(true);
            grouping.starts(line.payload());
        }
        List<RawLine> taken = new ArrayList<>(2);
        while (lookahead == null) {
            taken.add(line);
            grouping.count(line.end() - line.start());
            if (line.end() >= limit) {
                break;
            }
            line = lines.at(part, line.end());
            lookahead = grouping.starts(line.payload()) ? line : null;
        }
        return new Entry(taken, clock);
    }

    /** Goes back to a line that surely starts an entry, or so far that nothing before matters, and reads from there. */
    private void readBehind(Part part, long end) throws IOException {
        long origin = end;
        int loose = 0;
        boolean sure = false;
        for (int count = 0; !sure && loose < LOOSE_BATCH && count < 2 * EntryRule.MAX_LINES; count++) {
            origin = lines.startOfLineAt(part, origin - 1);
            Payload line = lines.at(part, origin).payload();
            EntryRule.Shape shape = EntryRule.shapeOf(line.text());
            loose += shape == EntryRule.Shape.LOOSE ? 1 : 0;
            boolean head = shape == EntryRule.Shape.STAMPED || shape == EntryRule.Shape.HEAD;
            sure = singleLines || origin == part.start() || (head && !followsPartial(part, origin, line));
            if (count > 0 && end - origin > 4L * EntryRule.MAX_BYTES) {
                break;
            }
        }
        behind.clear();
        lookahead = null;
        for (long at = origin; at < end; at = behind.get(behind.size() - 1).end()) {
            behind.add(read(part, at, end));
        }
        if (!sure) {
            // These may belong to an entry further back.
            behind.subList(0, Math.min(behind.size() - 1, EntryRule.MAX_LOOSE_LINES + 1))
                    .clear();
        }
    }

    /** Whether the last line of the same stream, or one since, was partial. Streams take short turns. */
    private boolean followsPartial(Part part, long start, Payload line) throws IOException {
        long at = start;
        for (int count = 0; !line.stream().isEmpty() && at > part.start() && count < 8; count++) {
            at = lines.startOfLineAt(part, at - 1);
            Payload earlier = lines.at(part, at).payload();
            if (earlier.partial() || (count > 0 && earlier.stream().equals(line.stream()))) {
                return earlier.partial();
            }
        }
        return false;
    }
}
