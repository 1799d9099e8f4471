package dev.offpad.grid;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.memory.Arena;
import dev.offpad.memory.Budget;
import java.util.Arrays;

/**
 * The cells that a root surface shares with its descendants. A row takes memory when it is first written; until then
 * it is all {@link #blank()}. A write that covers half of a wide character blanks the other half.
 *
 * <p>Callers keep within the grid's size. A write that the budget refuses has changed nothing.
 */
public final class Grid {
    public static final int MAX_COLS = 0xffff;

    private static final int NO_ROW = -1;
    private static final long MOST_BYTES_KEPT_WHEN_ERASED = 4 << 20;

    private final int rows;
    private final int cols;
    private final Budget budget;
    private final Arena arena;
    private final RowIndex index;
    private final ChangedRows changes = new ChangedRows();

    /** Stays on the row last used, since a line is mostly drawn, and then staged, in several calls. */
    private final Row current;

    private int currentRow = NO_ROW;
    private long releasedRows = Arena.NONE;
    private long lastStamp;
    private long blank;
    private long blankStamp;
    private int refusalsWhenErased;

    /** Every bit that a cell has had, so that a grid without wide or interned cells never looks for any. */
    private long bitsSeen;

    public Grid(Budget budget, int rows, int cols) {
        this.rows = rows;
        this.cols = cols;
        this.budget = budget;
        arena = new Arena(budget);
        index = new RowIndex(arena, rows);
        current = new Row(arena);
    }

    public int rows() {
        return rows;
    }

    public int cols() {
        return cols;
    }

    public ChangedRows changes() {
        return changes;
    }

    public long blank() {
        return blank;
    }

    /** Changes every cell of the unwritten rows, and those past the extent of the written ones. */
    public void setBlank(long style) {
        if (style != blank) {
            blank = style;
            blankStamp = ++lastStamp;
            changes.add(0, rows);
            for (int row = nextWritten(0, rows); row < rows; row = nextWritten(row + 1, rows)) {
                open(row).markChanged(++lastStamp, 0, cols, current.extent());
            }
        }
    }

    public boolean mayHoldWide() {
        return Cell.isWide(bitsSeen);
    }

    /** The first written row in a range, or {@code end}. */
    public int nextWritten(int row, int end) {
        return index.findWritten(row, end, 1);
    }

    /** The column from which a row is all {@link #blank()}. */
    public int extent(int row) {
        return select(row) ? current.extent() : 0;
    }

    public long get(int row, int col) {
        return col < extent(row) ? current.get(col) : blank;
    }

    /** Copies a range that is not empty, with cut halves blanked. Returns the column from which it is all blank. */
    public int read(int row, int from, int to, long[] target, int at) {
        if (!select(row)) {
            Arrays.fill(target, at, at + to - from, blank);
            return from;
        }
        int extent = current.read(from, to, blank, target, at);
        if (mayHoldWide()) {
            Cell.blankCutEnds(target, at, at + to - from);
        }
        return extent;
    }

    /** A number, never negative, that is the same for two rows of this grid only if their cells are. */
    public long stamp(int row) {
        return select(row) ? current.stamp() : blankStamp;
    }

    /**
     * The columns in which a row may differ from what had that stamp, for {@link #rangeFrom} and {@link #rangeTo} to
     * take apart. The row's dirty range then starts anew.
     */
    public long takeDirtyRange(int row, long sinceStamp) {
        if (!select(row)) {
            return cols;
        }
        boolean known = current.cleanStamp() == sinceStamp;
        long range = known ? (long) current.dirtyFrom() << Integer.SIZE | current.dirtyTo() : cols;
        current.markClean();
        return range;
    }

    public static int rangeFrom(long range) {
        return (int) (range >>> Integer.SIZE);
    }

    public static int rangeTo(long range) {
        return (int) range;
    }

    /** Puts a character, in two cells if it is wide. */
    public void put(int row, int col, long cell) {
        int from = beginWrite(row, col);
        current.put(col, cell);
        if (Cell.isWide(cell)) {
            current.put(col + 1, Cell.tailOf(cell));
        }
        endWrite(row, from, col + Cell.width(cell), cell);
    }

    /** Writes cells among which no wide character is cut. */
    public void write(int row, int col, long[] source, int at, int count) {
        long bits = 0;
        for (int next = at; next < at + count; next++) {
            bits |= source[next];
        }
        write(row, col, source, at, count, bits);
    }

    /** The same, where the caller knows which of the flags in {@link Cell} the cells have between them. */
    public void write(int row, int col, long[] source, int at, int count, long bits) {
        int from = beginWrite(row, col);
        current.write(col, source, at, count);
        endWrite(row, from, col + count, bits);
    }

