package dev.offpad.draw;

import dev.offpad.cell.Cell;

/** Turns a stretch of {@link PlainGlyphs} into cells on the heap, from where they go to a grid in one copy. */
public final class CellRun {
    private static final int CAPACITY = 256;

    final long[] cells = new long[CAPACITY + 1];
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
        return count < ascii ? takeBeyondAscii(text, start + count, end, most, style) : start + count;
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
            if (!takeOne(Utf8.codePoint(decoded), most, style)) {
                break;
            }
            next += Utf8.length(decoded);
        }
        return next;
    }

    private int takeBeyondAscii(CharSequence text, int start, int end, int most, long style) {
        int next = takeFamiliar(text, start, end, most, style);
        while (next < end) {
            int codePoint = codePointAt(text, next, end);
            if (!takeOne(codePoint, most, style)) {
                break;
            }
            next = takeFamiliar(text, next + Character.charCount(codePoint), end, most, style);
        }
        return next;
    }

    /** Takes the single {@code char}s that are already known to be plain: the loop in which most text is spent. */
    private int takeFamiliar(CharSequence text, int start, int end, int most, long style) {
        int count = length;
        int next = start;
        for (; next < end; next++) {
            char character = text.charAt(next);
            int width = PlainGlyphs.knownWidth(character);
            if (width <= 0 || count + width > most) {
                break;
            }
            put(count, character, width, style);
            count += width;
        }
        bits |= count - length > next - start ? Cell.WIDE : 0;
        length = count;
        return next;
    }

    private boolean takeOne(int codePoint, int most, long style) {
        int width = PlainGlyphs.width(codePoint);
        if (width < 0 || length + width > most) {
            return false;
        }
        put(length, codePoint, width, style);
        length += width;
        bits |= (width - 1) * Cell.WIDE;
        return true;
    }

    /** Unlike the JDK's, this joins no surrogate with one past the end. */
    static int codePointAt(CharSequence text, int at, int end) {
        char first = text.charAt(at);
        return Character.isHighSurrogate(first) && at + 1 < end ? Character.codePointAt(text, at) : first;
    }

    int lastCodePoint() {
        return Cell.codePoint(cells[length - 1]);
    }

    // Without a branch, as text mixes widths unpredictably: the tail that a narrow cell has not got lies past the run.
    private void put(int at, int codePoint, int width, long style) {
        long narrow = Cell.of(codePoint, style);
        cells[at] = narrow | (width - 1) * Cell.WIDE;
        cells[at + 1] = narrow | Cell.TAIL;
    }
}
