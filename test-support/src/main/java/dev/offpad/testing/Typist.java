package dev.offpad.testing;

/** Puts text at the cursor, and lets the last character grow by the code points that join it. */
final class Typist {
    private final Widths widths = new Widths();
    private final Grid grid;
    private final Cursor cursor;

    /** The character just written, or empty once anything has moved. */
    private String open = "";

    private int openCol;
    private Look openLook = Look.PLAIN;

    Typist(Grid grid, Cursor cursor) {
        this.grid = grid;
        this.cursor = cursor;
    }

    void type(int codePoint, Look pen, boolean asClusters, boolean wraps) {
        boolean joins =
                !open.isEmpty() && (asClusters ? widths.joins(open, codePoint) : Widths.ofCodePoint(codePoint) == 0);
        if (joins) {
            Rejection.unless(pen.equals(openLook), "the look changed inside a cluster");
            open += Character.toString(codePoint);
        } else {
            Rejection.unless(Widths.ofCodePoint(codePoint) > 0, "a zero-width character that joins nothing");
            if (wraps) {
                cursor.requireSettled();
            }
            open = Character.toString(codePoint);
            openCol = cursor.col();
            openLook = pen;
        }
        place(asClusters ? Widths.ofCluster(open) : Widths.ofCodePoint(open.codePointAt(0)), wraps);
    }

    void closeCluster() {
        open = "";
    }

    private void place(int width, boolean wraps) {
        cursor.moveTo(cursor.row(), openCol);
        int lineEnd = cursor.lineEnd();
        if (openCol + width <= lineEnd) {
            grid.put(cursor.row(), openCol, new ModelCell(open, width, openLook));
            cursor.advanceTo(openCol + width);
        } else {
            Rejection.unless(!wraps, "a wide character in the last column");
            grid.fill(cursor.row(), openCol, lineEnd, ModelCell.BROKEN);
            cursor.advanceTo(lineEnd);
        }
    }
}
