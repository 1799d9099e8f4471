package dev.offpad.draw;

import java.util.Arrays;

/**
 * A pad's touched lines, as runs, so that their cost does not grow with the pad. They only answer questions: a pad is
 * staged by the stamps and dirty ranges of its grid's rows, which see the writes of every view.
 */
final class TouchedRuns implements TouchedLines {
    private final int cols;

    /** Ascending: where the first run starts, where it ends, where the second starts, and so on. */
    private int[] edges = new int[8];

    private int count;

    TouchedRuns(int rows, int cols) {
        this.cols = cols;
        touchRows(0, rows);
    }

    @Override
    public void touch(int row, int from, int to) {
        if (!isInsideRun(edgesUpTo(row))) {
            touchRows(row, row + 1);
        }
    }

    @Override
    public void touchRows(int top, int bottom) {
        set(top, bottom, true);
    }

    @Override
    public void untouchRows(int top, int bottom) {
        set(top, bottom, false);
    }

    @Override
    public int next(int row, int end) {
        int passed = edgesUpTo(row);
        return Math.min(end, isInsideRun(passed) ? row : passed < count ? edges[passed] : end);
    }

    @Override
    public int endOfRun(int row) {
        return edges[edgesUpTo(row)];
    }

    @Override
    public int from(int row) {
        return 0;
    }

    @Override
    public int to(int row) {
        return cols;
    }

    private void set(int top, int bottom, boolean touched) {
        if (top >= bottom) {
            return;
        }
        int before = edgesUpTo(top - 1);
        int after = edgesUpTo(bottom);
        boolean edgeAtTop = isInsideRun(before) != touched;
        boolean edgeAtBottom = isInsideRun(after) != touched;
        int rest = before + (edgeAtTop ? 1 : 0) + (edgeAtBottom ? 1 : 0);
        if (rest != after) {
            if (count + 2 > edges.length) {
                edges = Arrays.copyOf(edges, edges.length * 2);
            }
            System.arraycopy(edges, after, edges, rest, count - after);
            count += rest - after;
        }
        if (edgeAtTop) {
            edges[before] = top;
        }
        if (edgeAtBottom) {
            edges[rest - 1] = bottom;
        }
    }

    private int edgesUpTo(int row) {
        // A log is written, and mostly viewed, at its end.
        if (count >= 2 && row >= edges[count - 2]) {
            return row >= edges[count - 1] ? count : count - 1;
        }
        int found = Arrays.binarySearch(edges, 0, count, row);
        return found < 0 ? -found - 1 : found + 1;
    }

    private static boolean isInsideRun(int edgesPassed) {
        return (edgesPassed & 1) == 1;
    }
}