    /** Fills a range that is not empty with a narrow cell. */
    public void fill(int row, int from, int to, long cell) {
        int extent = extent(row);
        if (cell == blank && from >= extent) {
            return;
        }
        int changedFrom = beginWrite(row, from);
        if (cell == blank && to >= extent) {
            current.markChanged(++lastStamp, changedFrom, extent, from);
            changes.add(row, row + 1);
        } else {
            current.fill(from, to, cell);
            endWrite(row, changedFrom, to, cell);
        }
    }

    /** Fills a rectangle with a narrow cell. With the blank, that costs the written rows only. */
    public void fill(int top, int bottom, int left, int right, long cell) {
        if (cell != blank) {
            checkRoomFor(bottom - top);
            for (int row = top; row < bottom; row++) {
                fill(row, left, right, cell);
            }
            return;
        }
        for (int row = nextWritten(top, bottom); row < bottom; row = nextWritten(row + 1, bottom)) {
            if (right - left == cols) {
                changes.add(row, row + 1);
                release(row);
            } else {
                fill(row, left, right, cell);
            }
        }
    }

    /** Makes every cell a space in this style. The memory goes back too if there is much of it, or a need. */
    public void erase(long style) {
        if (arena.bytes() > MOST_BYTES_KEPT_WHEN_ERASED || refusalsWhenErased != budget.refusals()) {
            refusalsWhenErased = budget.refusals();
            releaseAll();
        }
        fill(0, rows, 0, cols, blank);
        setBlank(style);
    }

    public void releaseAll() {
        index.clear();
        currentRow = NO_ROW;
        releasedRows = Arena.NONE;
        changes.add(0, rows);
        arena.releaseAll();
    }

    public void markCells(CellTables tables) {
        tables.mark(blank);
        if ((bitsSeen & (Cell.CLUSTER | Cell.COLOR_PAIR)) == 0) {
            return;
        }
        for (int row = nextWritten(0, rows); row < rows; row = nextWritten(row + 1, rows)) {
            for (int col = extent(row) - 1; col >= 0; col--) {
                tables.mark(current.get(col));
            }
        }
    }

    /** Moves all rows up by fewer than there are, or down if negative, and blanks those exposed. */
    void turn(int lines) {
        int end = lines > 0 ? lines : rows;
        for (int row = nextWritten(lines > 0 ? 0 : rows + lines, end); row < end; row = nextWritten(row + 1, end)) {
            release(row);
        }
        currentRow = NO_ROW;
        index.turn(lines);
        changes.turn(lines, rows);
    }

    /** The index, for moving the rows of a range. */
    RowIndex rearrange(int top, int bottom) {
        currentRow = NO_ROW;
        changes.add(top, bottom);
        return index;
    }

    /** Refuses more written rows than can ever fit, before trying would use up the budget. */
    public void checkRoomFor(int writtenRows) {
        arena.checkRoomFor((long) writtenRows * (Row.HEADER + cols));
    }

    /** Gives rows their memory, so that no write to them can be refused. */
    public void reserve(int top, int bottom) {
        checkRoomFor(bottom - top);
        for (int row = top; row < bottom; row++) {
            open(row);
        }
    }

    /** Puts {@link #current} on a row, if that is written. */
    private boolean select(int row) {
        if (row != currentRow) {
            long address = index.get(row);
            if (address == Arena.NONE) {
                return false;
            }
            current.at(address);
            currentRow = row;
        }
        return true;
    }

    private Row open(int row) {
        if (!select(row)) {
            current.initialize(allocate(row), blankStamp);
            currentRow = row;
        }
        return current;
    }

    // A released row's first long links to the next released row.
    private long allocate(int row) {
        long slot = index.reserve(row);
        long address = releasedRows;
        if (address == Arena.NONE) {
            address = arena.allocate(Row.HEADER + cols);
        } else {
            releasedRows = arena.get(address);
        }
        arena.put(slot, address);
        return address;
    }

    private void release(int row) {
        long address = index.get(row);
        currentRow = NO_ROW;
        index.set(row, Arena.NONE);
        arena.put(address, releasedRows);
        releasedRows = address;
    }

    /** Readies a row for a write that starts at {@code col}, and returns the first column that will have changed. */
    private int beginWrite(int row, int col) {
        int extent = open(row).extent();
        if (col > extent) {
            current.fill(extent, col, blank);
        } else if (mayHoldWide() && col < extent && Cell.isTail(current.get(col))) {
            current.put(col - 1, Cell.style(current.get(col)));
            return col - 1;
        }
        return col;
    }

    private void endWrite(int row, int from, int to, long bits) {
        int extent = current.extent();
        int changedTo = to;
        if (mayHoldWide() && to < extent && Cell.isTail(current.get(to))) {
            current.put(to, Cell.style(current.get(to)));
            changedTo++;
        }
        current.markChanged(++lastStamp, from, changedTo, Math.max(extent, to));
        changes.add(row, row + 1);
        bitsSeen |= bits;
    }
}
