package dev.offpad.stage;

/** An area of the screen, and how far up and left its contents have probably moved. */
public final class Hint {
    private int top;
    private int bottom;
    private int left;
    private int right;
    private int up;
    private int leftwards;

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }

    public int left() {
        return left;
    }

    public int right() {
        return right;
    }

    public int up() {
        return up;
    }

    int leftwards() {
        return leftwards;
    }

    public boolean hasRow(int row) {
        return row >= top && row < bottom;
    }

    void set(int newTop, int newBottom, int newLeft, int newRight, int newUp, int newLeftwards) {
        top = newTop;
        bottom = newBottom;
        left = newLeft;
        right = newRight;
        up = newUp;
        leftwards = newLeftwards;
    }
}
