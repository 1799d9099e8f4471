package dev.offpad.encode;

import dev.offpad.cell.Cell;

/**
 * The terminal's cursor and scroll region, and the shortest way to move the cursor.
 *
 * <p>A move is one of four plans: absolute; or a vertical step that starts from where the cursor is, from the first
 * column, or from the target's column. Short steps right send the cells that are already there again. Inline, where
 * nobody knows the screen row of the first line, no plan names a row.
 */
final class Cursor {
    /** Stands for a row's cells where none may be sent again. */
    static final long[] NO_CELLS = {};

    private static final int UNKNOWN = -1;
    private static final int IMPOSSIBLE = 1000;

    /** Up to this many single steps are no longer than a command. */
    private static final int FEW_STEPS = 3;

    private final Output out;
    private final Pen pen;
    private final boolean inline;
    private int rows;
    private int cols;
    private int row = UNKNOWN;
    private int col = UNKNOWN;
    private int regionTop;
    private int regionBottom;

    Cursor(Output out, Pen pen, boolean inline) {
        this.out = out;
        this.pen = pen;
        this.inline = inline;
    }

    boolean isInline() {
        return inline;
    }

    int rows() {
        return rows;
    }

    int cols() {
        return cols;
    }

    int row() {
        return row;
    }

    /** The column, or a negative number if it is not known. */
    int col() {
        return col;
    }

    int regionTop() {
        return regionTop;
    }

    int regionBottom() {
        return regionBottom;
    }

    /** Takes up a terminal whose scroll region is the whole screen. */
    void startOver(int screenRows, int screenCols) {
        rows = screenRows;
        cols = screenCols;
        regionTop = 0;
        regionBottom = rows;
        forget();
    }

    void forget() {
        row = UNKNOWN;
        col = UNKNOWN;
    }

    /** Records that the cursor is at the start of a row. */
    void startRow(int newRow) {
        row = newRow;
        col = 0;
    }

    void forgetColumn() {
        col = UNKNOWN;
    }

    /** Records that text has been sent, up to a column, and returns that. */
    int advanceTo(int newCol) {
        // The cursor waits to wrap after the last column, and terminals disagree on relative moves from there.
        col = newCol < cols ? newCol : UNKNOWN;
        return newCol;
    }

    /** For commands that work anywhere, but on which terminals disagree while the cursor waits to wrap. */
    void stopWaitingToWrap() {
        if (row != UNKNOWN && col == UNKNOWN) {
            out.put('\r');
            col = 0;
        }
    }

    boolean isInRegion(int someRow) {
        return someRow >= regionTop && someRow < regionBottom;
    }

    void setRegion(int top, int bottom) {
        if (top == regionTop && bottom == regionBottom) {
            return;
        }
        if (top == 0 && bottom == rows) {
            out.put("\033[r");
        } else {
            out.command(top + 1, bottom, 'r');
        }
        regionTop = top;
        regionBottom = bottom;
        forget();
    }

    /** {@code cells} are what the target row shows to the left of the target. */
    void moveTo(int toRow, int toCol, long[] cells) {
        if (toRow != row || toCol != col) {
            move(toRow, toCol, cells);
            row = toRow;
            col = toCol;
        }
    }

    /** Moves there and deletes cells, or inserts them if negative. Some terminals do so only in the scroll region. */
    void shiftAt(int toRow, int toCol, long[] cells, int leftwards) {
        out.reserve(Output.STEP);
        if (!isInRegion(toRow)) {
            setRegion(0, rows);
        }
        moveTo(toRow, toCol, cells);
        pen.prepareToExposeBlanks();
        out.command(Math.abs(leftwards), leftwards > 0 ? 'P' : '@');
    }

    /** Moves only if that is a few steps to the right, over cells that the pen can send again. */
    void stepIfNear(int toRow, int toCol, long[] cells) {
        if (toRow == row && col < toCol && col != UNKNOWN && isStepwiseShorter(col, toCol, cells)) {
            sendAgain(col, toCol, cells);
            col = toCol;
        }
    }

