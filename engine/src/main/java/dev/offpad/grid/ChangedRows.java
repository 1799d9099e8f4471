package dev.offpad.grid;

/**
 * The span of a grid's rows that changed since someone last took note. It spares the one who did from reading the
 * other rows' stamps.
 */
public final class ChangedRows {
    private int top = Integer.MAX_VALUE;
    private int bottom;
    private long turned;
    private long epoch;

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }

    /** How far the whole grid has scrolled up in that time. The span has moved along. */
    public long turned() {
        return turned;
    }

    /** Whether the span holds all changes since {@link #restart} returned {@code ticket}. */
    public boolean isCompleteSince(long ticket) {
        return ticket == epoch;
    }

    public long restart() {
        if (top < bottom) {
            top = Integer.MAX_VALUE;
            bottom = 0;
            turned = 0;
            epoch++;
        }
        return epoch;
    }

    /** Records that all of a grid's rows moved up, or down if negative, and that those exposed are new. */
    void turn(int lines, int rows) {
        long movedTop = Math.max(0, (long) top - lines);
        long movedBottom = Math.min(rows, (long) bottom - lines);
        top = lines > 0 ? rows - lines : 0;
        bottom = lines > 0 ? rows : -lines;
        if (movedTop < movedBottom) {
            add((int) movedTop, (int) movedBottom);
        }
        turned += lines;
    }

    void add(int from, int to) {
        top = Math.min(top, from);
        bottom = Math.max(bottom, to);
    }
}
