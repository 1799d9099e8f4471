package dev.offpad.grid;

/**
 * Scrolls whole rows without moving a cell. Either the rows inside the range trade places, or the whole grid turns and
 * those outside it go back to where they were, whichever side has fewer that are written. So a header above a million
 * lines costs one row, and so does inserting a line near either end.
 *
 * <p>Memory is taken first, so that a refusal does not leave the rows half moved: each row that will be moved to is
 * made, empty if need be. The empty ones are released at the end.
 */
final class RowScroller {
    private RowScroller() {}

    /** Moves a range of rows up by fewer than it has, or down if negative, and fills those exposed with a style. */
    static void scroll(Grid grid, int top, int bottom, int lines, long fill) {
        RowStore store = grid.store();
        int rows = grid.rows();
        int distance = Math.abs(lines);
        int lost = lines > 0 ? top : bottom - distance;
        if (bottom - top == rows && fill == grid.blank()) {
            // A log that is followed: there is nothing to move, and nothing to take memory for.
            grid.fill(lost, lost + distance, 0, grid.cols(), fill);
            store.turn(lines);
            grid.changes().turn(lines, rows);
            return;
        }
        int kept = lines > 0 ? top + distance : top;
        int keptEnd = kept + bottom - top - distance;
        int exposed = lines > 0 ? bottom - distance : top;
        boolean turns = hasFewerOutside(store, top, bottom, rows);
        long turn = turns ? lines : 0;

        try {
            if (turns) {
                makeTargets(grid, 0, top, lines);
                makeTargets(grid, bottom, rows, lines);
            } else {
                makeTargets(grid, kept, keptEnd, -lines);
            }
            if (fill != grid.blank()) {
                grid.checkRoomFor(distance, grid.cols());
                grid.reserve(exposed + turn, exposed + turn + distance, 0);
                store.stock(distance, grid.cols());
            }
        } catch (RuntimeException refused) {
            releaseEmpty(store, -distance, (long) rows + distance);
            throw refused;
        }

        empty(grid, lost, lost + distance);
        if (turns) {
            move(store, 0, top, lines);
            move(store, bottom, rows, lines);
            store.turn(lines);
        } else {
            move(store, kept, keptEnd, -lines);
        }
        if (bottom - top == rows) {
            grid.changes().turn(lines, rows);
        } else {
            grid.changes().add(top, bottom);
        }
        if (fill != grid.blank()) {
            grid.fill(exposed, exposed + distance, 0, grid.cols(), fill);
        }

        if (turns) {
            releaseEmpty(store, -Math.max(0L, lines), top + Math.max(0L, -lines));
            releaseEmpty(store, bottom - Math.max(0L, lines), rows + Math.max(0L, -lines));
        } else {
            releaseEmpty(store, top, bottom);
        }
    }

    /** Counts both sides in step, which takes as long as the smaller. */
    private static boolean hasFewerOutside(RowStore store, int top, int bottom, int rows) {
        long outside = -1;
        for (long inside = top; ; inside++) {
            outside = store.findWritten(outside + 1, Math.max(outside + 1, top), 1);
            outside = outside < top ? outside : store.findWritten(Math.max(outside, bottom), rows, 1);
            if (outside == rows) {
                return true;
            }
            inside = store.findWritten(inside, bottom, 1);
            if (inside == bottom) {
                return false;
            }
        }
    }

    // Against the direction of the move, here and below, so that each row moves to one that is done with.
    private static void makeTargets(Grid grid, long top, long bottom, int down) {
        RowStore store = grid.store();
        int step = -Integer.signum(down);
        long end = down < 0 ? bottom : top - 1;
        long row = store.findWritten(down < 0 ? top : bottom - 1, end, step);
        for (; row != end; row = store.findWritten(row + step, end, step)) {
            if (store.extent(row) > 0) {
                grid.reserve(row + down, row + down + 1, 0);
            }
        }
    }

    private static void move(RowStore store, long top, long bottom, int down) {
        int step = -Integer.signum(down);
        long end = down < 0 ? bottom : top - 1;
        long row = store.findWritten(down < 0 ? top : bottom - 1, end, step);
        for (; row != end; row = store.findWritten(row + step, end, step)) {
            if (store.extent(row) > 0) {
                store.swap(row, row + down);
            }
        }
    }

    private static void empty(Grid grid, int top, int bottom) {
        RowStore store = grid.store();
        for (long row = store.findWritten(top, bottom, 1); row < bottom; row = store.findWritten(row + 1, bottom, 1)) {
            grid.empty(row);
        }
    }

    private static void releaseEmpty(RowStore store, long top, long bottom) {
        for (long row = store.findWritten(top, bottom, 1); row < bottom; row = store.findWritten(row + 1, bottom, 1)) {
            if (store.extent(row) == 0) {
                store.release(row);
            }
        }
    }
}
