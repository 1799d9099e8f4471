package dev.offpad.stage;

/** Whole lines that have moved in the frame and not yet on the terminal. */
public final class PendingScroll {
    private int top;
    private int bottom;
    private int up;

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }

    /** How far they have moved up, or down if negative; 0 if none have. */
    public int up() {
        return up;
    }

    public boolean hasRow(int row) {
        return row >= top && row < bottom;
    }

    void set(int newTop, int newBottom, int newUp) {
        top = newTop;
        bottom = newBottom;
        up = newUp;
    }
}
