package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Line;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * The bytes that it takes to paint a wanted row over a shown one, within a span of columns. Every choice of the search
 * is made by this one cost.
 *
 * <p>It does what the painter does, in less time. It skips what is equal, and pays a move for each stretch that
 * differs. In a stretch it reads one cell in four, and in a long one fewer, each of which speaks for its neighbours:
 *
 * <pre>
 *   wanted     12:00:07 GET /api/orders/1407 200
 *   shown      12:00:05 connection to 10.0.0.7 refused
 *   stretch           ^^^^^^^^^^^^^^^^^^^^^^^^^^          a move and 26 bytes, and the rest of the line is erased
 * </pre>
 */
final class PaintCost {
    private static final int MOVE_BYTES = 4;
    private static final int ERASE_LINE_BYTES = 4;
    private static final int ERASE_CELLS_BYTES = 10;
    private static final int SHIFT_BYTES = 8;

    /** The mean of going into a colour and coming out of it. */
    private static final int SGR_BYTES = 7;

    private static final int SHORT_STEP = 4;
    private static final int LONG_STEP = 12;
    private static final int LONG_STRETCH = 24;
    private static final int COSTLY_ROW = 48;
    private static final int GLANCES = 5;
    private static final int UNKNOWN = -1;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final Line blankLine;
    private final int[] inPlace;
    private final int[] onBlank;
    private int left;
    private int right;

    /** The style that the stretches so far would leave the terminal in. */
    private long pen;

    PaintCost(Lines<StagedLine> wanted, Lines<ShownLine> shown, Differences differences) {
        this.wanted = wanted;
        this.shown = shown;
        this.differences = differences;
        blankLine = Lines.shown(1, shown.cols()).get(0);
        inPlace = new int[shown.rows()];
        onBlank = new int[shown.rows()];
    }

    /** Also forgets all prices. */
    void setSpan(int newLeft, int newRight) {
        left = newLeft;
        right = newRight;
        Arrays.fill(inPlace, UNKNOWN);
        Arrays.fill(onBlank, UNKNOWN);
    }

    /** Over the line that is there, which the painter may first shift sideways. */
    int inPlace(int row) {
        if (inPlace[row] == UNKNOWN) {
            inPlace[row] = differences.has(row) ? afterAnyShift(row) : 0;
        }
        return inPlace[row];
    }

    /** Over the line that is now {@code up} rows below it. */
    int moved(int row, int up) {
        return bytes(wanted.get(row), shown.get(row + up), left);
    }

    /** In a row that a scroll has exposed. */
    int onBlank(int row) {
        if (onBlank[row] == UNKNOWN) {
            onBlank[row] = inPlace(row) < COSTLY_ROW ? bytes(wanted.get(row), blankLine, left) : asOneStretch(row);
        }
        return onBlank[row];
    }

    /** Whether a row has no price yet, and at a glance it and its origin are of the same kind as those of another. */
    boolean mayAssume(int row, int other, int up) {
        return inPlace[row] == UNKNOWN
                && areAlike(wanted.get(row).cells(), wanted.get(other).cells())
                && areAlike(shown.get(row + up).cells(), shown.get(other + up).cells());
    }

    void assume(int row, int bytesInPlace, int bytesOnBlank) {
        inPlace[row] = bytesInPlace;
        onBlank[row] = bytesOnBlank;
    }

    /** A border or a heading differs from text in its style, or by leaving ASCII. */
    private static boolean areAlike(long[] cells, long[] other) {
        long unlike = 0;
        for (int glance = 1; glance <= GLANCES; glance++) {
            int col = cells.length * glance / (GLANCES + 1);
            unlike |= cells[col] ^ other[col];
        }
        return Cell.isAsciiIn(unlike, Cell.BLANK);
    }

