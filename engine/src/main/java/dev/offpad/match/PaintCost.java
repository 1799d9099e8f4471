package dev.offpad.match;

import static dev.offpad.stage.Fingerprint.BLOCK;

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
    private static final int SGR_BYTES = 6;
    private static final int ERASE_LINE_BYTES = 3;
    private static final int SHIFT_BYTES = 8;
    private static final int UNKNOWN = -1;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final Scroller scroller;
    private final ShiftFinder shifts = new ShiftFinder();
    private final long[] blankLine;

    private final Ink[] inks;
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
        blankLine = new long[(shown.cols() + BLOCK - 1) / BLOCK];
        inks = new Ink[shown.rows()];
        for (int row = 0; row < inks.length; row++) {
            inks[row] = new Ink((shown.cols() + WORD - 1) / WORD);
        }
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
        Ink ink = inkOf(row);
        int bytes = 0;
        int sgrs = 0;
        long spilled = 0;
        long sentStyled = 0;
        long sentPlain = 0;
        for (int word = from / WORD, end = (to + WORD - 1) / WORD; word < end; word++) {
            long differs = differing(want, have, word, to);
            long sent = differs & range(from - word * WORD, to - word * WORD);
            long erased = pastTheFirstEight((withMoves(differs) | spilled) & ~ink.inked[word]);
            long paid = (withMoves(sent) | spilled) & range(from - word * WORD, right - word * WORD) & ~erased;
            bytes += Long.bitCount(paid)
                    + Long.bitCount(sent & ink.oneByteMore[word])
                    + Long.bitCount(sent & ink.twoBytesMore[word]) * 2;
            sgrs += Long.bitCount(sent & ink.restyled[word]);
            sentStyled |= sent & ink.styled[word];
            sentPlain |= sent & ink.inked[word] & ~ink.styled[word];
            spilled = withMoves(sent >>> (WORD - MOVE_BYTES)) >>> MOVE_BYTES;
        }
        // Even where no style begins among the cells sent, going into one and back out takes two.
        sgrs = Math.max(sgrs, sentStyled != 0 && sentPlain != 0 ? 2 : 0);
        return bytes + sgrs * SGR_BYTES + (to < right ? Long.bitCount(spilled) : 0);
    }

    private Ink inkOf(int row) {
        if (!surveyed[row]) {
            inks[row].survey(wanted.get(row));
            surveyed[row] = true;
        }
        return inks[row];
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
}
