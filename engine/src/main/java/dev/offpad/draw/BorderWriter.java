package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;

/** Draws the outline of a rectangle in the caret's style, joined to the lines that a view already has. */
public final class BorderWriter {
    private BorderWriter() {}

    /** Draws what the view has of a rectangle that is not empty. */
    public static void write(View view, int top, int left, int bottom, int right, int weight, boolean rounded) {
        int from = Math.max(0, left);
        int to = Math.min(right, view.cols());
        int firstRow = Math.max(0, top);
        int endRow = Math.min(bottom, view.rows());
        if (from >= to || firstRow >= endRow) {
            return;
        }
        if (from == left || to == right) {
            view.grid().checkRoomFor(endRow - firstRow, view.gridCol() + (to == right ? to : from + 1));
        }
        for (int row = firstRow; row < endRow; row++) {
            boolean across = row == top || row == bottom - 1;
            int upright = (row > top ? Junctions.UP : 0) | (row < bottom - 1 ? Junctions.DOWN : 0);
            for (int col = from; col < to; col = across ? col + 1 : Math.max(col + 1, right - 1)) {
                int level = (col > left ? Junctions.LEFT : 0) | (col < right - 1 ? Junctions.RIGHT : 0);
                int arms = (across ? level : 0) | (col == left || col == right - 1 ? upright : 0);
                if (arms != 0) {
                    join(view, row, col, arms, weight, rounded);
                }
            }
        }
    }

    private static void join(View view, int row, int col, int arms, int weight, boolean rounded) {
        CellTables tables = view.workspace().tables();
        long present = view.get(row, col);
        char joined = Junctions.join(Cell.isCluster(present) ? ' ' : Cell.codePoint(present), arms, weight, rounded);
        view.fill(
                row,
                col,
                col + 1,
                tables.cell(Cell.of(joined, Cell.BLANK), view.caret().style()));
    }
}
