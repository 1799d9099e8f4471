package dev.offpad.stage;

import dev.offpad.cell.Cell;
import java.util.Arrays;

/**
 * One row of a screen. It lies on the heap, where the JIT compares and copies arrays a vector at a time.
 *
 * <p>Painting makes a {@link StagedLine} and a {@link ShownLine} <em>twins</em>: from then on they are equal outside
 * the staged one's dirty range, wherever either moves. That is how a scrolled screen is known to be right without
 * reading a cell.
 */
public abstract sealed class Line permits StagedLine, ShownLine {
    private static final int NEAR = 3;

    final long[] cells;
    int extent;

    Line(long[] cells) {
        this.cells = cells;
    }

    /** The cells themselves. Whoever changes a shown line's calls {@link ShownLine#changed}. */
    public final long[] cells() {
        return cells;
    }

    /** All cells from this column on are {@link Cell#BLANK}. */
    public final int extent() {
        return extent;
    }

    /** The first column of a range in which the lines differ, or {@code to}. */
    public final int firstDifference(Line other, int from, int to) {
        // Most differences are near, and found before a vector comparison has started.
        int col = from;
        for (; col < to && col - from < NEAR; col++) {
            if (cells[col] != other.cells[col]) {
                return col;
            }
        }
        int offset = col < to ? Arrays.mismatch(cells, col, to, other.cells, col, to) : -1;
        return offset < 0 ? to : col + offset;
    }

    final void trimExtent(int blankFrom) {
        int trimmed = blankFrom;
        while (trimmed > 0 && cells[trimmed - 1] == Cell.BLANK) {
            trimmed--;
        }
        extent = trimmed;
    }
}
