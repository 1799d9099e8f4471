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
 * <p>It does what the painter does, in less time. It skips what is equal, and pays a move for each stretch that differs.
 * At a stretch's start it reads every cell, and further on ever fewer, each of which speaks for those up to the next:
 *
 * <pre>
 *   wanted   12:00:07 GET /api/orders/1407 200
 *   shown    12:00:05 connection to 10.0.0.7 refused
 *   read            ^^^ ^  ^   ^     ^        ^      and the rest of the line is erased
 * </pre>
 */
final class PaintCost {
    private static final int MOVE_BYTES = 4;
    private static final int ERASE_LINE_BYTES = 4;
    private static final int ERASE_CELLS_BYTES = 10;
    private static final int SHIFT_BYTES = 8;

    /** The mean of going into a colour and coming out of it. */
    private static final int SGR_BYTES = 7;

    private static final int LONGEST_STEP = 12;
    private static final int GLANCES = 5;
    private static final int UNKNOWN = -1;
    private static final long NO_PEN = Cell.UNKNOWN;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final Line blankLine;
    private final int[] inPlace;
    private final int[] onBlank;
    private int left;
    private int right;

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
            onBlank[row] = bytes(wanted.get(row), blankLine, left);
        }
        return onBlank[row];
    }

    /**
     * Lets a row that has no price yet take those of another, and returns whether it did. It does not if a glance at
     * the rows or their origins shows that one is of another kind, such as a border.
     */
    boolean assumeAlike(int row, int sample, int up) {
        if (inPlace[row] != UNKNOWN
                || !areAlike(wanted.get(row).cells(), wanted.get(sample).cells())
                || !areAlike(shown.get(row + up).cells(), shown.get(sample + up).cells())) {
            return false;
        }
        inPlace[row] = inPlace(sample);
        onBlank[row] = onBlank(sample);
        return true;
    }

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

    private int bytes(StagedLine line, Line origin, int from) {
        long[] want = line.cells();
        long[] have = origin.cells();
        int to = Math.min(right, line.extent());
        int bytes = origin.extent() > line.extent() && isInSpan(line.extent()) ? ERASE_LINE_BYTES : 0;
        long firstPen = NO_PEN;
        long pen = NO_PEN;
        int start = from - MOVE_BYTES;
        int paidTo = start;
        int erasing = 0;
        for (int col = line.firstDifference(origin, from, to); col < to; ) {
            if (col > paidTo) {
                bytes += col >= left ? Math.min(MOVE_BYTES, col - paidTo) : 0;
                start = col - paidTo >= MOVE_BYTES ? col : start;
            }
            long cell = want[col];
            int next = col + Math.min(LONGEST_STEP, 1 + (col - start) / 2);
            boolean goesOn = next + 1 < want.length && (want[next] != have[next] | want[next + 1] != have[next + 1]);
            // A stretch that has ended did so half way there, in the mean.
            paidTo = goesOn ? next : (col + next + 1) / 2;
            int cells = Math.max(0, Math.min(paidTo, to) - Math.max(col, left));
            if (Cell.looksBlank(cell)) {
                boolean manyBlanks = col + 1 < want.length && Cell.looksBlank(want[col + 1]);
                bytes += manyBlanks ? Math.max(0, Math.min(cells, ERASE_CELLS_BYTES - erasing)) : cells;
                erasing += paidTo - col;
            } else {
                bytes += Cell.isAscii(cell) ? cells : cells * bytesOfTwoCellsLike(cell) / 2;
                firstPen = pen == NO_PEN ? Cell.style(cell) : firstPen;
                bytes += Cell.style(cell) != pen && pen != NO_PEN && col >= left ? SGR_BYTES + (paidTo - col) / 2 : 0;
                pen = Cell.style(cell);
                erasing = 0;
            }
            col = goesOn ? next : line.firstDifference(origin, Math.min(next, to), to);
        }
        // The row above has probably left the pen as this one does.
        return bytes + (pen != firstPen && to == line.extent() ? SGR_BYTES : 0);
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
