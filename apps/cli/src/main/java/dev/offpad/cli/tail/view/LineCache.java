package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Decodes lines up to the display limit, and keeps the ones that were shown last. */
final class LineCache {
    private static final int MAX_WEIGHT = 2 << 20;
    private static final int WEIGHT_OF_AN_ENTRY = 4096;

    private final Map<Key, ShownLine> lines = new LinkedHashMap<>(16, 0.75f, true);
    private int weight;

    private record Key(long start, long end, boolean complete) {
        // Linking a record's generated methods would delay the first screen by tens of milliseconds.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && start == key.start && end == key.end && complete == key.complete;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(start);
        }

        int weight() {
            return WEIGHT_OF_AN_ENTRY + (int) Math.min(ShownLine.DISPLAY_LIMIT, end - start);
        }
    }

    ShownLine read(Part part, long start, long end) throws IOException {
        Key key = new Key(start, end, end < part.end() || !part.growing());
        ShownLine line = lines.get(key);
        if (line == null) {
            line = decode(part, key);
            lines.put(key, line);
            weight += key.weight();
            for (Iterator<Key> eldest = lines.keySet().iterator(); weight > MAX_WEIGHT; eldest.remove()) {
                weight -= eldest.next().weight();
            }
        }
        return line;
    }

    void clear() {
        lines.clear();
        weight = 0;
    }

    private static ShownLine decode(Part part, Key key) throws IOException {
        boolean mayBeCut = key.end() - key.start() > ShownLine.DISPLAY_LIMIT;
        long from = mayBeCut ? part.startOfText(key.start(), key.end()) : key.start();
        byte[] bytes = new byte[(int) Math.min(ShownLine.DISPLAY_LIMIT, key.end() - from)];
        part.read(from, bytes, bytes.length);
        long cut = key.end() - from - bytes.length;
        Line line = new LineDecoder(part.encoding()).decode(bytes, 0, bytes.length, key.complete() && cut == 0);
        long next = key.end() == part.end() ? key.end() : part.afterBreak(key.end());
        return new ShownLine(key.start(), next, line, cut == 0 ? 0 : cut + line.undecoded());
    }
}
