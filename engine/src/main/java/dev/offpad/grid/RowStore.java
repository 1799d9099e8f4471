package dev.offpad.grid;

import dev.offpad.cell.Cell;
import dev.offpad.memory.Arena;
import dev.offpad.memory.SizeClasses;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a grid's written rows. Each lies in a block of about its extent, and moves to a larger one as it grows.
 * Once the rows need less than half of the arena, they move to a new one and the old is given back; what was freed
 * since the last such move has paid for it.
 */
final class RowStore {
    private static final long NO_ROW = Long.MIN_VALUE;
    private static final long MOST_IDLE_BYTES = 1 << 20;
    private static final int IDLE_SHARE_OF_BUDGET = 16;

    /** A row's header, and the rounding of a short row's block. */
    private static final int LONGS_BESIDE_CELLS = Row.HEADER + 3;

    /** Stays on the row last used, since a line is mostly drawn, and then staged, in several calls. */
    final Row current = new Row();

    private final Row visitor = new Row();
    private final Storage storage;
    private Arena arena;
    private RowIndex index;

    /** Over the empty arena that the rows last moved out of, and will next move into. */
    private @Nullable RowIndex spare;

    private long currentRow = NO_ROW;

    /** Changes whenever all addresses do. */
    private int epoch;

    private long rowCount;
    private long cellCount;
    private boolean mayHold;
    private boolean hadInterned;

    // After a move that failed or gained nothing, the next waits until the rows need fewer bytes or the arena has more.
    private long retryBelow = Long.MAX_VALUE;
    private long retryAbove;

    RowStore(Storage storage) {
        this.storage = storage;
        arena = new Arena(storage.budget);
        index = new RowIndex(arena);
    }

    /** Puts {@link #current} on a row, if that is written. */
    boolean select(long row) {
        if (row != currentRow) {
            long address = index.get(row);
            if (address == Arena.NONE) {
                return false;
            }
            current.at(arena, address);
            currentRow = row;
        }
        return true;
    }

    int extent(long row) {
        return select(row) ? current.extent() : 0;
    }

    long findWritten(long row, long end, int step) {
        return index.findWritten(row, end, step);
    }

    /** Selects the first written row in a range and returns it, or else {@code end}. */
    int selectNext(int row, int end) {
        int next = row;
        while (next < end && !select(next)) {
            next = (int) findWritten(next, end, 1);
        }
        return next;
    }

    /** Gives a row room for so many cells, and selects it. A row that was unwritten is blank, with that stamp. */
    void reserve(long row, int cells, long blankStamp) {
        if (!select(row) || cells > current.capacity()) {
            giveBlock(row, cells, blankStamp);
        }
    }

    /** How many cells a row could be given now without a chance of refusal. */
    int sureCapacity(long row) {
        int fresh = SizeClasses.surelyFitting(arena.room() - RowIndex.MOST_LONGS_A_ROW) - Row.HEADER;
        return select(row) ? Math.max(fresh, current.capacity()) : fresh;
    }

    /** Makes sure that so many written rows can next be given that many cells each. */
    void stock(int rows, int cells) {
        arena.stock(Row.classFor(cells), rows);
    }

    void checkRoomFor(int rows, int cells) {
        arena.checkRoomFor((long) rows * (Row.HEADER + cells));
    }

    /** Comes before any change to the current row's cells or extent. */
    void beginChange() {
        if (current.custody() == Row.HOLDING) {
            letGo();
            becomeRecent();
        }
    }

    /** {@code bits} are the flags that the new cells have between them. */
    void endChange(long stamp, int from, int to, int extent, long bits) {
        cellCount += extent - current.extent();
        current.markChanged(stamp, from, to, extent);
        if (Cell.isInterned(bits) && current.custody() == Row.PLAIN) {
            becomeRecent();
        }
    }

    /** Blanks the current row, which keeps its block. */
    void emptyCurrent(long stamp) {
        beginChange();
        cellCount -= current.extent();
        current.markChanged(stamp, 0, current.extent(), 0);
    }

    /** Makes a written row unwritten. */
    void release(long row) {
        select(row);
        letGo();
        cellCount -= current.extent();
        rowCount--;
        arena.free(current.address(), current.sizeClass());
        index.remove(row);
        currentRow = NO_ROW;
    }

    /** Two written rows trade places. */
    void swap(long row, long other) {
        long address = index.get(row);
        index.put(row, index.get(other));
        index.put(other, address);
        currentRow = NO_ROW;
    }

    void turn(int lines) {
        index.turn(lines);
        currentRow = NO_ROW;
    }

