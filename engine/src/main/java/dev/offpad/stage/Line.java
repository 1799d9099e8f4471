package dev.offpad.stage;

import dev.offpad.cell.Cell;
import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One row of the screen: either as it is staged, or as the terminal shows it. These lie on the heap, where the JIT
 * compares and copies arrays a vector at a time.
 *
 * <p>Painting makes a staged line and a shown line <em>twins</em>: from then on they are equal outside the staged one's
 * dirty range, wherever either moves. That is how a scrolled screen is known to be right without reading a cell.
 */
public final class Line {
    private static final int NEAR = 3;

    private final long[] cells;
    private int extent;
    private int dirtyFrom = Integer.MAX_VALUE;
    private int dirtyTo;
    private int cellsStaged;
    private @Nullable Line twin;
    private boolean hashed;
    private long hash;

    Line(long[] cells) {
        this.cells = cells;
    }

    /** The cells themselves. Whoever changes a shown line's calls {@link #shownChanged}. */
    public long[] cells() {
        return cells;
    }

    /** All cells from this column on are {@link Cell#BLANK}. */
    public int extent() {
        return extent;
    }

    /** Whether this staged line is known to equal a shown one. */
    public boolean isShownBy(Line shown) {
        return dirtyTo == 0 && isTwinOf(shown);
    }

    /** The first column in which this staged line may differ from a shown one. */
    public int mayDifferFrom(Line shown) {
        return isTwinOf(shown) ? dirtyFrom : 0;
    }

    /** The end of the range that {@link #mayDifferFrom} begins. */
    public int mayDifferTo(Line shown) {
        int longer = Math.max(extent, shown.extent);
        return isTwinOf(shown) ? Math.min(dirtyTo, longer) : longer;
    }

    /** Whether this staged line may have put something else in the place of most of a shown one. */
    public boolean mayReplace(Line shown) {
        return !isTwinOf(shown) || cellsStaged > shown.extent / 2;
    }

    /** The first column of a range in which the lines differ, or {@code to}. */
    public int firstDifference(Line other, int from, int to) {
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

    public long hash(ToLongFunction<Line> function) {
        if (!hashed) {
            hash = function.applyAsLong(this);
            hashed = true;
        }
        return hash;
    }

    /** Records that the terminal now shows this staged line where it showed another, which differed in a range. */
    public void paintedOver(Line shown, int from, int to) {
        if (from < to) {
            System.arraycopy(cells, from, shown.cells, from, to - from);
        }
        shown.extent = extent;
        shown.hash = hash;
        shown.hashed = hashed;
        if (!isTwinOf(shown)) {
            twin = shown;
            shown.twin = this;
        }
        dirtyFrom = Integer.MAX_VALUE;
        dirtyTo = 0;
        cellsStaged = 0;
    }

    /** Records a change to a shown line, after which it is blank from {@code blankFrom} on, if not before. */
    public void shownChanged(int blankFrom) {
        trimExtent(blankFrom);
        twin = null;
        hashed = false;
    }

    public void clearShown() {
        Arrays.fill(cells, 0, extent, Cell.BLANK);
        shownChanged(0);
    }

    /** Records that a range of a staged line was written, with blanks from {@code blankFrom} on. */
    void staged(int from, int to, int blankFrom) {
        int oldExtent = extent;
        if (to >= oldExtent) {
            trimExtent(blankFrom > from ? blankFrom : Math.min(from, oldExtent));
        }
        int changedTo = Math.min(to, Math.max(oldExtent, extent));
        if (from < changedTo) {
            dirtyFrom = Math.min(dirtyFrom, from);
            dirtyTo = Math.max(dirtyTo, changedTo);
            cellsStaged = Math.min(cells.length, cellsStaged + changedTo - from);
            hashed = false;
        }
    }

    private boolean isTwinOf(Line shown) {
        return twin == shown && shown.twin == this;
    }

    private void trimExtent(int blankFrom) {
        int trimmed = blankFrom;
        while (trimmed > 0 && cells[trimmed - 1] == Cell.BLANK) {
            trimmed--;
        }
        extent = trimmed;
    }
}
