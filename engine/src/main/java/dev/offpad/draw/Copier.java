package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.grid.Grid;

/**
 * Copies a rectangle from one view to another, or to itself, as if it were read whole first. Only cells that differ are
 * written, and rows that neither view has written are not looked at. Callers have checked all arguments.
 */
public final class Copier {
    /** Up to this many rows are copied without asking which of them are written. */
    private static final int FEW_ROWS = 32;

    private final View target;
    private final CellTables tables;

    /** Only compared with, so a sweep need not see it. */
    private long[] present = {};

    // The copy in progress.
    private View source;
    private int sourceTop;
    private int sourceLeft;
    private int top;
    private int left;
    private int cols;
    private boolean overlays;
    private boolean changed;

    public Copier(View target) {
        this.target = target;
        source = target;
        tables = target.workspace().tables();
    }

    /** Sets the cell from which the next copy reads. */
    public Copier from(View view, int row, int col) {
        source = view;
        sourceTop = row;
        sourceLeft = col;
        return this;
    }

    /** As in ncurses, a change to any cell touches all of the rectangle's lines. */
    public void copy(int targetTop, int targetLeft, int rows, int width, boolean skipSpaces) {
        top = targetTop;
        left = targetLeft;
        cols = width;
        overlays = skipSpaces;
        changed = false;
        if (present.length < cols) {
            present = new long[cols];
        }
        try {
            if (source.grid() == target.grid()) {
                reserveTargets(rows);
            }
            copyRows(0, rows, target.gridRow() + top > source.gridRow() + sourceTop);
        } finally {
            source = target;
            if (changed) {
                target.touched().touchRows(top, top + rows);
            }
        }
    }

    /** Within one grid a copy may overwrite its source, so it must not be refused halfway. */
    private void reserveTargets(int rows) {
        Grid grid = source.grid();
        int end = sourceTop + rows;
        for (int row = source.nextWritten(sourceTop); row < end; row = source.nextWritten(row + 1)) {
            int stored = Math.min(cols, grid.extent(source.gridRow() + row) - source.gridCol() - sourceLeft);
            if (stored > 0) {
                long targetRow = (long) target.gridRow() + top + row - sourceTop;
                grid.reserve(targetRow, targetRow + 1, target.gridCol() + left + stored);
            }
        }
    }

    /** Halving lets a copy that must start at the bottom skip unwritten rows too. */
    private void copyRows(int from, int to, boolean bottomFirst) {
        if (to - from <= FEW_ROWS) {
            for (int done = 0; done < to - from; done++) {
                copyRow(bottomFirst ? to - 1 - done : from + done);
            }
        } else if (mayChange(from, to)) {
            int middle = (from + to) >>> 1;
            copyRows(bottomFirst ? middle : from, bottomFirst ? to : middle, bottomFirst);
            copyRows(bottomFirst ? from : middle, bottomFirst ? middle : to, bottomFirst);
        }
    }

    private boolean mayChange(int from, int to) {
        if (source.nextWritten(sourceTop + from) < sourceTop + to) {
            return true;
        }
        return !overlays
                && (source.grid().blank() != target.grid().blank() || target.nextWritten(top + from) < top + to);
    }

    private void copyRow(int row) {
        long[] wanted = target.workspace().scratchRow(cols);
        source.read(sourceTop + row, sourceLeft, sourceLeft + cols, wanted, 0);
        target.read(top + row, left, left + cols, present, 0);
        // Reading shows half a wide character as a space, but a space that is copied there must still replace it.
        present[0] = target.get(top + row, left);
        present[cols - 1] = target.get(top + row, left + cols - 1);
        if (!overlays) {
            writeDifference(wanted, row, 0, cols);
            return;
        }
        for (int start = 0, end; start < cols; start = end + 1) {
            for (end = start; end < cols && Cell.glyph(wanted[end]) != Cell.BLANK; end++) {
                wanted[end] = overBackground(wanted[end]);
            }
            writeDifference(wanted, row, start, end);
        }
    }

    private void writeDifference(long[] wanted, int row, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && wanted[start] == present[start]) {
            start++;
        }
        while (start < end && wanted[end - 1] == present[end - 1]) {
            end--;
        }
        if (start < end) {
            target.write(top + row, left + start, wanted, start, end - start);
            changed = true;
        }
    }

    private long overBackground(long cell) {
        long blank = target.caret().blank();
        return blank == Cell.BLANK ? cell : tables.rebased(cell, Cell.BLANK, blank);
    }
}
