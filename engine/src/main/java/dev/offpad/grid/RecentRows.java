package dev.offpad.grid;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a display that were most recently given interned cells. A sweep marks their cells, so a window that is
 * redrawn in every frame keeps no counts. The oldest row makes way by holding its cells instead, so a sweep never reads
 * more than this bounded number, however large the pads are.
 *
 * <p>An entry may outlive its row: the store tells by the row's custody, and by its own epoch.
 */
final class RecentRows {
    private static final int MOST_ROWS = 1024;
    private static final int MOST_CELLS = 1 << 17;

    /** A few rows stay even if they are very long, as each would be read whole at every change of turn. */
    private static final int FEWEST_ROWS = 8;

    private @Nullable RowStore[] stores = {};
    private long[] addresses = {};
    private int[] epochs = {};
    private int[] sizes = {};
    private int oldest;
    private int count;
    private int cells;

    void add(RowStore store, int epoch, long address, int size) {
        if (stores.length == 0) {
            stores = new RowStore[MOST_ROWS];
            addresses = new long[MOST_ROWS];
            epochs = new int[MOST_ROWS];
            sizes = new int[MOST_ROWS];
        }
        while (count == MOST_ROWS || (cells + size > MOST_CELLS && count > FEWEST_ROWS)) {
            retireOldest();
        }
        int place = (oldest + count++) % MOST_ROWS;
        stores[place] = store;
        epochs[place] = epoch;
        addresses[place] = address;
        sizes[place] = size;
        cells += size;
    }

    void markCells() {
        for (int index = 0; index < count; index++) {
            int place = (oldest + index) % MOST_ROWS;
            Objects.requireNonNull(stores[place]).markIfRecent(epochs[place], addresses[place]);
        }
    }

    private void retireOldest() {
        Objects.requireNonNull(stores[oldest]).holdIfRecent(epochs[oldest], addresses[oldest]);
        stores[oldest] = null;
        cells -= sizes[oldest];
        oldest = (oldest + 1) % MOST_ROWS;
        count--;
    }
}
