package dev.offpad.cell;

import dev.offpad.memory.Budget;
import dev.offpad.text.Graphemes;

/**
 * Packs glyphs and styles into cells and reads them back, interning the clusters and 24-bit colours that do not fit.
 *
 * <p>Unused entries are reclaimed by marking and sweeping, only inside {@link #reclaimIfDue}. Whoever calls that holds
 * no cell that the roots do not.
 */
public final class CellTables {
    static final int MOST_ENTRIES = (1 << 24) - 1;

    private static final int INLINE_COLOR_MASK = (1 << Cell.INLINE_COLOR_BITS) - 1;

    private final InternTable clusters = new InternTable();
    private final InternTable colorPairs = new InternTable();
    private final int[] pair = new int[2];
    private final Budget budget;
    private final Runnable markRoots;
    private long cellsScanned;
    private boolean held;
    private boolean disputedCluster;

    /** {@code markRoots} calls {@link #mark} with every cell that is in use. */
    public CellTables(Budget budget, Runnable markRoots) {
        this.budget = budget;
        this.markRoots = markRoots;
    }

    public long style(int attributes, int foreground, int background) {
        long style = (long) attributes << Cell.ATTRIBUTE_SHIFT;
        if (!Colors.isRgb(foreground | background)) {
            return style | (long) (background << Cell.INLINE_COLOR_BITS | foreground) << Cell.COLOR_SHIFT;
        }
        pair[0] = foreground;
        pair[1] = background;
        return style | Cell.COLOR_PAIR | (long) intern(colorPairs, pair, 2) << Cell.COLOR_SHIFT;
    }

    public int foreground(long cell) {
        return hasPair(cell) ? colorPairs.value(colorBits(cell), 0) : colorBits(cell) & INLINE_COLOR_MASK;
    }

    public int background(long cell) {
        return hasPair(cell) ? colorPairs.value(colorBits(cell), 1) : colorBits(cell) >>> Cell.INLINE_COLOR_BITS;
    }

    /** The glyph of one code point, whose {@link Graphemes} state is {@code state}. */
    public static long glyph(int codePoint, int state) {
        return Cell.of(codePoint, flags(state));
    }

    /** The glyph of a cluster, whose {@link Graphemes} state is {@code state}. */
    public long glyph(int[] codePoints, int length, int state) {
        disputedCluster |= Graphemes.isDisputed(state);
        return length == 1
                ? glyph(codePoints[0], state)
                : flags(state) | Cell.CLUSTER | intern(clusters, codePoints, length);
    }

    /** Copies a cell's code points, and returns how many there are. */
    public int codePoints(long cell, int[] target) {
        if (Cell.isCluster(cell)) {
            return clusters.copy(Cell.code(cell), target);
        }
        target[0] = Cell.codePoint(cell);
        return 1;
    }

    public String text(long cell) {
        if (!Cell.isCluster(cell)) {
            return Character.toString(Cell.codePoint(cell));
        }
        int[] codePoints = new int[Graphemes.MAX_LENGTH];
        return new String(codePoints, 0, codePoints(cell, codePoints));
    }

    public void reclaimIfDue() {
        if ((clusters.isDueForSweep() || colorPairs.isDueForSweep()) && !held) {
            reclaim();
        }
    }

    /** Puts reclaiming off, while cells are out of the roots' sight. */
    public void holdReclaiming(boolean hold) {
        held = hold;
    }

    public void mark(long cell) {
        cellsScanned++;
        if (Cell.isCluster(cell)) {
            clusters.mark(Cell.code(cell));
        }
        if (hasPair(cell)) {
            colorPairs.mark(colorBits(cell));
        }
    }

    public void mark(long[] cells, int count) {
        for (int index = 0; index < count; index++) {
            mark(cells[index]);
        }
    }

    /** Whether any cell has ever held a cluster whose width is disputed. */
    public boolean hasHeldDisputedCluster() {
        return disputedCluster;
    }

    /** How many clusters and pairs of colours are interned. */
    public int size() {
        return clusters.size() + colorPairs.size();
    }

    private void reclaim() {
        cellsScanned = 0;
        clusters.unmarkAll();
        colorPairs.unmarkAll();
        markRoots.run();
        clusters.sweep(cellsScanned);
        colorPairs.sweep(cellsScanned);
    }

    private int intern(InternTable table, int[] values, int length) {
        if (table.size() >= MOST_ENTRIES) {
            throw budget.refuse("a display holds at most " + MOST_ENTRIES + " distinct "
                    + (table == clusters ? "clusters" : "pairs with a 24-bit colour") + " at once");
        }
        return table.intern(values, length);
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