    private void move(int toRow, int toCol, long[] cells) {
        if (toRow == row && col != UNKNOWN && isStepwiseShorter(col, toCol, cells) && toCol > 0) {
            moveHorizontally(col, toCol, cells);
            return;
        }
        int cellAddress = toCol == 0 ? Output.commandLength(toRow + 1) : 4 + digitsOf(toRow) + digitsOf(toCol);
        int absolute = inline ? IMPOSSIBLE : cellAddress;
        if (row == UNKNOWN) {
            moveAbsolutely(toRow, toCol);
            return;
        }
        int vertical = verticalCost(toRow, false);
        int relative = col == UNKNOWN ? IMPOSSIBLE : vertical + horizontalCost(col, toCol, cells);
        boolean startIsFar = toCol > FEW_STEPS && out.can().shortMoves();
        int viaStart = startIsFar ? IMPOSSIBLE : 1 + verticalCost(toRow, true) + horizontalCost(0, toCol, cells);
        int viaColumn = out.can().shortMoves() ? Output.commandLength(toCol + 1) + vertical : IMPOSSIBLE;
        int best = Math.min(Math.min(absolute, relative), Math.min(viaStart, viaColumn));
        if (best == relative) {
            moveVertically(toRow, false);
            moveHorizontally(col, toCol, cells);
        } else if (best == viaStart) {
            out.put('\r');
            moveVertically(toRow, true);
            moveHorizontally(0, toCol, cells);
        } else if (best == absolute) {
            moveAbsolutely(toRow, toCol);
        } else {
            out.command(toCol + 1, 'G');
            moveVertically(toRow, false);
        }
    }

    private void moveAbsolutely(int toRow, int toCol) {
        if (toCol == 0) {
            out.command(toRow + 1, 'H');
        } else {
            out.command(toRow + 1, toCol + 1, 'H');
        }
    }

    private int verticalCost(int toRow, boolean inFirstColumn) {
        int steps = toRow == row ? 0 : singleStepsCost(toRow, inFirstColumn);
        return steps <= FEW_STEPS ? steps : Math.min(jumpCost(toRow), rowAddressCost(toRow));
    }

    private void moveVertically(int toRow, boolean inFirstColumn) {
        if (toRow == row) {
            return;
        }
        if (singleStepsCost(toRow, inFirstColumn) <= FEW_STEPS) {
            if (toRow > row) {
                out.repeat('\n', toRow - row);
            } else {
                out.put(Output.ESC);
                out.put('M');
            }
        } else if (jumpCost(toRow) <= rowAddressCost(toRow)) {
            out.command(Math.abs(toRow - row), toRow > row ? 'B' : 'A');
        } else {
            out.command(toRow + 1, 'd');
        }
    }

    private int singleStepsCost(int toRow, boolean inFirstColumn) {
        if (crossesMargin(toRow)) {
            return IMPOSSIBLE;
        }
        if (toRow > row) {
            return inFirstColumn || out.can().bareLineFeed() ? toRow - row : IMPOSSIBLE;
        }
        // In zellij, a reverse index does nothing outside the scroll region.
        return toRow == row - 1 && isInRegion(row) && out.can().scrolling() ? 2 : IMPOSSIBLE;
    }

    private int jumpCost(int toRow) {
        return crossesMargin(toRow) ? IMPOSSIBLE : Output.commandLength(Math.abs(toRow - row));
    }

    private int rowAddressCost(int toRow) {
        return out.can().shortMoves() && !inline ? Output.commandLength(toRow + 1) : IMPOSSIBLE;
    }

    /** A relative move stops at the margin ahead of it, or scrolls there. */
    private boolean crossesMargin(int toRow) {
        return toRow > row ? row < regionBottom && toRow >= regionBottom : row >= regionTop && toRow < regionTop;
    }

    private int horizontalCost(int from, int to, long[] cells) {
        int distance = Math.abs(to - from);
        return isStepwiseShorter(from, to, cells) ? distance : Output.commandLength(distance);
    }

    private void moveHorizontally(int from, int to, long[] cells) {
        if (!isStepwiseShorter(from, to, cells)) {
            out.command(Math.abs(to - from), to > from ? 'C' : 'D');
        } else if (to < from) {
            out.repeat('\b', from - to);
        } else {
            sendAgain(from, to, cells);
        }
    }

    private void sendAgain(int from, int to, long[] cells) {
        for (int next = from; next < to; next++) {
            out.put(Cell.codePoint(cells[next]));
        }
    }

    private boolean isStepwiseShorter(int from, int to, long[] cells) {
        if (Math.abs(to - from) > FEW_STEPS || (to > from && to > cells.length)) {
            return false;
        }
        for (int next = from; next < to; next++) {
            long cell = cells[next];
            if (!Cell.isAsciiIn(cell, pen.style()) && !(Cell.isEmpty(cell) && pen.showsEmpty(cell))) {
                return false;
            }
        }
        return true;
    }

    private static int digitsOf(int position) {
        return Output.digits(position + 1);
    }
}
