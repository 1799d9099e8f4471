package dev.offpad;

import dev.offpad.draw.View;
import dev.offpad.stage.Placement;
import dev.offpad.stage.WindowStager;

/**
 * A surface with a place on the screen. Staging a window copies only what changed in it since the last time, so
 * {@link #touch} it to bring it back in front of something that was staged over it.
 */
public final class Window extends Surface {
    /** The most rows that a window may have. A pad has no such limit. */
    public static final int MAX_ROWS = 0xffff;

    private final WindowStager stager;
    private final Placement placement = new Placement();

    Window(Display display, View view, int top, int left) {
        super(display, view, top, left);
        stager = new WindowStager(view);
    }

    /**
     * A window that shares this one's cells from its row {@code top} and column {@code left} on: {@code derwin}. A size
     * of zero reaches to this window's edge.
     */
    public Window derive(int rows, int cols, int top, int left) {
        return handOnStyles(new Window(display, deriveView(rows, cols, top, left), top() + top, left() + left));
    }

    /** {@link #derive}, at a place given on the screen: {@code subwin}. */
    public Window subwindow(int rows, int cols, int screenTop, int screenLeft) {
        Checks.inRange("a subwindow's top", screenTop, top(), top() + rows() - 1);
        Checks.inRange("a subwindow's left", screenLeft, left(), left() + cols() - 1);
        return derive(rows, cols, screenTop - top(), screenLeft - left());
    }

    @Override
    public Window duplicate() {
        return handOnSettings(new Window(display, view().duplicate(), top, left));
    }

    /**
     * Moves this window on the screen, and touches it: {@code mvwin}. Its subwindows keep their places, and its old
     * image stays until something is staged over it.
     *
     * @throws IllegalArgumentException if any of it would be off the screen; after the screen shrinks, resize first
     */
    public void moveTo(int top, int left) {
        Checks.fits(rows(), cols(), top, left, "a screen", display.rows(), display.cols());
        this.top = top;
        this.left = left;
        touch();
    }

    /**
     * Gives this window the place and the size of an area of the screen, and touches it. As with {@link #resize}, the
     * cells that still fit are kept. What lies past the screen's edge does not show.
     *
     * <p>An empty area makes the window empty until it is placed or resized again: it loses its cells, has no rows and
     * no columns, and stages nothing. Drawing at its top left is allowed, as in any other window, and is dropped.
     * Its subwindows become empty too, until each is placed or resized.
     *
     * @throws IllegalArgumentException if the area starts above or left of the screen
     */
    public void place(Rect area) {
        checkOpen();
        Checks.inRange("top", area.top(), 0, MAX_ROWS);
        Checks.inRange("left", area.left(), 0, MAX_COLS);
        if (area.isEmpty()) {
            view().collapse();
        } else if (area.rows() != rows() || area.cols() != cols()) {
            resize(area.rows(), area.cols());
        }
        top = area.top();
        left = area.left();
        touch();
    }

    /** Touches lines, and has the next update send them whatever the terminal is thought to show: {@code wredrawln}. */
    public void repaintLines(int row, int count) {
        touchLines(row, count);
        if (top + row < display.rows()) {
            display.repaintLines(top + row, Math.min(count, rows() - row));
        }
    }

    /** Puts what changed in this window, or under it in an ancestor, into the next frame: {@code wnoutrefresh}. */
    public void stage() {
        if (rows() > 0) {
            stager.stage(display.frame(), top, left, leavesCursor);
        }
    }

    /** Stages this window and updates the display: {@code wrefresh}. */
    public void refresh() {
        stage();
        display.update();
    }

    @Override
    public boolean echo(int codePoint) {
        boolean hadRoom = printCodePoint(codePoint);
        refresh();
        return hadRoom;
    }

    @Override
    Placement placement() {
        placement.set(0, 0, top, left, rows(), cols());
        return placement;
    }
}
