package dev.offpad.encode;

import dev.offpad.match.Scroller;

/** Scrolls areas of the terminal. The scroll region stays set afterwards, as the next frame mostly wants it again. */
final class AnsiScroller implements Scroller {
    /** A region that has been scrolled more often than this in a row is likely to be scrolled again. */
    private static final int STEADY = 2;

    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private boolean marginModeOn;
    private boolean marginModeMayBeOn;
    private boolean regionMayBeSet;
    private volatile boolean everUsedMargins;
    private int lastTop = -1;
    private int lastBottom = -1;
    private int repeats;

    AnsiScroller(Output out, Pen pen, Cursor cursor) {
        this.out = out;
        this.pen = pen;
        this.cursor = cursor;
    }

    /**
     * Switches off whatever scrolling may have left on, even in a frame that was cut short. With {@code anyRegion},
     * also a region that something else has set.
     */
    void reset(boolean anyRegion) {
        if (marginModeMayBeOn) {
            out.put("\033[?69l");
        }
        if (regionMayBeSet || (anyRegion && out.can().scrolling())) {
            out.put("\033[r");
        }
        marginModeOn = false;
    }

    /** Records that the terminal has got all that was encoded, a {@link #reset} included. */
    void resetArrived() {
        marginModeMayBeOn = marginModeOn;
        regionMayBeSet = cursor.regionTop() > 0 || cursor.regionBottom() < cursor.rows();
    }

    /** Safe from any thread. */
    boolean everUsedMargins() {
        return everUsedMargins;
    }

    @Override
    public boolean hasMargins() {
        return out.can().margins() && !cursor.isInline();
    }

    @Override
    public boolean canShift() {
        return out.can().shifting();
    }

    @Override
    public int regionTop() {
        return cursor.regionTop();
    }

    @Override
    public int regionBottom() {
        return cursor.regionBottom();
    }

    @Override
    public void scroll(int top, int bottom, int left, int right, int up) {
        out.reserve(Output.STEP + 2 * Math.abs(up));
        pen.prepareToExposeBlanks();
        if (cursor.isInline()) {
            scrollWithoutRegion(top, bottom, up);
            return;
        }
        regionMayBeSet = true;
        repeats = top == lastTop && bottom == lastBottom ? repeats + 1 : 0;
        lastTop = top;
        lastBottom = bottom;
        // Deleting or inserting lines needs only the region's end, so a region of its own is set only where that pays.
        boolean wantsOwnRegion = up == 1 ? repeats > 0 : repeats > STEADY;
        if (right - left < cursor.cols()) {
            scrollWithinMargins(top, bottom, left, right, up);
        } else if (bottom == cursor.regionBottom() && top > cursor.regionTop() && !wantsOwnRegion) {
            deleteLines(top, 0, up);
        } else if (bottom == cursor.rows() && top != cursor.regionTop() && top > 0 && up != 1 && !wantsOwnRegion) {
            cursor.setRegion(0, bottom);
            deleteLines(top, 0, up);
        } else {
            cursor.setRegion(top, bottom);
            scrollRegion(top, bottom, up);
        }
    }

    // A region is given in screen rows. But below an inline display all is blank, so lines can go and come instead.
    private void scrollWithoutRegion(int top, int bottom, int up) {
        int count = Math.abs(up);
        deleteLines(up > 0 ? top : bottom - count, 0, count);
        if (up < 0 || bottom < cursor.rows()) {
            deleteLines(up > 0 ? bottom - count : top, 0, -count);
        }
    }

    // Painting goes on in the exposed line, so for one line the move that a line feed needs is not wasted.
    private void scrollRegion(int top, int bottom, int up) {
        if (up == 1) {
            cursor.moveTo(bottom - 1, 0, Cursor.NO_CELLS);
            out.put('\n');
        } else if (up == -1) {
            cursor.moveTo(top, 0, Cursor.NO_CELLS);
            out.put(Output.ESC);
            out.put('M');
        } else if (out.can().shortMoves()) {
            scrollInPlace(up);
        } else {
            deleteLines(top, 0, up);
        }
    }

    // These margins do not stay: they would change what a return and the last column do.
    private void scrollWithinMargins(int top, int bottom, int left, int right, int up) {
        cursor.setRegion(top, bottom);
        if (!marginModeOn) {
            out.put("\033[?69h");
            marginModeOn = true;
            marginModeMayBeOn = true;
            everUsedMargins = true;
        }
        out.command(left + 1, right, 's');
        cursor.forget();
        if (out.can().shortMoves()) {
            scrollInPlace(up);
        } else {
            deleteLines(top, left, up);
        }
        // In full, as a bare CSI s also means "save the cursor".
        out.command(1, cursor.cols(), 's');
        cursor.forget();
    }

    private void scrollInPlace(int up) {
        cursor.stopWaitingToWrap();
        out.command(Math.abs(up), up > 0 ? 'S' : 'T');
    }

    private void deleteLines(int row, int col, int count) {
        cursor.moveTo(row, col, Cursor.NO_CELLS);
        out.command(Math.abs(count), count > 0 ? 'M' : 'L');
    }
}
