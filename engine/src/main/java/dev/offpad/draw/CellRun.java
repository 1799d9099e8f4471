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
        int next = start + count;
        int widths = 0;
        while (next < end) {
            int codePoint = codePointAt(text, next, end);
            int width = PlainGlyphs.width(codePoint);
            if (width < 0 || count + width > most) {
                break;
            }
            put(count, codePoint, width, style);
            count += width;
            widths |= width;
            next += Character.charCount(codePoint);
        }
        finish(count, widths, style);
        return next;
    }

    int take(byte[] utf8, int start, int end, int room, long style) {
        int most = Math.min(room, CAPACITY);
        int ascii = Math.min(most, end - start);
        int count = 0;
        for (; count < ascii && Cell.isPrintableAscii(utf8[start + count]); count++) {
            cells[count] = Cell.of(utf8[start + count], style);
        }
        int next = start + count;
        int widths = 0;
        while (next < end) {
            int decoded = Utf8.decode(utf8, next, end);
            int width = PlainGlyphs.width(Utf8.codePoint(decoded));
            if (width < 0 || count + width > most) {
                break;
            }
            put(count, Utf8.codePoint(decoded), width, style);
            count += width;
            widths |= width;
            next += Utf8.length(decoded);
        }
        finish(count, widths, style);
        return next;
    }

    /** Unlike the JDK's, this joins no surrogate with one past the end. */
    static int codePointAt(CharSequence text, int at, int end) {
        char first = text.charAt(at);
        return Character.isHighSurrogate(first) && at + 1 < end ? Character.codePointAt(text, at) : first;
    }

    int lastCodePoint() {
        return Cell.codePoint(cells[length - 1]);
    }

    // Without a branch, as text mixes widths unpredictably: a narrow cell overwrites the tail that it has not got.
    private void put(int at, int codePoint, int width, long style) {
        long cell = Cell.of(codePoint, style | (width - 1) * Cell.WIDE);
        cells[at + width - 1] = Cell.tailOf(cell);
        cells[at] = cell;
    }

    private void finish(int count, int widths, long style) {
        length = count;
        bits = widths > 1 ? style | Cell.WIDE : style;
    }
}
