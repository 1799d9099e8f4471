package dev.offpad.grid;

import dev.offpad.memory.Arena;
import dev.offpad.memory.Slab;
import java.util.Arrays;

/**
 * A window onto one written row at a time.
 *
 * <pre>
 * +-------+-------------+-----------------------------+--------+--------+-----
 * | stamp | clean stamp | dirty to, dirty from, extent | cell 0 | cell 1 | ...
 * +-------+-------------+-----------------------------+--------+--------+-----
 * </pre>
 *
 * <p>A stamp names one state of a row's cells, wherever in its grid the row moves. Outside its dirty range, the row is
 * as it was at its clean stamp. Cells from the extent on are the grid's blank whatever the memory holds, so neither a
 * new row nor an erased one needs filling.
 */
final class Row {
    static final int HEADER = 3;

    private static final int STAMP = -3;
    private static final int CLEAN_STAMP = -2;
    private static final int COLUMNS = -1;
    private static final int COLUMN_MASK = 0xffff;
    private static final int DIRTY_FROM_SHIFT = 16;
    private static final int DIRTY_TO_SHIFT = 32;
    private static final long CLEAN = (long) COLUMN_MASK << DIRTY_FROM_SHIFT;

    private final Arena arena;

    @SuppressWarnings("NullAway.Init") // Every use follows a call of at().
    private Slab slab;

    private int first;

    /** A copy of the header's third long. */
    private long columns;

    Row(Arena arena) {
        this.arena = arena;
    }

    void at(long address) {
        moveTo(address);
        columns = slab.get(first + COLUMNS);
    }

    private void moveTo(long address) {
        Slab holder = arena.slab(address);
        if (holder != slab) { // Storing a reference costs a barrier, and most rows share their neighbour's slab.
            slab = holder;
        }
        first = Arena.index(address) + HEADER;
    }

    /** Starts a blank row. Nothing is read, so nothing waits for memory that is not in a cache. */
    void initialize(long address, long blankStamp) {
        moveTo(address);
        slab.put(first + STAMP, blankStamp);
        slab.put(first + CLEAN_STAMP, blankStamp);
        setColumns(CLEAN);
    }

    int extent() {
        return (int) columns & COLUMN_MASK;
    }

    long stamp() {
        return slab.get(first + STAMP);
    }

    long cleanStamp() {
        return slab.get(first + CLEAN_STAMP);
    }

    int dirtyFrom() {
        return (int) (columns >>> DIRTY_FROM_SHIFT) & COLUMN_MASK;
    }

    int dirtyTo() {
        return (int) (columns >>> DIRTY_TO_SHIFT);
    }

    void markChanged(long stamp, int from, int to, int extent) {
        long dirtyFrom = Math.min(dirtyFrom(), from);
        long dirtyTo = Math.max(dirtyTo(), to);
        slab.put(first + STAMP, stamp);
        setColumns(dirtyTo << DIRTY_TO_SHIFT | dirtyFrom << DIRTY_FROM_SHIFT | extent);
    }

    void markClean() {
        slab.put(first + CLEAN_STAMP, stamp());
        setColumns(CLEAN | extent());
    }

    long get(int col) {
        return slab.get(first + col);
    }

    void put(int col, long cell) {
        slab.put(first + col, cell);
    }

    void fill(int from, int to, long cell) {
        slab.fill(first + from, first + to, cell);
    }

    /** Copies cells out, and returns the column from which they are all blank. */
    int read(int from, int to, long blank, long[] target, int at) {
        int stored = Math.max(0, Math.min(to, extent()) - from);
        if (stored > 0) {
            slab.copyTo(first + from, target, at, stored);
        }
        Arrays.fill(target, at + stored, at + to - from, blank);
        return from + stored;
    }

    void write(int col, long[] source, int at, int count) {
        slab.copyFrom(first + col, source, at, count);
    }

    private void setColumns(long value) {
        columns = value;
        slab.put(first + COLUMNS, value);
    }
}
