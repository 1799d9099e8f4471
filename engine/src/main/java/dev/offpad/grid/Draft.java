package dev.offpad.grid;

import org.jspecify.annotations.Nullable;

/**
 * Cells on their way into one row. A line is mostly drawn from left to right in many short calls, which gather here on
 * the heap and then take one copy, and one block of the right size. Its grid has made sure of the memory, and writes
 * them before it does anything else.
 */
public final class Draft {
    private static final int CAPACITY = 512;

    /** One more, as a narrow character may be followed by a tail that does not count. */
    private final long[] cells = new long[CAPACITY + 1];

    @Nullable
    Grid grid;

    int row;
    int from;
    int length;

    /** Which of the flags in {@code Cell} the cells have between them. */
    long bits;

    /** The column up to which the row's memory cannot be refused. */
    int secured;

    /** New cells go in from {@link #length()} on, and count once {@link Grid#keepDrafted} has returned. */
    public long[] cells() {
        return cells;
    }

    public int length() {
        return length;
    }

    public int room() {
        return CAPACITY - length;
    }
}