    void releaseAll(int rows) {
        for (long row = mayHold ? findWritten(0, rows, 1) : rows; row < rows; row = findWritten(row + 1, rows, 1)) {
            select(row);
            letGo();
        }
        mayHold = false;
        rowCount = 0;
        cellCount = 0;
        dropArena();
    }

    boolean hasHadInternedCells() {
        return hadInterned;
    }

    /** Whether it holds more than a grid without cells may keep for its next ones. */
    boolean isLarge() {
        return arena.bytes() > mostIdleBytes();
    }

    void compactIfWasteful(int rows) {
        long needed = (rowCount * LONGS_BESIDE_CELLS + cellCount + index.longs()) * Long.BYTES;
        long held = arena.bytes();
        if (held > 2 * needed && held - 2 * needed > mostIdleBytes() && (needed < retryBelow || held > retryAbove)) {
            RowIndex compact = spare == null ? new RowIndex(new Arena(storage.budget)) : spare;
            boolean moved;
            try {
                moved = moveTo(compact, rows);
            } catch (RuntimeException outOfDirectMemory) {
                moved = false;
            }
            if (!moved) {
                // The rows are still whole where they were.
                compact.releaseAll();
                retryBelow = needed / 2;
                retryAbove = 2 * held;
            }
        }
    }

    void markIfRecent(int rowsEpoch, long address) {
        if (rowsEpoch == epoch && visit(address).custody() == Row.RECENT) {
            visit(address).markCells(storage.tables);
        }
    }

    void holdIfRecent(int rowsEpoch, long address) {
        if (rowsEpoch == epoch) {
            holdIfRecent(visit(address));
        }
    }

    /** Gives a row its first block, or moves it to a larger one, and selects it. */
    private void giveBlock(long row, int cells, long blankStamp) {
        boolean written = select(row);
        int sizeClass = Row.classFor(cells);
        long address = arena.allocate(sizeClass);
        if (written) {
            current.copyTo(arena, address, sizeClass);
            current.setCustody(Row.PLAIN);
            arena.free(current.address(), current.sizeClass());
            current.at(arena, address);
        } else {
            // Before the index may refuse, since the block must not keep what looks like a custody.
            current.initialize(arena, address, sizeClass, blankStamp);
        }
        currentRow = NO_ROW;
        try {
            // Refused only for a row that was unwritten.
            index.put(row, address);
        } catch (RuntimeException refused) {
            arena.free(address, sizeClass);
            throw refused;
        }
        currentRow = row;
        rowCount += written ? 0 : 1;
        if (current.custody() == Row.RECENT) {
            current.setCustody(Row.PLAIN);
            becomeRecent();
        }
    }

    /** Returns false if the new arena is no smaller: a few long rows get a large slab, even past the budget. */
    private boolean moveTo(RowIndex compactIndex, int rows) {
        Arena compact = compactIndex.arena();
        long kept = 0;
        compact.allowOverdraft(true);
        for (long row = findWritten(0, rows, 1); row < rows; row = findWritten(row + 1, rows, 1)) {
            if (extent(row) > 0) {
                holdIfRecent(current);
                int sizeClass = Row.classFor(current.extent());
                long address = compact.allocate(sizeClass);
                current.copyTo(compact, address, sizeClass);
                compactIndex.put(row, address);
                kept++;
            }
        }
        compact.allowOverdraft(false);
        if (compact.bytes() >= arena.bytes()) {
            return false;
        }
        dropArena();
        spare = index;
        arena = compact;
        index = compactIndex;
        rowCount = kept;
        return true;
    }

    private void dropArena() {
        epoch++;
        currentRow = NO_ROW;
        retryBelow = Long.MAX_VALUE;
        index.releaseAll();
    }

    private void becomeRecent() {
        storage.recentRows.add(this, epoch, current.address(), current.capacity());
        current.setCustody(Row.RECENT);
        hadInterned = true;
    }

    private void holdIfRecent(Row row) {
        if (row.custody() == Row.RECENT) {
            row.holdCells(storage.tables, true);
            row.setCustody(Row.HOLDING);
            mayHold = true;
        }
    }

    private void letGo() {
        if (current.custody() == Row.HOLDING) {
            current.holdCells(storage.tables, false);
        }
        current.setCustody(Row.PLAIN);
    }

    /** A window on a block, which is the current one if that is there, as each keeps a copy of the header. */
    private Row visit(long address) {
        if (currentRow != NO_ROW && current.address() == address) {
            return current;
        }
        visitor.at(arena, address);
        return visitor;
    }

    private long mostIdleBytes() {
        return Math.min(MOST_IDLE_BYTES, storage.budget.limit() / IDLE_SHARE_OF_BUDGET);
    }
}
