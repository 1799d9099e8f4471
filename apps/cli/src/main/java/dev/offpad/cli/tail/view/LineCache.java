package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes lines up to the display limit, and keeps the ones that were shown last, so that they are read only once. */
final class LineCache {
    private static final int MAX_WEIGHT = 2 << 20;
    private static final int SMALLEST_SHARE = 256 << 10;
    private static final int WEIGHT_OF_AN_ENTRY = 4096;

    private final Map<Long, Entry> byStart = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Long, ShownLine> settledByNext = new HashMap<>();
    private final int maxWeight;
    private int weight;

    /** How much of a line may yet change as its log grows. */
    private enum Progress {
        UNFINISHED,
        /** Its text is whole, but its end may be the first half of CR LF. */
        COMPLETE,
        SETTLED
    }

    private record Entry(ShownLine line, long end, Progress progress) {
        int weight() {
            return WEIGHT_OF_AN_ENTRY + (int) Math.min(ShownLine.DISPLAY_LIMIT, end - line.position());
        }
    }

    /** The logs of a merge share the room. */
    LineCache(int logs) {
        maxWeight = Math.max(SMALLEST_SHARE, MAX_WEIGHT / logs);
    }

    /** The line that starts here, if it is kept and can no longer change. */
    @Nullable
    ShownLine settledAt(long start) {
        Entry entry = byStart.get(start);
        return entry != null && entry.progress == Progress.SETTLED ? entry.line : null;
    }

    /** The same for the line before a line start. */
    @Nullable
    ShownLine settledBefore(long next) {
        return settledByNext.get(next);
    }

    /** The line whose text lies in this range. */
    ShownLine read(Part part, long start, long end) throws IOException {
        long next = end == part.end() ? end : part.afterBreak(end);
        Progress progress = progressOf(part, end, next);
        Entry old = byStart.get(start);
        if (old != null && old.end == end && old.line.next() == next && old.progress == progress) {
            return old.line;
        }
        Entry entry = new Entry(decode(part, start, end, next, progress != Progress.UNFINISHED), end, progress);
        if (old != null) {
            forget(old);
        }
        byStart.put(start, entry);
        if (progress == Progress.SETTLED) {
            settledByNext.put(next, entry.line);
        }
        weight += entry.weight();
        for (Iterator<Entry> eldest = byStart.values().iterator(); weight > maxWeight; eldest.remove()) {
            forget(eldest.next());
        }
        return entry.line;
    }

    void clear() {
        byStart.clear();
        settledByNext.clear();
        weight = 0;
    }

    private void forget(Entry entry) {
        settledByNext.remove(entry.line.next(), entry.line);
        weight -= entry.weight();
    }

    private static Progress progressOf(Part part, long end, long next) {
        if (end == part.end()) {
            return part.growing() ? Progress.UNFINISHED : Progress.COMPLETE;
        }
        return next == part.end() && part.encoding().returnEndsLines() ? Progress.COMPLETE : Progress.SETTLED;
    }

    private static ShownLine decode(Part part, long start, long end, long next, boolean complete) throws IOException {
        boolean mayBeCut = end - start > ShownLine.DISPLAY_LIMIT;
        long from = mayBeCut ? part.startOfText(start, end) : start;
        byte[] bytes = new byte[(int) Math.min(ShownLine.DISPLAY_LIMIT, end - from)];
        part.read(from, bytes, bytes.length);
        long cut = end - from - bytes.length;
        Line line = new LineDecoder(part.encoding()).decode(bytes, 0, bytes.length, complete && cut == 0);
        return new ShownLine(start, next, line, cut == 0 ? 0 : cut + line.undecoded());
    }
}
