package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.stage.ShownLine;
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
    private final Pen pen;
    private final Cursor cursor;
    private final Clusters clusters;
    private final EdgeRoom room;
    private int covered;

    DisputedText(Output out, Pen pen, Cursor cursor, Clusters clusters) {
        this.out = out;
        this.pen = pen;
        this.cursor = cursor;
        this.clusters = clusters;
        room = new EdgeRoom(out, pen, cursor, clusters);
    }

    /** The end of the cells that the last cluster sent may have covered. */
    int covered() {
        return covered;
    }

    /** Has every long cluster among these cells painted again that is not wholly right, and says if there was any. */
    boolean forgetBrokenLongClusters(long[] cells, int extent, long[] want, ShownLine shown) {
        boolean found = false;
        for (int col = 0, end; col < extent; col = end) {
            end = Cell.isDisputed(cells[col]) ? clusters.end(cells, col) : col + 1;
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
        int end = clusters.end(want, col);
        int reach = out.can().graphemeClusters() ? end : Math.max(end, col + clusters.widestAdvance(want, col, end));
        out.repeat(' ', end - col);
        cursor.advanceTo(end);
        if (reach > want.length) {
            sendAtEdge(row, want, col, end, reach - want.length);
        } else {
            sendAt(row, col, want, col, end, false);
        }
        covered = Math.min(reach, want.length);
        if (covered > end) {
            shown.forget(end, covered);
        }
        return end;
    }

    private void sendAtEdge(int row, long[] want, int col, int end, int excess) {
        boolean mayBeMosh = !out.can().repeat();
        if (mayBeMosh && col == want.length - 2 && clusters.turnsWide(want[col])) {
            // Its wide part would stay in the last column, which makes mosh scroll the terminal around it.
            cursor.moveTo(row, col, Cursor.NO_CELLS);
            clusters.sendStart(want[col]);
            cursor.forgetColumn();
            return;
        }
        int left = out.can().shifting() ? room.borrow(row, want, col, excess) : 0;
        sendAt(row, col - left, want, col, end, left < excess);
        if (left > 0) {
            room.giveBack(row, want, end - left);
        }
    }

    private void sendAt(int row, int col, long[] cells, int from, int to, boolean mayWrap) {
        cursor.moveTo(row, col, Cursor.NO_CELLS);
        pen.use(Cell.style(cells[from]));
        out.put(mayWrap ? "\033[?7l" : "");
        for (int next = from; next < to; next += Cell.width(cells[next])) {
            clusters.send(cells[next]);
        }
        out.put(mayWrap ? "\033[?7h" : "");
        cursor.forgetColumn();
    }
}
