package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;

/**
 * Sends a run of single code points in one style that starts beyond ASCII. Like {@link AsciiRun} it branches only on
 * reasons to stop: another kind of cell, two unchanged cells, or three equal ASCII ones. It sees the last two only
 * after sending their start, which it then takes back.
 */
final class TextRun {
    static final int MOST_BYTES_A_CELL = 4;

    private TextRun() {}

    /**
     * Sends from a changed cell on, and returns where it stopped. The caller has placed the cursor, set the pen and
     * reserved {@link #MOST_BYTES_A_CELL}.
     */
    static int send(Output out, CellTables tables, long[] want, long[] have, int from, int limit) {
        long first = want[from];
        long space = tables.space(first);
        byte[] bytes = out.bytes();
        int length = out.length();
        long previous = Cell.BLANK;
        // Each of these is a flag that counts as set unless it is zero.
        long changedBefore = 0;
        long variedBefore = 0;
        int col = from;
        for (; col < limit; col++) {
            long cell = want[col];
            long changed = cell ^ have[col];
            long varied = (cell ^ previous) | Cell.bitsBeyondAscii(cell);
            boolean alike = Cell.isCodePoint(cell) && (Cell.style(cell) == space || tables.areInOneStyle(cell, first));
            if (!alike || (changed | changedBefore) == 0 || (varied | variedBefore) == 0) {
                break;
            }
            long encoding = Utf8Bytes.encode(Cell.codePoint(cell));
            Output.putFour(bytes, length, Utf8Bytes.bytes(encoding));
            length += bytesThatCount(cell, encoding);
            previous = cell;
            changedBefore = changed;
            variedBefore = varied;
        }
        out.setLength(length);
        return takeBackSurplus(out, want, have, col, limit);
    }

    /** Unsends the start of the gap or the repetition that ended a text at {@code end}, and returns its new end. */
    private static int takeBackSurplus(Output out, long[] want, long[] have, int end, int limit) {
        long repeated = end < limit && Cell.isAscii(want[end]) ? want[end] : Cell.UNKNOWN;
        int col = end;
        while (want[col - 1] == repeated || want[col - 1] == have[col - 1]) {
            long cell = want[--col];
            out.setLength(out.length() - bytesThatCount(cell, Utf8Bytes.encode(Cell.codePoint(cell))));
        }
        return Cell.isWide(want[col - 1]) ? col + 1 : col;
    }

    /** None for the second cell of a wide character, whose bytes the next cell overwrites. */
    private static int bytesThatCount(long cell, long encoding) {
        return Utf8Bytes.length(encoding) & Cell.headMask(cell);
    }
}
