package dev.offpad.draw;

import java.util.Arrays;

/** A window's dirty range for each line. Staging copies these ranges alone, so overlapping windows depend on them. */
final class TouchedRanges implements TouchedLines {
    private final int cols;
    private final char[] from;
    private final char[] to;

    // No row outside these is touched.
    private int top;
    private int bottom;

    /** As after an erase, when the drawing that follows can add nothing. */
    private boolean allTouched;

    TouchedRanges(int rows, int cols) {
        this.cols = cols;
        from = new char[rows];
        to = new char[rows];
        touchRows(0, rows);
    }

    @Override
    public void touch(int row, int fromCol, int toCol) {
        if (allTouched) {
            return;
        }
        to[row] = (char) Math.max(to[row], toCol);
        if (fromCol < from[row]) {
            from[row] = (char) fromCol;
            top = Math.min(top, row);
            bottom = Math.max(bottom, row + 1);
        }
    }

    @Override
    public void touchRows(int fromRow, int toRow) {
        Arrays.fill(from, fromRow, toRow, (char) 0);
        Arrays.fill(to, fromRow, toRow, (char) cols);
        top = Math.min(top, fromRow);
        bottom = Math.max(bottom, toRow);
        allTouched |= toRow - fromRow == from.length;
    }

    @Override
    public void untouchRows(int fromRow, int toRow) {
        allTouched = false;
        for (int row = Math.max(top, fromRow); row < Math.min(bottom, toRow); row++) {
            from[row] = Character.MAX_VALUE;
            to[row] = 0;
        }
        if (fromRow <= top && toRow >= bottom) {
            top = Integer.MAX_VALUE;
            bottom = 0;
        }
    }

    @Override
    public int next(int fromRow, int end) {
        for (int row = Math.max(top, fromRow); row < Math.min(bottom, end); row++) {
            if (to[row] != 0) {
                return row;
            }
        }
        return end;
    }

    @Override
    public int endOfRun(int row) {
        return row + 1;
    }

    @Override
    public int from(int row) {
        return from[row];
    }

    @Override
    public int to(int row) {
        return to[row];
    }
}
