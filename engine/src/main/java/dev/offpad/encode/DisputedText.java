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
    private static final int NONE = -1;

    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final CellTables tables;
    private final int[] codePoints = new int[Graphemes.MAX_LENGTH];
    private int covered;

    DisputedText(Output out, Pen pen, Cursor cursor, CellTables tables) {
        this.out = out;
        this.pen = pen;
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

    /** Sends the cluster at the cursor, whose style the pen has, and returns the column after it. */
    int send(int row, int col, long[] want, ShownLine shown) {
        int end = endOfCluster(want, col);
        int reach = out.can().graphemeClusters() ? end : Math.max(end, col + widestAdvance(want, col, end));
        out.repeat(' ', end - col);
        cursor.advanceTo(end);
        boolean mayWrap = reach > want.length;
        int spare = mayWrap && end == want.length && out.can().shifting() ? lastAsciiBefore(want, col) : NONE;
        if (spare == NONE) {
            sendAt(row, col, want, col, end, mayWrap);
        } else {
            // With wrapping off, tmux joins a mark in the last column to the cell before. So the cluster is drawn while
            // the line is one cell shorter.
            shiftOne(row, spare, 'P');
            sendAt(row, col - 1, want, col, end, true);
            shiftOne(row, spare, '@');
            pen.use(Cell.style(want[spare]));
            out.put(Cell.codePoint(want[spare]));
            cursor.advanceTo(spare + 1);
        }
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

    private void sendAt(int row, int col, long[] cells, int from, int to, boolean mayWrap) {
        cursor.moveTo(row, col, Cursor.NO_CELLS);
        pen.use(Cell.style(cells[from]));
        out.put(mayWrap ? "\033[?7l" : "");
        for (int next = from; next < to; next += Cell.width(cells[next])) {
            sendCell(cells[next]);
        }
        out.put(mayWrap ? "\033[?7h" : "");
        cursor.forgetColumn();
    }

    private void shiftOne(int row, int col, char command) {
        out.reserve(Output.STEP);
        cursor.moveToShift(row, col, Cursor.NO_CELLS);
        pen.prepareToExposeBlanks();
        out.command(1, command);
    }

    /** A blank in italics will not do, as some terminals show it as a block. */
    private static int lastAsciiBefore(long[] cells, int end) {
        int col = end - 1;
        while (col > NONE && !(Cell.isAscii(cells[col]) && Cell.upright(cells[col]) == cells[col])) {
            col--;
        }
        return col;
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
