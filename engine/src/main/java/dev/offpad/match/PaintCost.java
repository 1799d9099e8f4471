package dev.offpad.match;

import static dev.offpad.stage.Fingerprint.BLOCK;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Fingerprint;
import dev.offpad.stage.Line;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * The bytes that it takes to paint a wanted row over a shown one, within a span of columns. Every choice of the search
 * is made by this one cost.
 *
 * <p>It follows the painter on masks with a bit for each cell, 64 cells to a <em>word</em>:
 *
 * <pre>
 *   wanted   GET /index.html 200 ✓
 *   shown    GET /about.html 404 ✗ slow
 *   differs       #####      # # #        a byte each, and two more beyond ASCII
 *   paid          #########  #########    and a move for each run, unless sending the gap is shorter
 * </pre>
 *
 * <p>A cell in another style than the one before it adds an SGR, and the end of a longer shown line is erased at once.
 * Each byte belongs to one column, so the costs of spans side by side add up to that of the row.
 */
final class PaintCost {
    private static final int WORD = Long.SIZE;
    private static final int MOVE_BYTES = 4;
    private static final int EXTRA_UTF8_BYTES = 2;
    private static final int SGR_BYTES = 6;
    private static final int ERASE_LINE_BYTES = 3;
    private static final int SHIFT_BYTES = 8;
    private static final int UNKNOWN = -1;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final Scroller scroller;
    private final ShiftFinder shifts = new ShiftFinder();
    private final int words;
    private final long[] blankLine;

    // For each word of each wanted row, once that is surveyed.
    private final long[] inked;
    private final long[] multibyte;
    private final long[] restyled;
    private final boolean[] surveyed;

    private final int[] shiftedTo;
    private final int[] inPlace;
    private int left;
    private int right;

    PaintCost(Lines<StagedLine> wanted, Lines<ShownLine> shown, Differences differences, Scroller scroller) {
        this.wanted = wanted;
        this.shown = shown;
        this.differences = differences;
        this.scroller = scroller;
        words = (shown.cols() + WORD - 1) / WORD;
        blankLine = new long[words * BLOCK];
        inked = new long[shown.rows() * words];
        multibyte = new long[inked.length];
        restyled = new long[inked.length];
        surveyed = new boolean[shown.rows()];
        shiftedTo = new int[shown.rows()];
        inPlace = new int[shown.rows()];
    }

    void startFrame() {
        shifts.startFrame();
        Arrays.fill(surveyed, false);
        Arrays.fill(shiftedTo, UNKNOWN);
    }

    void setSpan(int newLeft, int newRight) {
        left = newLeft;
        right = newRight;
        Arrays.fill(inPlace, UNKNOWN);
    }

    /** Over the line that is there, which the painter may first shift sideways. */
    int inPlace(int row) {
        if (inPlace[row] == UNKNOWN) {
            int from = differences.has(row) ? Math.max(left, shiftedTo(row)) : right;
            boolean shifted = from > left && differences.firstCol(row) >= left && differences.firstCol(row) < right;
            inPlace[row] = (shifted ? SHIFT_BYTES : 0) + (from < right ? over(row, shown.get(row), from) : 0);
        }
        return inPlace[row];
    }

    /** Over the line that is now {@code up} rows below it. */
    int moved(int row, int up) {
        return over(row, shown.get(row + up), left);
    }

    /** In a row that a scroll has exposed. */
    int onBlank(int row) {
        return bytes(row, blankLine, left);
    }

    /** The column up to which a shift puts a row that differs right; 0 if none does. */
    int shiftedTo(int row) {
        if (shiftedTo[row] == UNKNOWN) {
            shifts.startLine();
            boolean pays =
                    scroller.canShift() && shifts.find(wanted.get(row), shown.get(row), differences.firstCol(row)) != 0;
            shiftedTo[row] = pays ? shifts.agreedTo() : 0;
        }
        return shiftedTo[row];
    }

    private int over(int row, Line line, int from) {
        int extent = wanted.get(row).extent();
        boolean erasesEnd = line.extent() > extent && extent >= from && extent < right;
        return bytes(row, line.fingerprint(), from) + (erasesEnd ? ERASE_LINE_BYTES : 0);
    }

    private int bytes(int row, long[] have, int from) {
        StagedLine line = wanted.get(row);
        int to = Math.min(right, line.extent());
        if (from >= to) {
            return 0;
        }
        long[] want = line.fingerprint();
        if (!surveyed[row]) {
            survey(row, line);
        }
        int bytes = 0;
        long spilled = 0;
        for (int word = from / WORD, end = (to + WORD - 1) / WORD; word < end; word++) {
            long differs = differing(want, have, word, to);
            long span = range(from - word * WORD, right - word * WORD);
            long sent = differs & range(from - word * WORD, to - word * WORD);
            int index = row * words + word;
            long erased = pastTheFirstEight((withMoves(differs) | spilled) & ~inked[index]);
            bytes += Long.bitCount((withMoves(sent) | spilled) & span & ~erased)
                    + Long.bitCount(sent & multibyte[index]) * EXTRA_UTF8_BYTES
                    + Long.bitCount(sent & restyled[index]) * SGR_BYTES;
            spilled = withMoves(sent >>> (WORD - MOVE_BYTES)) >>> MOVE_BYTES;
        }
        return bytes + (to < right ? Long.bitCount(spilled) : 0);
    }

    /** Lengthens each run of bits by {@link #MOVE_BYTES}, which also fills the gaps that are no longer than that. */
    private static long withMoves(long cells) {
        long byOne = cells | cells << 1;
        return byOne | byOne << 2 | cells << MOVE_BYTES;
    }

    /** A long run of blanks is erased for about the bytes of eight. */
    private static long pastTheFirstEight(long blanks) {
        long two = blanks & blanks << 1;
        long four = two & two << 2;
        return four & four << 4 & blanks << 8;
    }

    private static long differing(long[] want, long[] have, int word, int to) {
        long cells = 0;
        int first = word * BLOCK;
        for (int block = first, end = Math.min(first + BLOCK, (to + BLOCK - 1) / BLOCK); block < end; block++) {
            cells |= Fingerprint.differingCells(want[block], have[block]) << block * BLOCK;
        }
        return cells;
    }

    /** The bits of a word that lie in a range, which may reach past either end. */
    private static long range(int from, int to) {
        return -1L << Math.max(0, from) & -1L >>> Math.max(0, WORD - to);
    }

    private void survey(int row, StagedLine line) {
        long[] cells = line.cells();
        long style = Cell.BLANK;
        for (int word = 0, count = (line.extent() + WORD - 1) / WORD; word < count; word++) {
            long beyondAscii = 0;
            long newStyle = 0;
            for (int col = word * WORD, end = Math.min(col + WORD, line.extent()); col < end; col += BLOCK) {
                if (!isAsciiIn(cells, col, style)) {
                    for (int next = col, blockEnd = Math.min(end, col + BLOCK); next < blockEnd; next++) {
                        long cell = cells[next];
                        beyondAscii |= (Cell.isAscii(cell) || Cell.isTail(cell) ? 0L : 1L) << next;
                        newStyle |= (Cell.style(cell) == style ? 0L : 1L) << next;
                        style = Cell.style(cell);
                    }
                }
            }
            inked[row * words + word] = differing(line.fingerprint(), blankLine, word, line.extent());
            multibyte[row * words + word] = beyondAscii;
            restyled[row * words + word] = newStyle;
        }
        surveyed[row] = true;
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
