package dev.offpad.grid;

/**
 * The span of a grid's rows that changed since someone last took note. It spares the one who did from reading the
 * other rows' stamps.
 */
public final class ChangedRows {
    private int top = Integer.MAX_VALUE;
    private int bottom;
    private long epoch;

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }

    /** Whether the span holds all changes since {@link #restart} returned {@code ticket}. */
    public boolean isCompleteSince(long ticket) {
        return ticket == epoch;
    }

    public long restart() {
        if (top < bottom) {
            top = Integer.MAX_VALUE;
            bottom = 0;
            epoch++;
        }
        return epoch;
    }

    void add(int from, int to) {
        top = Math.min(top, from);
        bottom = Math.max(bottom, to);
    }
}
