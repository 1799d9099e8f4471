package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.EntryRule;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Finds the entry that holds a line, by reading back to a line from which {@link EntryRule} can be applied. */
final class Entries {
    private static final int MAX_REMEMBERED = 16_384;
    private static final int HEAD_BYTES = 4 * EntryRule.REACH;

    private final LineBounds bounds;

    /** From the start of each entry to its end. */
    private final TreeMap<Long, Long> known = new TreeMap<>();

    /** The start of the entry that the log ended in, if that has been looked at. */
    private long last = Lines.NONE;

    /** A range of whole lines. */
    record Entry(long start, long end) {}

    Entries(LineBounds bounds) {
        this.bounds = bounds;
    }

    /**
     * The log has changed: its last entry may have grown, or turned out to continue the one before. Returns the
     * position from which nothing is known any more.
     */
    long forgetLast() {
        if (last == Lines.NONE) {
            return Long.MAX_VALUE;
        }
        Map.Entry<Long, Long> before = known.lowerEntry(last);
        long from = before != null && before.getValue() == last ? before.getKey() : last;
        known.tailMap(from).clear();
        last = Lines.NONE;
        return from;
    }

    Entry at(Part part, long line, Budget budget) throws IOException, OutOfTime {
        Map.Entry<Long, Long> remembered = known.floorEntry(line);
        if (remembered != null && remembered.getValue() > line) {
            return new Entry(Math.max(part.start(), remembered.getKey()), remembered.getValue());
        }
        if (known.size() >= MAX_REMEMBERED) {
            known.clear();
        }
        LineDecoder decoder = new LineDecoder(part.encoding());
        EntryRule rule = new EntryRule();
        long origin = origin(part, line, decoder, budget);
        long start = origin;
        long found = Lines.NONE;
        long foundEnd = Lines.NONE;
        long at = origin;
        boolean isAlone = false;
        // Lines that stand alone after a full entry are costly to reach, so a page of them is done at once.
        for (int ahead = 0; at < part.end() && ahead < EntryRule.MAX_LINES / 10; ) {
            long end = bounds.endOfText(part, at, budget);
            long next = end == part.end() ? end : part.afterBreak(end);
            if (rule.starts(head(part, at, end, decoder)) && at > origin) {
                if (at > line || isAlone) {
                    known.put(start, at);
                }
                if (at > line && found == Lines.NONE) {
                    found = start;
                    foundEnd = at;
                }
                start = at;
                isAlone = rule.hasOverflowed();
                if (found != Lines.NONE) {
                    ahead = rule.hasOverflowed() ? ahead + 1 : Integer.MAX_VALUE;
                }
            }
            if (next == part.end() && part.growing()) {
                last = start;
            }
            rule.count(end - at);
            at = next;
        }
        if (found != Lines.NONE) {
            return new Entry(found, foundEnd);
        }
        known.put(start, part.end());
        return new Entry(start, part.end());
    }

    /** A line that surely starts an entry, or one so far back that nothing before it matters. */
    private long origin(Part part, long line, LineDecoder decoder, Budget budget) throws IOException, OutOfTime {
        long at = line;
        long bytes = 0;
        int loose = 0;
        // Twice an entry's size, so that the lines just before a line of an overfull one are judged rightly too.
        for (int lines = 0;
                at > part.start() && lines < 2 * EntryRule.MAX_LINES && bytes < 2L * EntryRule.MAX_BYTES;
                lines++) {
            long end = bounds.endOfText(part, at, budget);
            EntryRule.Shape shape = EntryRule.shapeOf(head(part, at, end, decoder));
            loose += shape == EntryRule.Shape.LOOSE ? 1 : 0;
            boolean sure = shape == EntryRule.Shape.STAMPED || shape == EntryRule.Shape.HEAD;
            if (sure || loose > EntryRule.MAX_LOOSE_LINES + 1) {
                break;
            }
            bytes += at == line ? 0 : end - at;
            at = bounds.startOfLineAt(part, at - 1, budget);
        }
        return at;
    }

    private static String head(Part part, long start, long end, LineDecoder decoder) throws IOException {
        byte[] bytes = new byte[(int) Math.min(end - start, HEAD_BYTES)];
        part.read(start, bytes, bytes.length);
        return decoder.decode(bytes, 0, bytes.length, true).text();
    }
}