    // The walk starts at the first difference, whatever the span, so that spans side by side add up to the row.
    private int afterAnyShift(int row) {
        int first = differences.firstCol(row);
        int from = Math.max(first, differences.shiftedTo(row));
        return (from > first && isInSpan(first) ? SHIFT_BYTES : 0) + bytes(wanted.get(row), shown.get(row), from);
    }

    /** Where there is much text, it matters little where its gaps lie. The last cell is often a border. */
    private int asOneStretch(int row) {
        long[] want = wanted.get(row).cells();
        int last = Math.min(right, wanted.get(row).extent()) - 1;
        pen = Cell.BLANK;
        return last <= left ? 0 : MOVE_BYTES + sending(want, left, last) + sending(want, last, last + 1);
    }

    private int bytes(StagedLine line, Line origin, int from) {
        long[] want = line.cells();
        int to = line.extent();
        int limit = Math.min(right, to);
        int bytes = origin.extent() > to && isInSpan(to) ? ERASE_LINE_BYTES : 0;
        int col = line.firstDifference(origin, from, limit);
        if (col >= limit) {
            return bytes;
        }
        long firstPen = Cell.looksBlank(want[col]) ? Cell.BLANK : Cell.style(want[col]);
        pen = firstPen;
        for (int end = col - MOVE_BYTES;
                col < limit;
                col = line.firstDifference(origin, Math.min(limit, end + 2), limit)) {
            int move = col >= left ? Math.min(MOVE_BYTES, col - end) : 0;
            end = endOfStretch(want, origin.cells(), col, to);
            int inSpan = Math.min(end, right) - Math.max(col, left);
            int sending = sending(want, col, end);
            bytes += move + (inSpan == end - col ? sending : sending * Math.max(0, inSpan) / (end - col));
        }
        // The row above has probably left the pen as this one does.
        return bytes + (pen != firstPen && limit == to ? SGR_BYTES : 0);
    }

    /** A stretch ends at two equal cells. It is sought in growing steps, and then looked for from behind. */
    private static int endOfStretch(long[] want, long[] have, int from, int to) {
        int col = from + 1;
        while (col < to - 1 && ((want[col] ^ have[col]) | (want[col + 1] ^ have[col + 1])) != 0) {
            col += col - from < LONG_STRETCH ? SHORT_STEP : LONG_STEP;
        }
        int end = Math.min(col, to);
        while (want[end - 1] == have[end - 1]) {
            end--;
        }
        return end;
    }

    /** The first cell is priced alone, as it is often a border. */
    private int sending(long[] want, int from, int to) {
        int step = to - from < LONG_STRETCH ? SHORT_STEP : LONG_STEP;
        int bytes = Cell.looksBlank(want[from]) ? 1 : cellsLike(want[from], 1);
        int erasing = 0;
        for (int col = from + 1; col < to; col += step) {
            int cells = Math.min(step, to - col);
            long cell = want[col + cells / 2];
            long inked = Cell.looksBlank(cell) ? want[col + cells / 2 - 1] : cell;
            if (Cell.looksBlank(inked)) {
                bytes += Math.max(0, Math.min(cells, ERASE_CELLS_BYTES - erasing));
                erasing += cells;
            } else {
                bytes += Cell.isAsciiIn(inked, pen) ? cells : cellsLike(inked, cells);
                erasing = 0;
            }
        }
        return bytes;
    }

    /** The longer the step, the more changes of style it may have passed over. */
    private int cellsLike(long cell, int cells) {
        int sgr = Cell.style(cell) == pen ? 0 : SGR_BYTES + cells / 2;
        pen = Cell.style(cell);
        return sgr + (Cell.isAscii(cell) ? cells : cells * bytesOfTwoCellsLike(cell) / 2);
    }

    private boolean isInSpan(int col) {
        return col >= left && col < right;
    }

    private static int bytesOfTwoCellsLike(long cell) {
        if (Cell.isCluster(cell)) {
            return 8;
        }
        return !Cell.isNarrow(cell) ? 3 : Cell.codePoint(cell) < 0x800 ? 4 : 6;
    }
}
