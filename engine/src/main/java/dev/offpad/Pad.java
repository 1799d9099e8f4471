package dev.offpad;

import dev.offpad.draw.View;
import dev.offpad.stage.Placement;
import dev.offpad.stage.Viewport;

/**
 * A surface of any size, of which a part at a time is shown. Staging a pad always shows its present cells, whichever
 * subpad drew them and whatever was staged over it, and costs only what has changed.
 */
public final class Pad extends Surface {
    private final Viewport viewport;

    Pad(Display display, View view, int top, int left) {
        super(display, view, top, left);
        viewport = new Viewport(view);
    }

    /**
     * A pad that shares this one's cells from {@code top} and {@code left} on: {@code subpad}, {@code derwin}. A size
     * of zero reaches to this pad's edge.
     */
    public Pad subpad(int rows, int cols, int top, int left) {
        View view = deriveView(rows, cols, top, left);
        return handOnStyles(new Pad(display, view, view.gridRow(), view.gridCol()));
    }

    @Override
    public Pad duplicate() {
        Pad copy = new Pad(display, view().duplicate(), top, left);
        copy.viewport.copyPlacement(viewport);
        return handOnSettings(copy);
    }

    /**
     * Puts the cells from {@code padRow} and {@code padCol} on into an area of the next frame: {@code pnoutrefresh}.
     * Negative origins count as zero. An area that overhangs the pad is trimmed to it, and the rest left as it is. An
     * area without cells, as a layout has on a tiny screen, stages nothing.
     *
     * @throws IllegalArgumentException if the origin is past the pad's end, or the trimmed area extends off the screen
     */
    public void stage(int padRow, int padCol, Rect area) {
        checkOpen();
        if (area.rows() > 0 && area.cols() > 0) {
            stageWithin(padRow, padCol, area.top(), area.left(), area.bottom(), area.right());
        }
    }

    /**
     * {@link #stage(int, int, Rect)} with curses' arguments, which give the area by its first and last cells. As in
     * curses, one whose last cell comes before its first is refused.
     */
    public void stage(int padRow, int padCol, int top, int left, int lastRow, int lastCol) {
        stageWithin(padRow, padCol, top, left, lastRow + 1L, lastCol + 1L);
    }

    /** Stages this pad and updates the display: {@code prefresh}. */
    public void refresh(int padRow, int padCol, Rect area) {
        stage(padRow, padCol, area);
        display.update();
    }

    /** {@link #stage(int, int, int, int, int, int)}, then an update of the display: {@code prefresh}. */
    public void refresh(int padRow, int padCol, int top, int left, int lastRow, int lastCol) {
        stage(padRow, padCol, top, left, lastRow, lastCol);
        display.update();
    }

    @Override
    public boolean echo(int codePoint) {
        boolean hadRoom = printCodePoint(codePoint);
        if (viewport.stageAgain(display.frame())) {
            viewport.stageCursor(display.frame(), leavesCursor);
            display.update();
        }
        return hadRoom;
    }

    @Override
    Placement placement() {
        checkOpen();
        return viewport.placement();
    }

    /** Stages all of this pad, which fits the screen there. */
    void stageWithoutCursor(int top, int left) {
        viewport.stage(display.frame(), 0, 0, top, left, rows(), cols());
    }

    private void stageWithin(int padRow, int padCol, int top, int left, long bottom, long right) {
        int firstRow = Math.max(0, padRow);
        int firstCol = Math.max(0, padCol);
        int screenTop = Math.max(0, top);
        int screenLeft = Math.max(0, left);
        long rows = Math.min(bottom - screenTop, rows() - firstRow);
        long cols = Math.min(right - screenLeft, cols() - firstCol);
        if (rows <= 0 || cols <= 0) {
            throw new IllegalArgumentException("nothing of a pad of " + rows() + "x" + cols() + " from " + padRow + ","
                    + padCol + " on lies in the area from " + top + "," + left + " to " + (bottom - 1) + ","
                    + (right - 1));
        }
        Checks.fits((int) rows, (int) cols, screenTop, screenLeft, "a screen", display.rows(), display.cols());
        viewport.stage(display.frame(), firstRow, firstCol, screenTop, screenLeft, (int) rows, (int) cols);
        viewport.stageCursor(display.frame(), leavesCursor);
    }
}
