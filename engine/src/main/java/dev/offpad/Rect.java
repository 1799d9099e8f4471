package dev.offpad;

import java.util.List;

/**
 * A rectangle of cells. Either size may be zero. Its methods that return rectangles allocate, so lay a screen out
 * when its size changes and keep the result.
 *
 * @param top its first row
 * @param left its first column
 * @param rows its height
 * @param cols its width
 */
public record Rect(int top, int left, int rows, int cols) {
    private static final int MOST_SHARES = 1000;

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

    /** Whether it has no cell. */
    public boolean isEmpty() {
        return rows == 0 || cols == 0;
    }

    /** Whether a cell, such as the mouse's, lies in it. */
    public boolean contains(int row, int col) {
        return row >= top && row < bottom() && col >= left && col < right();
    }

    /** The cells that lie in both rectangles, which may be none. */
    public Rect intersect(Rect other) {
        int firstRow = Math.max(top, other.top);
        int firstCol = Math.max(left, other.left);
        return new Rect(
                firstRow,
                firstCol,
                Math.max(firstRow, Math.min(bottom(), other.bottom())) - firstRow,
                Math.max(firstCol, Math.min(right(), other.right())) - firstCol);
    }

    /** What is left without so many rows at the top and at the bottom, and so many columns at each side. */
    public Rect inset(int marginRows, int marginCols) {
        Checks.inRange("a margin's rows", marginRows, 0, Integer.MAX_VALUE);
        Checks.inRange("a margin's columns", marginCols, 0, Integer.MAX_VALUE);
        return centered((int) Math.max(0, rows - 2L * marginRows), (int) Math.max(0, cols - 2L * marginCols));
    }

    /** A rectangle of this size in the middle, cut down to fit. */
    public Rect centered(int wantedRows, int wantedCols) {
        int height = Math.min(rows, Checks.inRange("rows", wantedRows, 0, Integer.MAX_VALUE));
        int width = Math.min(cols, Checks.inRange("columns", wantedCols, 0, Integer.MAX_VALUE));
        return new Rect(top + (rows - height) / 2, left + (cols - width) / 2, height, width);
    }

    /**
     * Cuts it into parts from top to bottom, one for each size. A size is a number of rows or a {@link #share}. The
     * numbers are served first, in their order, while rows last. The shares divide all that remains.
     *
     * <pre>{@code
     * List<Rect> parts = display.area().splitRows(1, share(2), share(1), 1);
     * }</pre>
     */
    public List<Rect> splitRows(int... sizes) {
        int[] lengths = divide(rows, sizes);
        Rect[] parts = new Rect[sizes.length];
        for (int index = 0; index < parts.length; index++) {
            parts[index] = new Rect(index == 0 ? top : parts[index - 1].bottom(), left, lengths[index], cols);
        }
        return List.of(parts);
    }

    /** {@link #splitRows}, from left to right. */
    public List<Rect> splitCols(int... sizes) {
        int[] lengths = divide(cols, sizes);
        Rect[] parts = new Rect[sizes.length];
        for (int index = 0; index < parts.length; index++) {
            parts[index] = new Rect(top, index == 0 ? left : parts[index - 1].right(), rows, lengths[index]);
        }
        return List.of(parts);
    }

    /** A size for {@link #splitRows} and {@link #splitCols}: from 1 to 1,000 shares of what the fixed sizes leave. */
    public static int share(int weight) {
        return Integer.MIN_VALUE + Checks.inRange("a share", weight, 1, MOST_SHARES);
    }

    private static int[] divide(int length, int[] sizes) {
        int[] lengths = new int[sizes.length];
        int rest = length;
        long shares = 0;
        for (int index = 0; index < sizes.length; index++) {
            if (isShare(sizes[index])) {
                shares += sizes[index] - Integer.MIN_VALUE;
            } else {
                lengths[index] = Math.min(rest, Checks.inRange("a fixed size", sizes[index], 0, Integer.MAX_VALUE));
                rest -= lengths[index];
            }
        }
        for (int index = 0; index < sizes.length; index++) {
            if (isShare(sizes[index])) {
                long weight = (long) sizes[index] - Integer.MIN_VALUE;
                lengths[index] = (int) (rest * weight / shares);
                rest -= lengths[index];
                shares -= weight;
            }
        }
        return lengths;
    }

    /** Shares lie far below zero, so that a size which has come out negative is refused and not taken for one. */
    private static boolean isShare(int size) {
        return size > Integer.MIN_VALUE && size <= Integer.MIN_VALUE + MOST_SHARES;
    }
}
