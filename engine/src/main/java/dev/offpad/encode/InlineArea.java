package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an inline display, which are known only by where the cursor is in them. Above lies the user's history,
 * so in doubt too little is erased rather than too much. Below, all is blank.
 *
 * <p>A terminal that gets narrower may wrap the picture's lines anew, and takes its cursor along. So between frames a
 * cursor that has no place of its own waits at the top left, where no wrapping changes the way back.
 */
final class InlineArea {
    /** From the screen's first cell, tmux would copy what CSI J erases to its history. */
    private static final String ERASE_BELOW = "\033[C\033[J\r\033[K";

    private static final String NO_WRAP = "\033[?7l";
    private static final int MOST_ROWS = 4096;

    private final Output out;
    private final Pen pen;
    private final Cursor cursor;

    /** What the terminal shows, while the cursor is in it. */
    private @Nullable Lines<ShownLine> picture;

    private int wrappedAt;
    private boolean cursorHasPlace;
    private int beforePainting;
    private int paintingStart;

    InlineArea(Output out, Pen pen, Cursor cursor) {
        this.out = out;
        this.pen = pen;
        this.cursor = cursor;
    }

    /** Erases the picture, and makes room for the next, which scrolls the screen if it ends too soon. */
    void clear(Lines<ShownLine> next) {
        erase();
        out.reserve(Output.STEP + next.rows());
        out.repeat('\n', next.rows() - 1);
        cursor.startOver(next.rows(), next.cols());
        cursor.startRow(next.rows() - 1);
        picture = next;
        wrappedAt = next.cols();
    }

    /** A frame can meet a terminal that has just got narrower, where a line that wraps would mislead the cursor. */
    void beginPainting(Frame frame, boolean placesCursor) {
        cursorHasPlace = placesCursor;
        beforePainting = out.length();
        out.put(endsInCluster(frame) ? "" : NO_WRAP);
        paintingStart = out.length();
    }

    /**
     * A terminal also wraps the blanks where text once was, and tmux forgets them only when their whole row is erased.
     * So while the way back depends on wrapping, a row is erased before it gets another length, unless it only grows.
     */
    void beginRow(int row, StagedLine wanted, ShownLine shown) {
        int length = shown.extent();
        if (cursorHasPlace && wanted.extent() != length && wanted.firstDifference(shown, 0, length) < length) {
            out.reserve(Output.STEP);
            cursor.moveTo(row, 0, Cursor.NO_CELLS);
            pen.use(Cell.BLANK);
            out.put("\033[K");
            shown.clear();
        }
    }

    void endPainting() {
        out.reserve(Output.STEP);
        if (out.length() == paintingStart) {
            out.setLength(beforePainting);
        } else if (paintingStart > beforePainting) {
            cursor.stopWaitingToWrap();
            out.put(AnsiBackend.WRAP);
        }
        // Rows that a resize adds, and whatever else is printed, would take the pen's colours.
        pen.use(Cell.BLANK);
        if (!cursorHasPlace) {
            cursor.moveTo(0, 0, Cursor.NO_CELLS);
        }
    }

    void leave(boolean keep) {
        if (picture == null) {
            return;
        }
        int last = picture.rows() - 1;
        while (last >= 0 && picture.get(last).extent() == 0) {
            last--;
        }
        if (keep && last >= 0) {
            cursor.moveTo(last, 0, Cursor.NO_CELLS);
            out.put('\n');
        } else {
            erase();
        }
        picture = null;
    }

    void rewrap(int cols) {
        wrappedAt = cols;
    }

    void abandon() {
        picture = null;
    }

    private void erase() {
        pen.reset();
        out.put('\r');
        int above = picture == null ? 0 : rowsAboveCursor(picture);
        if (above > 0) {
            out.command(Math.min(above, MOST_ROWS), 'A');
        }
        out.put(ERASE_BELOW);
    }

    /** A lower bound, as a terminal may also wrap blanks that were once written. */
    private int rowsAboveCursor(Lines<ShownLine> shown) {
        int above = cursor.row();
        for (int row = 0; row <= cursor.row(); row++) {
            int lastCol = shown.get(row).extent() - 1;
            above += Math.max(0, row < cursor.row() ? lastCol : Math.min(lastCol, cursor.col())) / wrappedAt;
        }
        return above;
    }

    /** With wrapping off, the marks of a cluster in the last column would join the cell before it. */
    private static boolean endsInCluster(Frame frame) {
        for (int row = 0; row < frame.rows(); row++) {
            long[] cells = frame.lines().get(row).cells();
            if (Cell.isCluster(cells[cells.length - 1]) || Cell.isCluster(cells[Math.max(0, cells.length - 2)])) {
                return true;
            }
        }
        return false;
    }
}
