package dev.offpad.stage;

import org.jspecify.annotations.Nullable;

/** A row of the next frame, and where it has changed since it was last painted. */
public final class StagedLine extends Line {
    private int dirtyFrom = Integer.MAX_VALUE;
    private int dirtyTo;
    private @Nullable ShownLine twin;

    StagedLine(long[] cells) {
        super(cells);
    }

    /** Whether it is known to equal the shown line. */
    public boolean isShownBy(ShownLine shown) {
        return dirtyTo == 0 && isTwinOf(shown);
    }

    /** The first column in which it may differ from the shown line. */
    public int mayDifferFrom(ShownLine shown) {
        return isTwinOf(shown) ? dirtyFrom : 0;
    }

    /** The end of the range that {@link #mayDifferFrom} begins. */
    public int mayDifferTo(ShownLine shown) {
        int longer = Math.max(extent, shown.extent);
        return isTwinOf(shown) ? Math.min(dirtyTo, longer) : longer;
    }

    public boolean differsFrom(ShownLine shown) {
        int to = mayDifferTo(shown);
        return firstDifference(shown, mayDifferFrom(shown), to) < to;
    }

    /** Records that the terminal now shows this line where it showed another, which differed in a range. */
    public void paintedOver(ShownLine shown, int from, int to) {
        if (from < to) {
            System.arraycopy(cells, from, shown.cells, from, to - from);
        }
        shown.extent = extent;
        if (!isTwinOf(shown)) {
            twin = shown;
            shown.twin = this;
        }
        dirtyFrom = Integer.MAX_VALUE;
        dirtyTo = 0;
    }

    /** Records that a range was written, with blanks from {@code blankFrom} on. */
    void staged(int from, int to, int blankFrom) {
        int oldExtent = extent;
        if (to >= oldExtent) {
            trimExtent(blankFrom > from ? blankFrom : Math.min(from, oldExtent));
        }
        int changedTo = Math.min(to, Math.max(oldExtent, extent));
        if (from < changedTo) {
            dirtyFrom = Math.min(dirtyFrom, from);
            dirtyTo = Math.max(dirtyTo, changedTo);
        }
    }

    private boolean isTwinOf(ShownLine shown) {
        return twin == shown && shown.twin == this;
    }
}
