package dev.offpad.cell;

import dev.offpad.memory.Budget;
import dev.offpad.text.Graphemes;

/**
 * Packs glyphs and styles into cells and reads them back, interning the clusters and 24-bit colours that do not fit. A
 * pair's key is its two colours. A cluster's is its last code point and what comes before: the first code point, or the
 * complement of a shorter cluster's number.
 *
 * <p>Rows that have lain unchanged for a while {@link #hold} their cells; every other root is asked to {@link #mark}
 * them. What neither does is reclaimed, only inside {@link #reclaimIfDue}. Whoever calls that has no cell that the
 * roots do not. Another thread may read cells that a root marks while it holds this object's lock.
 */
public final class CellTables {
    private final InternTable clusters;
    private final InternTable colorPairs;
    private final Runnable markRoots;
    private long cellsScanned;
    private long cellsEverScanned;
    private boolean postponed;
    private boolean disputedCluster;

    /** {@code markRoots} calls {@link #mark} with every cell that is in use and not held. */
    public CellTables(Budget budget, Runnable markRoots) {
        this.markRoots = markRoots;
        clusters = new InternTable(budget, this);
        colorPairs = new InternTable(budget, this);
    }

    public long style(int attributes, int foreground, int background) {
        if (Cell.fitInline(foreground, background)) {
            return Cell.inlineStyle(attributes, foreground, background);
        }
        long pair = colorPairs.intern(key(background, foreground));
        return Cell.COLOR_PAIR | pair << Cell.COLOR_SHIFT | (long) attributes << Cell.ATTRIBUTE_SHIFT;
    }

    /** A cell's background in the high half, and its foreground in the low. */
    public long colors(long cell) {
        return hasPair(cell) ? colorPairs.key(colorBits(cell)) : Cell.inlineColors(cell);
    }

    public int foreground(long cell) {
        return (int) colors(cell);
    }

    public int background(long cell) {
        return (int) (colors(cell) >> Integer.SIZE);
    }

    /** The glyph of one code point, whose {@link Graphemes} state is {@code state}. */
    public static long glyph(int codePoint, int state) {
        return Cell.of(codePoint, flags(state));
    }

    /** The glyph of a cluster, whose {@link Graphemes} state is {@code state}. */
    public long glyph(int[] codePoints, int length, int state) {
        if (length == 1) {
            return glyph(codePoints[0], state);
        }
        disputedCluster |= Graphemes.isDisputed(state);
        int before = codePoints[0];
        for (int index = 1; index < length; index++) {
            int known = clusters.size();
            int number = clusters.intern(key(before, codePoints[index]));
            if (before < 0 && clusters.size() > known) {
                clusters.hold(~before);
            }
            before = ~number;
        }
        return flags(state) | Cell.CLUSTER | ~before;
    }

    /** Copies a cell's code points, and returns how many there are. */
    public int codePoints(long cell, int[] target) {
        int whole = Cell.isCluster(cell) ? ~Cell.code(cell) : Cell.codePoint(cell);
        int length = 1;
        for (int rest = whole; rest < 0; rest = withoutLast(rest)) {
            length++;
        }
        int rest = whole;
        for (int index = length - 1; index > 0; index--, rest = withoutLast(rest)) {
            target[index] = (int) clusters.key(~rest);
        }
        target[0] = rest;
        return length;
    }

    public String text(long cell) {
        if (!Cell.isCluster(cell)) {
            return Character.toString(Cell.codePoint(cell));
        }
        int[] codePoints = new int[Graphemes.MAX_LENGTH];
        return new String(codePoints, 0, codePoints(cell, codePoints));
    }

    /** Whether any cell has ever held a cluster whose width is disputed. */
    public boolean hasHeldDisputedCluster() {
        return disputedCluster;
    }

    public void reclaimIfDue() {
        // A sweep can leave the starts of long clusters for the next.
        while ((colorPairs.isDueForSweep() || clusters.isDueForSweep()) && !postponed) {
            reclaim();
        }
    }

    /** Says that marked cells have gone for good. No count tells of that, and no new entry need ever come. */
    public void expectUnused() {
        clusters.expectUnused();
        colorPairs.expectUnused();
    }

    /** Puts reclaiming off, while cells are out of the roots' sight. */
    public void holdReclaiming(boolean hold) {
        postponed = hold;
    }

    /** Keeps a cell's entries until {@link #letGo}. */
    public void hold(long cell) {
        if (Cell.isCluster(cell)) {
            clusters.hold(Cell.code(cell));
        }
        if (hasPair(cell)) {
            colorPairs.hold(colorBits(cell));
        }
    }

    public void letGo(long cell) {
        if (Cell.isCluster(cell)) {
            clusters.letGo(Cell.code(cell));
        }
        if (hasPair(cell)) {
            colorPairs.letGo(colorBits(cell));
        }
    }

    public void mark(long cell) {
        cellsScanned++;
        markEntries(cell);
    }

    public void mark(long[] cells, int count) {
        cellsScanned += count;
        for (int index = 0; index < count; index++) {
            markEntries(cells[index]);
        }
    }

    /** How many clusters and pairs of colours are interned. */
    public int size() {
        return clusters.size() + colorPairs.size();
    }

    /** How many cells all sweeps together have looked at. */
    public long cellsEverScanned() {
        return cellsEverScanned;
    }

    /** Stops counting its memory, once nothing more will be drawn. A last frame may still be read. */
    public void leaveBudget() {
        clusters.leaveBudget();
        colorPairs.leaveBudget();
    }

    private synchronized void reclaim() {
        cellsScanned = 0;
        markRoots.run();
        cellsEverScanned += cellsScanned;
        clusters.sweep(cellsScanned, true);
        colorPairs.sweep(cellsScanned, false);
    }

    private void markEntries(long cell) {
        if (Cell.isCluster(cell)) {
            clusters.mark(Cell.code(cell));
        }
        if (hasPair(cell)) {
            colorPairs.mark(colorBits(cell));
        }
    }

    private int withoutLast(int cluster) {
        return (int) (clusters.key(~cluster) >> Integer.SIZE);
    }

    private static long key(int high, int low) {
        return (long) high << Integer.SIZE | low;
    }

    private static long flags(int state) {
        return (Graphemes.width(state) == 2 ? Cell.WIDE : 0) | (Graphemes.isDisputed(state) ? Cell.DISPUTED : 0);
    }

    private static boolean hasPair(long cell) {
        return (cell & Cell.COLOR_PAIR) != 0;
    }

    private static int colorBits(long cell) {
        return (int) ((cell & ~Cell.COLOR_PAIR) >>> Cell.COLOR_SHIFT);
    }
}
