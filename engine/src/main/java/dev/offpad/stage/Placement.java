package dev.offpad.stage;

/** Which cells of a surface go where on the screen. It has no rows until it is first set. */
public final class Placement {
    public static final int OUTSIDE = -1;

    int padRow;
    int padCol;
    int top;
    int left;
    int rows;
    int cols;

    public void set(int newPadRow, int newPadCol, int newTop, int newLeft, int newRows, int newCols) {
        padRow = newPadRow;
        padCol = newPadCol;
        top = newTop;
        left = newLeft;
        rows = newRows;
        cols = newCols;
    }

    /** The surface's row on a row of the screen. It may have shrunk to {@code surfaceRows} since it was placed. */
    public int rowAt(int screenRow, int surfaceRows) {
        return carry(screenRow, top, padRow, Math.min(rows, surfaceRows - padRow));
    }

    public int colAt(int screenCol, int surfaceCols) {
        return carry(screenCol, left, padCol, Math.min(cols, surfaceCols - padCol));
    }

    public int screenRowOf(int row, int surfaceRows) {
        return carry(row, padRow, top, Math.min(rows, surfaceRows - padRow));
    }

    public int screenColOf(int col, int surfaceCols) {
        return carry(col, padCol, left, Math.min(cols, surfaceCols - padCol));
    }

    void set(Placement other) {
        set(other.padRow, other.padCol, other.top, other.left, other.rows, other.cols);
    }

    boolean coversSameAreaAs(Placement other) {
        return top == other.top && left == other.left && rows == other.rows && cols == other.cols;
    }

    private static int carry(int index, int from, int to, int length) {
        return index >= from && index - from < length ? index - from + to : OUTSIDE;
    }
}
