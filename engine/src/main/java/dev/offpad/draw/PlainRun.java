package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.grid.Draft;

/** Turns a stretch of {@link PlainGlyphs} into the next cells of a draft. */
final class PlainRun {
    /** Where in the draft the cells end. */
    private int end;

    private boolean hasWide;

    int end() {
        return end;
    }

    /** {@link Cell#WIDE} if any of the cells is. */
    long wideBit() {
        return hasWide ? Cell.WIDE : 0;
    }

    /**
     * Takes the narrow characters of a range that fits the draft, and returns where it stopped. Most text is spent in
     * this loop, whose time follows its instructions: a second index or a narrower table adds a fifth to it.
     */
    static int takeNarrow(CharSequence text, int start, int stop, Draft draft, long style) {
        long[] cells = draft.cells();
        int offset = draft.length() - start;
        long[] glyphs = PlainGlyphs.narrowGlyphsFor(style);
        long unmarking = style ^ PlainGlyphs.MARK;
        int next = start;
        for (; next < stop; next++) {
            long glyph = PlainGlyphs.markedGlyph(glyphs, text.charAt(next));
            if (glyph == 0) {
                break;
            }
            cells[offset + next] = glyph ^ unmarking;
        }
        return next;
    }

    /** Takes the plain characters at {@code start} that fit {@code room} columns, and returns where it stopped. */
    int take(CharSequence text, int start, int stop, Draft draft, int room, long style) {
        long[] cells = draft.cells();
        int limit = draft.length() + Math.min(room, draft.room());
        end = draft.length();
        hasWide = false;
        int next = takeFamiliar(text, start, stop, cells, limit, style);
        while (next < stop) {
            int codePoint = codePointAt(text, next, stop);
            if (!takeOne(codePoint, cells, limit, style)) {
                break;
            }
            next = takeFamiliar(text, next + Character.charCount(codePoint), stop, cells, limit, style);
        }
        return next;
    }

    int take(byte[] utf8, int start, int stop, Draft draft, int room, long style) {
        long[] cells = draft.cells();
        int offset = draft.length() - start;
        int most = Math.min(room, draft.room());
        int asciiStop = start + Math.min(most, stop - start);
        int next = start;
        for (; next < asciiStop && Cell.isPrintableAscii(utf8[next]); next++) {
            cells[offset + next] = Cell.of(utf8[next], style);
        }
        end = offset + next;
        hasWide = false;
        while (next < stop) {
            int decoded = Utf8.decode(utf8, next, stop);
            if (!takeOne(Utf8.codePoint(decoded), cells, draft.length() + most, style)) {
                break;
            }
            next += Utf8.length(decoded);
        }
        return next;
    }

    /** Unlike the JDK's, this joins no surrogate with one past the end. */
    static int codePointAt(CharSequence text, int at, int stop) {
        char first = text.charAt(at);
        return Character.isHighSurrogate(first) && at + 1 < stop ? Character.codePointAt(text, at) : first;
    }

    /** Takes the single {@code char}s that are already known to be plain. */
    private int takeFamiliar(CharSequence text, int start, int stop, long[] cells, int limit, long style) {
        int at = end;
        int next = start;
        for (; next < stop; next++) {
            char character = text.charAt(next);
            int width = PlainGlyphs.knownWidth(character);
            if (width <= 0 || at + width > limit) {
                break;
            }
            put(cells, at, character, width, style);
            at += width;
        }
        hasWide |= at - end > next - start;
        end = at;
        return next;
    }

    private boolean takeOne(int codePoint, long[] cells, int limit, long style) {
        int width = PlainGlyphs.width(codePoint);
        if (width < 0 || end + width > limit) {
            return false;
        }
        put(cells, end, codePoint, width, style);
        end += width;
        hasWide |= width == 2;
        return true;
    }

    // Without a branch, as text mixes widths unpredictably: the tail that a narrow cell has not got lies past the run.
    private static void put(long[] cells, int at, int codePoint, int width, long style) {
        long narrow = Cell.of(codePoint, style);
        cells[at] = narrow | (width - 1) * Cell.WIDE;
        cells[at + 1] = narrow | Cell.TAIL;
    }
}
