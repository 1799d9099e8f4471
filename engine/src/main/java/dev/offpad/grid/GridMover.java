package dev.offpad.grid;

import dev.offpad.memory.Arena;

/** Moves rectangles of cells, within a grid and between grids. Unwritten rows cost nothing. */
public final class GridMover {
    private long[] buffer = new long[0];

    /** A buffer of at least {@code length} cells, which the next call of this mover may overwrite. */
    public long[] buffer(int length) {
        if (buffer.length < length) {
            buffer = new long[length];
        }
        return buffer;
    }

    /** Moves a rectangle's cells up by {@code lines}, or down if negative, and fills what that leaves with a style. */
    public void scroll(Grid grid, int top, int bottom, int left, int right, int lines, long fill) {
        int distance = (int) Math.min(Math.abs((long) lines), bottom - top);
        int exposed = lines > 0 ? bottom - distance : top;
        int lost = lines > 0 ? top : bottom - distance;
        boolean wholeRows = right - left == grid.cols();
        if (fill != grid.blank()) {
            grid.reserve(exposed, exposed + distance);
            if (wholeRows) { // These take their memory along, so the exposed rows will need that of the lost ones.
                grid.reserve(lost, lost + distance);
            }
        }
        if (distance == bottom - top) {
            grid.fill(top, bottom, left, right, fill);
            return;
        }
        if (wholeRows && bottom - top == grid.rows()) {
            grid.turn(lines);
        } else {
            reserveTargets(grid, top, bottom, left, lines, wholeRows);
            grid.fill(lost, lost + distance, left, right, grid.blank());
            move(grid, top, bottom, left, right, lines);
        }
        grid.fill(exposed, exposed + distance, left, right, fill);
    }

    /** Copies a rectangle of {@code source} to the top left of {@code target}, which has the same blank. */
    public void copy(Grid source, int top, int left, int rows, int cols, Grid target) {
        int bottom = top + rows;
        for (int row = source.nextWritten(top, bottom); row < bottom; row = source.nextWritten(row + 1, bottom)) {
            int count = source.read(row, left, left + cols, buffer(cols), 0) - left;
            if (count > 0) {
                target.write(row - top, 0, buffer, 0, count);
            }
        }
    }

    // Memory is taken first, so that a refusal does not leave the rectangle half moved.
    private static void reserveTargets(Grid grid, int top, int bottom, int left, int lines, boolean wholeRows) {
        RowIndex index = grid.rearrange(top, bottom);
        int step = Integer.signum(lines);
        int end = lines > 0 ? bottom : top - 1;
        int row = index.findWritten((lines > 0 ? top : bottom - 1) + lines, end, step);
        for (; row != end; row = index.findWritten(row + step, end, step)) {
            if (wholeRows) {
                index.reserve(row - lines);
            } else if (grid.extent(row) > left) {
                grid.reserve(row - lines, row - lines + 1);
            }
        }
    }

    /** Each row moves to one that is blank by then, and leaves a blank one. */
    private void move(Grid grid, int top, int bottom, int left, int right, int lines) {
        RowIndex index = grid.rearrange(top, bottom);
        boolean wholeRows = right - left == grid.cols();
        int step = Integer.signum(lines);
        int end = lines > 0 ? bottom : top - 1;
        int row = index.findWritten((lines > 0 ? top : bottom - 1) + lines, end, step);
        for (; row != end; row = index.findWritten(row + step, end, step)) {
            if (wholeRows) {
                index.set(row - lines, index.get(row));
                index.set(row, Arena.NONE);
            } else {
                moveCells(grid, row, row - lines, left, right);
            }
        }
    }

    private void moveCells(Grid grid, int source, int target, int left, int right) {
        int count = grid.read(source, left, right, buffer(right - left), 0) - left;
        if (count > 0) {
            grid.write(target, left, buffer, 0, count);
            grid.fill(source, left, right, grid.blank());
        }
    }
}
