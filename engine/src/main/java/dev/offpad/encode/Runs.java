package dev.offpad.encode;

import dev.offpad.cell.Cell;

/**
 * The encoder's two inner loops, which turn a run of cells in one style into bytes. Text is too irregular for a
 * processor to predict, so they branch only on reasons to stop. The caller has placed the cursor, set the pen and
 * reserved {@link #MOST_BYTES_A_CELL}.
 */
final class Runs {
    static final int MOST_BYTES_A_CELL = 4;

    /** From this many equal cells on, REP is shorter than sending them. */
    static final int LONG_RUN = 6;

    private static final int BLOCK = 4;

    private Runs() {}

    static int endOfEqual(long[] cells, int from, int limit) {
        int col = from + 1;
        while (col < limit && cells[col] == cells[from]) {
            col++;
        }
        return col;
    }

    /**
     * Sends ASCII from a changed cell on, up to five unchanged cells or a {@link #LONG_RUN}, and returns where it
     * stopped. Either is noticed only if it fills a block of four; one that does not would save two bytes at most.
     */
    static int sendAscii(Output out, long[] want, long[] have, int from, int limit) {
        long style = Cell.style(want[from]);
        byte[] bytes = out.bytes();
        int offset = out.length() - from;
        int col = from;
        while (true) {
            col = sendBlocks(want, have, col, limit, style, bytes, offset);
            int stop = stopAt(want, have, from, col, limit);
            int blockEnd = Math.min(stop, col + BLOCK);
            for (; col < blockEnd && Cell.isAsciiIn(want[col], style); col++) {
                bytes[offset + col] = (byte) Cell.codePoint(want[col]);
            }
            if (col < blockEnd || col >= stop) {
                col = Math.min(col, stop);
                break;
            }
        }
        while (want[col - 1] == have[col - 1]) {
            col--;
        }
        out.setLength(offset + col);
        return col;
    }

    /**
     * Sends single code points from a changed cell beyond ASCII on, up to two unchanged cells or what may be a run of
     * ASCII, and returns where it stopped.
     */
    static int sendText(Output out, long[] want, long[] have, int from, int limit) {
        long style = Cell.style(want[from]);
        byte[] bytes = out.bytes();
        int length = out.length();
        long previous = Cell.BLANK;
        long changedBefore = 0;
        long variedBefore = 0;
        int col = from;
        for (; col < limit; col++) {
            long cell = want[col];
            long changed = cell ^ have[col];
            long varied = (cell ^ previous) | Cell.bitsBeyondAscii(cell);
            if (!Cell.isCodePointIn(cell, style) || (changed | changedBefore) == 0 || (varied | variedBefore) == 0) {
                break;
            }
            long encoding = Utf8Bytes.encode(Cell.codePoint(cell));
            Output.putFour(bytes, length, Utf8Bytes.bytes(encoding));
            length += Utf8Bytes.length(encoding) & Cell.headMask(cell);
            previous = cell;
            changedBefore = changed;
            variedBefore = varied;
        }
        out.setLength(length);
        return takeBackSurplus(out, want, have, col, limit);
    }

    /** Unsends the start of the gap or the run that ended a text at {@code end}, and returns where it now ends. */
    private static int takeBackSurplus(Output out, long[] want, long[] have, int end, int limit) {
        long runCell = end < limit && Cell.isAscii(want[end]) ? want[end] : Cell.UNKNOWN;
        int col = end;
        while (want[col - 1] == runCell || want[col - 1] == have[col - 1]) {
            long cell = want[--col];
            int sent = Utf8Bytes.length(Utf8Bytes.encode(Cell.codePoint(cell))) & Cell.headMask(cell);
            out.setLength(out.length() - sent);
        }
        return Cell.isWide(want[col - 1]) ? col + 1 : col;
    }

    /** Stops at the first block that is incomplete, not all ASCII in the style, all the same or starts unchanged. */
    private static int sendBlocks(long[] want, long[] have, int from, int limit, long style, byte[] bytes, int offset) {
        int col = from;
        for (; col < limit - (BLOCK - 1); col += BLOCK) {
            long first = want[col] ^ style;
            long second = want[col + 1] ^ style;
            long third = want[col + 2] ^ style;
            long fourth = want[col + 3] ^ style;
            long changed = (want[col] ^ have[col]) | (want[col + 1] ^ have[col + 1]);
            int text = Cell.asciiBytes(first, second, third, fourth);
            if (!Cell.isAsciiIn(first | second | third | fourth, Cell.BLANK)
                    || changed == 0
                    || text == Integer.rotateLeft(text, Byte.SIZE)) {
                break;
            }
            Output.putFour(bytes, offset + col, text);
        }
        return col;
    }

    /** Where to stop, if the block at {@code col} lies in a long gap or a long run; else the limit. */
    private static int stopAt(long[] want, long[] have, int from, int col, int limit) {
        if (col == from || col + BLOCK > limit) {
            return limit;
        }
        int gapEnd = col;
        while (gapEnd <= col + BLOCK && gapEnd < limit && want[gapEnd] == have[gapEnd]) {
            gapEnd++;
        }
        if (gapEnd - col + (want[col - 1] == have[col - 1] ? 1 : 0) > BLOCK) {
            return col;
        }
        int runStart = col;
        while (runStart > from + 1 && want[runStart - 1] == want[col]) {
            runStart--;
        }
        return endOfEqual(want, col, Math.min(limit, col + LONG_RUN)) - runStart >= LONG_RUN ? runStart : limit;
    }
}
