package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.text.Graphemes;

/**
 * Makes room at the right edge for a cluster that a terminal may draw past it, by deleting characters before it for a
 * moment. Switching wrapping off is not enough: tmux then joins a mark in the last column to the cell before, GNU
 * screen still wraps after a wide character, and mosh passes one on in the last column.
 */
final class EdgeRoom {
    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final Clusters clusters;

    /** The columns of the deleted characters, from right to left. */
    private final int[] borrowed = new int[2 * Graphemes.MAX_LENGTH];

    private int count;

    EdgeRoom(Output out, Pen pen, Cursor cursor, Clusters clusters) {
        this.out = out;
        this.pen = pen;
        this.cursor = cursor;
        this.clusters = clusters;
    }

    /** Moves the line from {@code start} on to the left, by about what is needed if it can, and returns how far. */
    int borrow(int row, long[] cells, int start, int needed) {
        int freed = 0;
        for (int col = start - 1; col >= 0 && freed < needed && count < borrowed.length; col--) {
            if (standsAlone(cells, col)) {
                cursor.shiftAt(row, col, Cursor.NO_CELLS, Cell.width(cells[col]));
                borrowed[count++] = col;
                freed += Cell.width(cells[col]);
            }
        }
        return freed;
    }

    /** Moves it back, without what lies from {@code end} on. */
    void giveBack(int row, long[] cells, int end) {
        // Terminals disagree on what becomes of a wide character that is pushed half off the edge.
        out.reserve(Output.STEP + cells.length - end);
        cursor.moveTo(row, end, Cursor.NO_CELLS);
        out.repeat(' ', cells.length - end);
        cursor.advanceTo(cells.length);
        while (count > 0) {
            int col = borrowed[--count];
            long cell = cells[col];
            cursor.shiftAt(row, col, Cursor.NO_CELLS, -Cell.width(cell));
            pen.use(Cell.style(Cell.isEmpty(cell) ? Cell.upright(cell) : cell));
            clusters.send(cell);
            cursor.advanceTo(col + Cell.width(cell));
        }
    }

    private boolean standsAlone(long[] cells, int col) {
        long cell = cells[col];
        return !Cell.isTail(cell) && !Cell.isDisputed(cell) && !(col > 0 && clusters.continues(cells[col - 1], cell));
    }
}
