package dev.offpad;

/**
 * A rectangle of cells. Either size may be zero.
 *
 * @param top its first row
 * @param left its first column
 * @param rows its height
 * @param cols its width
 */
public record Rect(int top, int left, int rows, int cols) {
    /**
     * Checks the sizes.
     *
     * @throws IllegalArgumentException if a size is negative, or an edge would lie past {@code Integer.MAX_VALUE}
     */
    public Rect {
        Checks.inRange("rows", rows, 0, Integer.MAX_VALUE - Math.max(0, top));
        Checks.inRange("columns", cols, 0, Integer.MAX_VALUE - Math.max(0, left));
    }

    /** The first row below it. */
    public int bottom() {
        return top + rows;
    }

    /** The first column to its right. */
    public int right() {
        return left + cols;
    }
}
