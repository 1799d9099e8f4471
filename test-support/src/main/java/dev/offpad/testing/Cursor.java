package dev.offpad.testing;

/** The model's cursor and the margins that bind it. Bottom and right are exclusive. */
final class Cursor {
    private final int rows;
    private final int cols;
    private int row;
    private int col;
    private boolean waitsToWrap;
    private int top;
    private int bottom;
    private int left;
    private int right;

    Cursor(int rows, int cols) {
        this.rows = rows;
        this.cols = cols;
        bottom = rows;
        right = cols;
    }

    int row() {
        return row;
    }

    int col() {
        return col;
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    int left() {
        return left;
    }

    int right() {
        return right;
    }

    boolean waitsToWrap() {
        return waitsToWrap;
    }

    /** The column at which text from here would wrap. */
    int lineEnd() {
        return col < right ? right : cols;
    }

    void moveTo(int newRow, int newCol) {
        row = Math.max(0, Math.min(rows - 1, newRow));
        col = Math.max(0, Math.min(cols - 1, newCol));
        waitsToWrap = false;
    }

    void moveBy(int down, int across) {
        requireSettled();
        int fromRow = row;
        int fromCol = col;
        moveTo(row + down, col + across);
        // xterm stops at a margin that it meets from this side, and libvterm does not.
        Rejection.unless(
                !leaves(fromRow, row, top, bottom) && !leaves(fromCol, col, left, right),
                "a relative move across a margin");
    }

    void carriageReturn() {
        // xterm returns to the margin, and libvterm to the edge.
        Rejection.unless(left == 0 || col < left, "a carriage return while a left margin is set");
        moveTo(row, 0);
    }

    /** Steps over text that ends before this column. */
    void advanceTo(int end) {
        waitsToWrap = end == lineEnd();
        col = waitsToWrap ? end - 1 : end;
    }

    void setRowMargins(int newTop, int newBottom) {
        Rejection.unless(isSpan(newTop, newBottom, rows), "a scroll region must have two rows, all on the screen");
        top = newTop;
        bottom = newBottom;
        moveTo(0, 0);
    }

    void setColumnMargins(int newLeft, int newRight) {
        Rejection.unless(isSpan(newLeft, newRight, cols), "margins must enclose two columns, all on the screen");
        left = newLeft;
        right = newRight;
        moveTo(0, 0);
    }

    void dropColumnMargins() {
        left = 0;
        right = cols;
    }

    void requireSettled() {
        Rejection.unless(!waitsToWrap, "the cursor waits to wrap");
    }

    void requireInsideMargins() {
        Rejection.unless(
                row >= top && row < bottom && col >= left && col < right, "the cursor is outside the scroll region");
    }

    private static boolean leaves(int from, int to, int start, int end) {
        return (from >= start && to < start) || (from < end && to >= end);
    }

    private static boolean isSpan(int start, int end, int size) {
        return end <= size && end - start >= Math.min(2, size);
    }
}
