package dev.offpad.match;

import static dev.offpad.stage.Fingerprint.BLOCK;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Fingerprint;
import dev.offpad.stage.Line;

/** What sending each cell of a wanted line takes, as masks with a bit for each cell, 64 cells to a word. */
final class Ink {
    /** The cells that are not blank. */
    final long[] inked;

    // The two bits of how many more bytes a character takes than it has cells.
    final long[] oneByteMore;
    final long[] twoBytesMore;

    /** The cells that are not in the plain style. */
    final long[] styled;

    /** The cells whose style differs from that of the last one before them that is not blank. */
    final long[] restyled;

    private long style;

    Ink(int words) {
        inked = new long[words];
        oneByteMore = new long[words];
        twoBytesMore = new long[words];
        styled = new long[words];
        restyled = new long[words];
    }

    void survey(Line line) {
        style = Cell.BLANK;
        for (int word = 0; word * Long.SIZE < line.extent(); word++) {
            surveyWord(line.cells(), line.fingerprint(), word, Math.min(line.extent(), (word + 1) * Long.SIZE));
        }
    }

    private void surveyWord(long[] cells, long[] blocks, int word, int end) {
        long any = 0;
        long notPlain = 0;
        oneByteMore[word] = 0;
        twoBytesMore[word] = 0;
        restyled[word] = 0;
        styled[word] = 0;
        for (int block = word * BLOCK, blockEnd = (end + BLOCK - 1) / BLOCK; block < blockEnd; block++) {
            int col = block * BLOCK;
            long inkedHere = Fingerprint.differingCells(blocks[block], 0) << col;
            any |= inkedHere;
            if (inkedHere == 0 || isAsciiIn(cells, col, style)) {
                notPlain |= style == Cell.BLANK ? 0 : inkedHere;
            } else {
                surveyCells(cells, word, inkedHere);
            }
        }
        inked[word] = any;
        styled[word] |= notPlain;
    }

    private void surveyCells(long[] cells, int word, long which) {
        long one = 0;
        long two = 0;
        long notPlain = 0;
        long changes = 0;
        long before = style;
        for (long rest = which; rest != 0; rest &= rest - 1) {
            long bit = Long.lowestOneBit(rest);
            long cell = cells[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
            long more = Cell.isAscii(cell) ? 0 : bytesBeyondItsWidth(cell);
            long own = Cell.style(cell);
            one |= bit & -(more & 1);
            two |= bit & -(more >> 1);
            notPlain |= bit & unlessZero(own);
            changes |= bit & unlessZero(own ^ before);
            before = own;
        }
        style = before;
        oneByteMore[word] |= one;
        twoBytesMore[word] |= two;
        styled[word] |= notPlain;
        restyled[word] |= changes;
    }

    /** All ones, or zero for zero, without a branch: styles change too irregularly for a processor to predict. */
    private static long unlessZero(long bits) {
        return (bits | -bits) >> (Long.SIZE - 1);
    }

    private static int bytesBeyondItsWidth(long cell) {
        if (Cell.isTail(cell)) {
            return 0;
        }
        return Cell.isCluster(cell) ? 3 : Cell.isWide(cell) || Cell.codePoint(cell) < 0x800 ? 1 : 2;
    }

    /** Whether a whole block is, as most are. */
    private static boolean isAsciiIn(long[] cells, int col, long style) {
        return col + BLOCK <= cells.length
                && Cell.isAsciiIn(unlikeFour(cells, col, style) | unlikeFour(cells, col + 4, style), Cell.BLANK);
    }

    private static long unlikeFour(long[] cells, int col, long style) {
        return (cells[col] ^ style) | (cells[col + 1] ^ style) | (cells[col + 2] ^ style) | (cells[col + 3] ^ style);
    }
}
