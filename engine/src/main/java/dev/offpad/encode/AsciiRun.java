package dev.offpad.encode;

import dev.offpad.cell.Cell;

/**
 * Sends a run of ASCII cells in one style: the loop in which most frames are spent. Text is too irregular for a
 * processor to predict, so it takes four cells at a time and branches only on reasons to stop. There are three: another
 * kind of cell, a gap of unchanged cells that is shorter to jump, and a repetition that REP may serve. A gap or a
 * repetition is noticed only if it fills a block of four; one that does not would save two bytes at most.
 */
final class AsciiRun {
    /** From this many equal cells on, REP is shorter than sending them. */
    static final int LONG_RUN = 6;

    private static final int BLOCK = 4;

    private AsciiRun() {}

    /**
     * Sends from a changed cell on, and returns where it stopped. The caller has placed the cursor, set the pen and
     * reserved a byte for each cell.
     */
    static int send(Output out, long[] want, long[] have, int from, int limit) {
        long style = Cell.style(want[from]);
        byte[] bytes = out.bytes();
        // The byte of the cell in column col goes to bytes[offset + col].
        int offset = out.length() - from;
        int col = from;
        int blockEnd;
        int stop;
        do {
            col = sendOrdinaryBlocks(want, have, col, limit, style, bytes, offset);
            stop = col == from ? limit : startOfGapOrRepetition(want, have, from, col, limit);
            blockEnd = Math.min(stop, col + BLOCK);
            col = sendSingly(want, col, blockEnd, style, bytes, offset);
        } while (col == blockEnd && col < stop);
        int end = withoutUnchangedEnd(want, have, Math.min(col, stop));
        out.setLength(offset + end);
        return end;
    }

    static int endOfEqual(long[] cells, int from, int limit) {
        int col = from + 1;
        while (col < limit && cells[col] == cells[from]) {
            col++;
        }
        return col;
    }

    /** Stops at the first block that is incomplete, not all ASCII in the style, all the same or starts unchanged. */
    private static int sendOrdinaryBlocks(
            long[] want, long[] have, int from, int limit, long style, byte[] bytes, int offset) {
        int col = from;
        for (; col < limit - (BLOCK - 1); col += BLOCK) {
            long first = want[col];
            long second = want[col + 1];
            long third = want[col + 2];
            long fourth = want[col + 3];
            long changed = (first ^ have[col]) | (second ^ have[col + 1]);
            long varied = (first ^ second) | (first ^ third) | (first ^ fourth);
            if (!Cell.isAsciiIn(varied | (first ^ style), Cell.BLANK) || changed == 0 || varied == 0) {
                break;
            }
            bytes[offset + col] = Cell.asciiByte(first);
            bytes[offset + col + 1] = Cell.asciiByte(second);
            bytes[offset + col + 2] = Cell.asciiByte(third);
            bytes[offset + col + 3] = Cell.asciiByte(fourth);
        }
        return col;
    }

    private static int sendSingly(long[] want, int from, int to, long style, byte[] bytes, int offset) {
        int col = from;
        for (; col < to && Cell.isAsciiIn(want[col], style); col++) {
            bytes[offset + col] = Cell.asciiByte(want[col]);
        }
        return col;
    }

    /** The limit, unless the block at {@code col} lies in either. A repetition may have begun in what was sent. */
    private static int startOfGapOrRepetition(long[] want, long[] have, int from, int col, int limit) {
        if (col + BLOCK > limit) {
            return limit;
        }
        if (liesInGap(want, have, col, limit)) {
            return col;
        }
        int start = col;
        while (start > from + 1 && want[start - 1] == want[col]) {
            start--;
        }
        return endOfEqual(want, col, Math.min(limit, col + LONG_RUN)) - start >= LONG_RUN ? start : limit;
    }

    /** Whether the block at {@code col} is unchanged, and so is a cell before or after it. */
    private static boolean liesInGap(long[] want, long[] have, int col, int limit) {
        int end = col + BLOCK;
        return want[col] == have[col]
                && want[col + 1] == have[col + 1]
                && want[col + 2] == have[col + 2]
                && want[col + 3] == have[col + 3]
                && (want[col - 1] == have[col - 1] || (end < limit && want[end] == have[end]));
    }

    private static int withoutUnchangedEnd(long[] want, long[] have, int end) {
        int col = end;
        while (want[col - 1] == have[col - 1]) {
            col--;
        }
        return col;
    }
}
