package dev.offpad.grid;

/** Moves rectangles of cells, within a grid and between grids. Unwritten rows cost nothing. */
public final class GridMover {
    private GridMover() {}

    /** Moves a rectangle's cells up by {@code lines}, or down if negative, and fills what that leaves with a style. */
    public static void scroll(Grid grid, int top, int bottom, int left, int right, int lines, long fill) {
        int distance = (int) Math.min(Math.abs((long) lines), bottom - top);
        if (right - left == grid.cols() && distance < bottom - top) {
            RowScroller.scroll(grid, top, bottom, lines, fill);
            return;
        }
        // Memory is taken first, so that a refusal does not leave the rectangle half moved.
        int exposed = lines > 0 ? bottom - distance : top;
        if (fill != grid.blank()) {
            grid.reserve(exposed, exposed + distance, right);
        }
        if (distance < bottom - top) {
            int first = lines > 0 ? top : bottom - 1;
            int end = lines > 0 ? exposed : exposed + distance - 1;
            reserveTargets(grid, first, end, left, right, lines);
            moveCells(grid, first, end, left, right, lines);
        }
        grid.fill(exposed, exposed + distance, left, right, fill);
    }

    /** Copies a rectangle of {@code source} to the top left of {@code target}, which has the same blank. */
    public static void copy(Grid source, int top, int left, int rows, int cols, Grid target) {
        int bottom = top + rows;
        long[] buffer = source.storage.scratchRow(cols);
        for (int row = source.nextWritten(top, bottom); row < bottom; row = source.nextWritten(row + 1, bottom)) {
            int count = source.readStored(row, left, left + cols, buffer, 0) - left;
            if (count > 0) {
                target.write(row - top, 0, buffer, 0, count);
            }
        }
    }

    private static void reserveTargets(Grid grid, int first, int end, int left, int right, int lines) {
        RowStore store = grid.store();
        int step = Integer.signum(lines);
        long sourceEnd = (long) end + lines;
        long source = store.findWritten((long) first + lines, sourceEnd, step);
        for (; source != sourceEnd; source = store.findWritten(source + step, sourceEnd, step)) {
            int extent = store.extent(source);
            if (extent > left) {
                grid.reserve(source - lines, source - lines + 1, Math.min(extent, right));
            }
        }
    }

    /** Every row that has something to take or to lose is written by now, and gets one bulk copy. */
    private static void moveCells(Grid grid, int first, int end, int left, int right, int lines) {
        RowStore store = grid.store();
        long[] cells = grid.storage.scratchRow(right - left);
        int step = Integer.signum(lines);
        long target = store.findWritten(first, end, step);
        for (; target != end; target = store.findWritten(target + step, end, step)) {
            int stored = grid.readStored((int) target + lines, left, right, cells, 0);
            if (stored > left) {
                grid.write((int) target, left, cells, 0, stored - left);
            }
            if (stored < right) {
                grid.fill((int) target, stored, right, grid.blank());
            }
        }
    }
}
