package dev.offpad.draw;

import dev.offpad.cell.Cell;

/** Turns a stretch of {@link PlainGlyphs} into cells on the heap, from where they go to a grid in one copy. */
public final class CellRun {
    private static final int CAPACITY = 256;

    final long[] cells = new long[CAPACITY];
    int length;

    /** The style, and {@link Cell#WIDE} if any of the cells is. */
    long bits;

    /** Takes the plain characters at {@code start} that fit {@code room} columns, and returns where it stopped. */
    int take(CharSequence text, int start, int end, int room, long style) {
        int most = Math.min(room, CAPACITY);
        int ascii = Math.min(most, end - start);
        int count = 0;
        for (; count < ascii; count++) {
            char character = text.charAt(start + count);
            if (!Cell.isPrintableAscii(character)) {
                break;
            }
            cells[count] = Cell.of(character, style);
        }
        length = count;
        bits = style;
        int next = start + count;
        while (next < end && add(text.charAt(next), most, style)) {
            next++;
        }
        return next;
    }

    int take(byte[] utf8, int start, int end, int room, long style) {
        int most = Math.min(room, CAPACITY);
        int ascii = Math.min(most, end - start);
        int count = 0;
        for (; count < ascii && Cell.isPrintableAscii(utf8[start + count]); count++) {
            cells[count] = Cell.of(utf8[start + count], style);
        }
        length = count;
        bits = style;
        int next = start + count;
        while (next < end) {
            int decoded = Utf8.decode(utf8, next, end);
            if (!add(Utf8.codePoint(decoded), most, style)) {
                break;
            }
            next += Utf8.length(decoded);
        }
        return next;
    }

    int lastCodePoint() {
        return Cell.codePoint(cells[length - 1]);
    }

    private boolean add(int codePoint, int most, long style) {
        int width = PlainGlyphs.width(codePoint);
        if (width < 0 || length + width > most) {
            return false;
        }
        // Without a branch, as text mixes widths unpredictably. A narrow cell overwrites the tail that it has not got.
        long wide = (width - 1) * Cell.WIDE;
        long cell = Cell.of(codePoint, style | wide);
        cells[length + width - 1] = Cell.tailOf(cell);
        cells[length] = cell;
        length += width;
        bits |= wide;
        return true;
    }
}
