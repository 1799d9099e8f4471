package dev.offpad.grid;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.memory.Arena;
import dev.offpad.memory.SizeClasses;
import dev.offpad.memory.Slab;

/**
 * A window onto one written row at a time.
 *
 * <pre>
 * +-------+-------------+----------------------------------------------------+--------+--------+-----
 * | stamp | clean stamp | custody, size class, dirty to, dirty from, extent  | cell 0 | cell 1 | ...
 * +-------+-------------+----------------------------------------------------+--------+--------+-----
 * </pre>
 *
 * <p>A stamp names one state of a row's cells, wherever in its grid the row moves. Outside its dirty range, the row is
 * as it was at its clean stamp. Cells from the extent on are the grid's blank whatever the memory holds, so a row needs
 * memory only up to there. Its custody says what keeps its interned cells from being reclaimed.
 */
final class Row {
    static final int HEADER = 3;

    /** In custody of nobody: it has no interned cell. */
    static final long PLAIN = 0;

    /** In custody of {@link RecentRows}, which marks its cells at each sweep. */
    static final long RECENT = 1L << 62;

    /** It holds its cells in the tables, and lets go of them before it changes. */
    static final long HOLDING = 1L << 63;

    private static final int STAMP = -3;
    private static final int CLEAN_STAMP = -2;
    private static final int COLUMNS = -1;
    private static final int COLUMN_MASK = 0xffff;
    private static final int DIRTY_FROM_SHIFT = 16;
    private static final int DIRTY_TO_SHIFT = 32;
    private static final int CLASS_SHIFT = 48;
    private static final long CUSTODY = RECENT | HOLDING;
    private static final long CLASS_AND_CUSTODY = -1L << CLASS_SHIFT;
    private static final long CLEAN = (long) COLUMN_MASK << DIRTY_FROM_SHIFT;

    @SuppressWarnings("NullAway.Init") // Every use follows a call of at() or initialize().
    private Slab slab;

    private long address;
    private int first;

    /** A copy of the header's third long. */
    private long columns;

    /** The size class of a row with room for so many cells. */
    static int classFor(int cells) {
        return SizeClasses.of(HEADER + cells);
    }

    void at(Arena arena, long newAddress) {
        moveTo(arena, newAddress);
        columns = slab.get(first + COLUMNS);
    }

    /** Starts a blank row. Nothing is read, so nothing waits for memory that is not in a cache. */
    void initialize(Arena arena, long newAddress, int sizeClass, long blankStamp) {
        moveTo(arena, newAddress);
        slab.put(first + STAMP, blankStamp);
        slab.put(first + CLEAN_STAMP, blankStamp);
        setColumns((long) sizeClass << CLASS_SHIFT | CLEAN);
    }

    /** Copies this row into another block, which has room for its extent, and stays on the original. */
    void copyTo(Arena arena, long target, int sizeClass) {
        Slab targetSlab = arena.slab(target);
        slab.copyTo(first - HEADER, targetSlab, Arena.index(target), HEADER + extent());
        long kept = columns & (CUSTODY | ~CLASS_AND_CUSTODY);
        targetSlab.put(Arena.index(target) + HEADER + COLUMNS, kept | (long) sizeClass << CLASS_SHIFT);
    }

    long address() {
        return address;
    }

    int sizeClass() {
        return (int) (columns >>> CLASS_SHIFT) & 0xff;
    }

    int capacity() {
        return SizeClasses.longs(sizeClass()) - HEADER;
    }

    int extent() {
        return (int) columns & COLUMN_MASK;
    }

    long custody() {
        return columns & CUSTODY;
    }

    void setCustody(long custody) {
        setColumns((columns & ~CUSTODY) | custody);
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
        return (int) (columns >>> DIRTY_TO_SHIFT) & COLUMN_MASK;
    }

    void markChanged(long stamp, int from, int to, int extent) {
        long dirtyFrom = Math.min(dirtyFrom(), from);
        long dirtyTo = Math.max(dirtyTo(), to);
        slab.put(first + STAMP, stamp);
        setColumns((columns & CLASS_AND_CUSTODY) | dirtyTo << DIRTY_TO_SHIFT | dirtyFrom << DIRTY_FROM_SHIFT | extent);
    }

    void markClean() {
        slab.put(first + CLEAN_STAMP, stamp());
        setColumns((columns & CLASS_AND_CUSTODY) | CLEAN | extent());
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

    /** Copies out the cells of a range that lie before the extent, and returns where they end. */
    int read(int from, int to, long[] target, int at) {
        int stored = Math.max(0, Math.min(to, extent()) - from);
        slab.copyTo(stored == 0 ? first : first + from, target, at, stored);
        return from + stored;
    }

    void write(int col, long[] source, int at, int count) {
        slab.copyFrom(first + col, source, at, count);
    }

    void markCells(CellTables tables) {
        for (int col = 0, extent = extent(); col < extent; col++) {
            tables.mark(get(col));
        }
    }

    /** Holds its cells in the tables, or lets go of them. A run in one style counts once. */
    void holdCells(CellTables tables, boolean hold) {
        long before = Cell.BLANK;
        for (int col = 0, extent = extent(); col < extent; col++) {
            long cell = get(col);
            if (Cell.isCluster(cell) || Cell.style(cell) != before) {
                if (hold) {
                    tables.hold(cell);
                } else {
                    tables.letGo(cell);
                }
                before = Cell.style(cell);
            }
        }
    }

    private void moveTo(Arena arena, long newAddress) {
        Slab holder = arena.slab(newAddress);
        if (holder != slab) {
            // Storing a reference costs a barrier, and most rows share their neighbour's slab.
            slab = holder;
        }
        address = newAddress;
        first = Arena.index(newAddress) + HEADER;
    }

    private void setColumns(long value) {
        columns = value;
        slab.put(first + COLUMNS, value);
    }
}
