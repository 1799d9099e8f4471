package dev.offpad.stage;

/** Which cells of a pad go where on the screen. It has no rows until it is first set. */
final class Placement {
    int padRow;
    int padCol;
    int top;
    int left;
    int rows;
    int cols;

    void set(int newPadRow, int newPadCol, int newTop, int newLeft, int newRows, int newCols) {
        padRow = newPadRow;
        padCol = newPadCol;
        top = newTop;
        left = newLeft;
        rows = newRows;
        cols = newCols;
    }

    void set(Placement other) {
        set(other.padRow, other.padCol, other.top, other.left, other.rows, other.cols);
    }

    boolean startsWhere(Placement other) {
        return top == other.top && left == other.left;
    }

    boolean coversSameAreaAs(Placement other) {
        return startsWhere(other) && rows == other.rows && cols == other.cols;
    }
}
