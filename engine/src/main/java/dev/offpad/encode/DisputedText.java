package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.stage.ShownLine;
import dev.offpad.text.Graphemes;
import java.util.Arrays;

/**
 * Sends the clusters on whose width terminals disagree. One may be drawn narrower than its cells, so they are blanked
 * first; or wider, so it must not wrap, and what it may have covered is painted again.
 *
 * <p>A <em>long</em> cluster, such as a conjunct of three consonants, lies in several cells. A terminal that measures
 * whole clusters draws all of it in the first two, so it is only ever painted, and moved, as a whole.
 */
final class DisputedText {
    private final Output out;
    private final Cursor cursor;
    private final CellTables tables;
    private final int[] codePoints = new int[Graphemes.MAX_LENGTH];
    private int covered;

    DisputedText(Output out, Cursor cursor, CellTables tables) {
        this.out = out;
        this.cursor = cursor;
        this.tables = tables;
    }

    /** The end of the cells that the last cluster sent may have covered. */
    int covered() {
        return covered;
    }

    /** Has every long cluster among these cells painted again that is not wholly right, and says if there was any. */
    boolean forgetBrokenLongClusters(long[] cells, int extent, long[] want, ShownLine shown) {
        boolean found = false;
        for (int col = 0, end; col < extent; col = end) {
            end = Cell.isDisputed(cells[col]) ? endOfCluster(cells, col) : col + 1;
            if (end > col + Cell.width(cells[col])) {
                found = true;
                if (!Arrays.equals(want, col, end, shown.cells(), col, end)) {
                    shown.forget(col, end);
                }
            }
        }
        return found;
    }

    /** Sends the cluster at the cursor in the pen's style, and returns the column after it. */
    int send(int row, int col, long[] want, ShownLine shown) {
        int end = endOfCluster(want, col);
        int reach = out.can().graphemeClusters() ? end : Math.max(end, col + widestAdvance(want, col, end));
        out.repeat(' ', end - col);
        cursor.advanceTo(end);
        cursor.moveTo(row, col, Cursor.NO_CELLS);
        // Only if it must: with wrapping off, tmux and GNU screen join a mark in the last column to the cell before.
        boolean mayWrap = reach > want.length;
        out.put(mayWrap ? "\033[?7l" : "");
        for (int next = col; next < end; next += Cell.width(want[next])) {
            sendCell(want[next]);
        }
        out.put(mayWrap ? "\033[?7h" : "");
        cursor.forgetColumn();
        covered = Math.min(reach, want.length);
        if (covered > end) {
            shown.forget(end, covered);
        }
        return end;
    }

    void sendCell(long cell) {
        out.reserve(Output.STEP);
        int length = tables.codePoints(cell, codePoints);
        for (int index = 0; index < length; index++) {
            out.codePoint(codePoints[index]);
        }
    }

    private int endOfCluster(long[] cells, int col) {
        int last = col;
        int end = col + Cell.width(cells[col]);
        while (end < cells.length && continues(cells[last], cells[end])) {
            last = end;
            end += Cell.width(cells[end]);
        }
        return end;
    }

    private boolean continues(long cell, long next) {
        if (!Cell.isDisputed(cell) || next == Cell.UNKNOWN || Cell.style(next) != Cell.style(cell)) {
            return false;
        }
        int state = Graphemes.stateOf(codePoints, tables.codePoints(cell, codePoints));
        tables.codePoints(next, codePoints);
        int properties = Graphemes.properties(codePoints[0]);
        return Graphemes.joins(state, properties) && Graphemes.spills(state, properties);
    }

    private int widestAdvance(long[] cells, int from, int to) {
        int advance = 0;
        for (int col = from; col < to; col += Cell.width(cells[col])) {
            for (int index = tables.codePoints(cells[col], codePoints) - 1; index >= 0; index--) {
                advance += Graphemes.advance(Graphemes.properties(codePoints[index]));
            }
        }
        return advance;
    }
}
