package dev.offpad.grid;

import static dev.offpad.cell.TablesIntegrity.require;

import dev.offpad.cell.Cell;
import dev.offpad.cell.TablesIntegrity;

/** Checks the rows of a grid: their cells, their wide characters, and that something keeps their entries. */
public final class GridIntegrity {
    private GridIntegrity() {}

    /** The grid must have finished drawing before {@code tables} was made. */
    public static void check(Grid grid, TablesIntegrity tables) {
        RowStore store = grid.store();
        int rows = grid.rows();
        for (int row = store.selectNext(0, rows); row < rows; row = store.selectNext(row + 1, rows)) {
            checkRow(store.current, tables);
        }
    }

    private static void checkRow(Row row, TablesIntegrity tables) {
        long before = Cell.BLANK;
        for (int col = 0; col < row.extent(); col++) {
            long cell = row.get(col);
            tables.checkCell(cell);
            require(Cell.isWide(before) ? cell == Cell.tailOf(before) : !Cell.isTail(cell), "a lone half", cell);
            require(row.custody() != Row.PLAIN || !Cell.isInterned(cell), "a plain row has an entry", cell);
            if (row.custody() != Row.HOLDING) {
                tables.checkMarked(cell);
            } else if (Cell.isCluster(cell) || Cell.style(cell) != Cell.style(before)) {
                tables.countHold(cell);
            }
            before = cell;
        }
        require(!Cell.isWide(before), "a row ends in a first half", before);
    }
}
