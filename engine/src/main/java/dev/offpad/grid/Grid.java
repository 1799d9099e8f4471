package dev.offpad.grid;

import dev.offpad.cell.Cell;
import java.util.Arrays;

/**
 * The cells that a root surface shares with its descendants. A row takes memory for its cells up to the last that was
 * written; the rest are {@link #blank()}. A write that covers half of a wide character blanks the other half.
 *
 * <p>Callers keep within the grid's size. A write that the budget refuses has changed nothing.
 */
public final class Grid {
    public static final int MAX_COLS = 0xffff;

    final Storage storage;

    private final Draft draft;
    private final RowStore store;
    private final Row current;
    private final ChangedRows changes = new ChangedRows();
    private int rows;
    private int cols;
    private boolean drafting;
    private long lastStamp;
    private long blank;
    private long blankStamp;
    private int refusalsWhenErased;

    /** Whether a cell has ever been wide, so that a grid without any never looks for halves. */
    private boolean mayHoldWide;

    public Grid(Storage storage, int rows, int cols) {
        this.storage = storage;
        this.rows = rows;
        this.cols = cols;
        draft = storage.draft;
        store = new RowStore(storage);
        current = store.current;
    }

    public int rows() {
        return rows;
    }

    public int cols() {
        return cols;
    }

    public ChangedRows changes() {
        settle();
        return changes;
    }

    public long blank() {
        return blank;
    }

    /** Changes every cell of the unwritten rows, and those past the extent of the written ones. */
    public void setBlank(long style) {
        if (style != blank) {
            settle();
            blank = style;
            blankStamp = ++lastStamp;
            changes.add(0, rows);
            for (int row = nextWritten(0, rows); row < rows; row = nextWritten(row + 1, rows)) {
                store.select(row);
                current.markChanged(++lastStamp, 0, MAX_COLS, current.extent());
            }
        }
    }

    public boolean mayHoldWide() {
        settle();
        return mayHoldWide;
    }

    /** The first written row in a range, or {@code end}. */
    public int nextWritten(int row, int end) {
        settle();
        return (int) store.findWritten(row, end, 1);
    }

    /** The column from which a row is all {@link #blank()}. */
    public int extent(int row) {
        settle();
        return store.extent(row);
    }

    public long get(int row, int col) {
        int drafted = col - draft.from;
        if (drafting && row == draft.row && drafted >= 0 && drafted < draft.length) {
            return draft.cells()[drafted];
        }
        return col < extent(row) ? current.get(col) : blank;
    }

    /** Copies a range that is not empty, with cut halves blanked. Returns the column from which it is all blank. */
    public int read(int row, int from, int to, long[] target, int at) {
        int end = readStored(row, from, to, target, at);
        Arrays.fill(target, at + end - from, at + to - from, blank);
        return end;
    }

    /** The same, but leaves it to the caller to fill in the blanks from that column on. */
    public int readStored(int row, int from, int to, long[] target, int at) {
        settle();
        int end = store.select(row) ? current.read(from, to, target, at) : from;
        if (mayHoldWide && end > from) {
            storage.tables.blankCutEnds(target, at, at + end - from);
        }
        return end;
    }

    /** A number, never negative, that is the same for two rows of this grid only if their cells are. */
    public long stamp(int row) {
        settle();
        return store.select(row) ? current.stamp() : blankStamp;
    }

    /**
     * The columns in which a row may differ from what had that stamp, for {@link #rangeFrom} and {@link #rangeTo} to
     * take apart. The row's dirty range then starts anew.
     */
    public long takeDirtyRange(int row, long sinceStamp) {
        settle();
        if (!store.select(row)) {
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

    /** The draft whose next cell goes to this place. It has room for two cells or more. */
    public Draft draftAt(int row, int col) {
        if (!drafting || row != draft.row || col != draft.from + draft.length || draft.room() < 2) {
            beginDraft(row, col);
        }
        return draft;
    }

    /** Says that drawing is over for now. Nothing depends on it but speed. */
    public void finishDrawing() {
        if (drafting) {
            writeDraft();
        }
    }

    /** Makes the next cells of the draft count. No wide character among them is cut, and they have these flags. */
    public void keepDrafted(int count, long bits) {
        int end = draft.from + draft.length + count;
        if (end > draft.secured) {
            secureDraft(end);
        }
        draft.length += count;
        draft.bits |= bits;
    }

    /** Puts a narrow cell if it is the draft's next and has its memory, and returns whether it did. */
    public boolean continueDraft(int row, int col, long cell) {
        int length = draft.length;
        if (!drafting || row != draft.row || col != draft.from + length || col >= draft.secured || draft.room() < 1) {
            return false;
        }
        draft.cells()[length] = cell;
        draft.length = length + 1;
        draft.bits |= cell;
        return true;
    }

    /** Puts a character, in two cells if it is wide. */
    public void put(int row, int col, long cell) {
        int drafted = col - draft.from;
        if (drafting
                && row == draft.row
                && drafted == draft.length - 1
                && drafted >= 0
                && Cell.isNarrow(cell | draft.cells()[drafted])) {
            // A letter has gained an accent.
            draft.cells()[drafted] = cell;
            draft.bits |= cell;
            return;
        }
        append(row, col, cell);
    }

    /** The same, for a character that mostly follows the last one written. */
    public void append(int row, int col, long cell) {
        long[] cells = draftAt(row, col).cells();
        cells[draft.length] = cell;
        cells[draft.length + 1] = Cell.tailOf(cell);
        keepDrafted(Cell.width(cell), cell);
    }

    /** Writes cells among which no wide character is cut. Blanks at the row's end take no memory. */
    public void write(int row, int col, long[] source, int at, int count) {
        int inked = count;
        for (int least = col + count < extent(row) ? count : 0; inked > least && source[at + inked - 1] == blank; ) {
            inked--;
        }
        long bits = 0;
        for (int next = at; next < at + inked; next++) {
            bits |= source[next];
        }
        if (inked > 0) {
            writeCells(row, col, source, at, inked, bits);
        }
        if (inked < count) {
            fill(row, col + inked, col + count, blank);
        }
    }

    /** Fills a range that is not empty with a narrow cell. */
    public void fill(int row, int from, int to, long cell) {
        if (drafting) {
            writeDraft();
        }
        int extent = extent(row);
        if (cell != blank || to < extent) {
            int changedFrom = beginWrite(row, from, to);
            current.fill(from, to, cell);
            endWrite(row, changedFrom, to, cell);
        } else if (store.isLarge() && isBlankBefore(row, Math.min(from, extent))) {
            fill(row, row + 1, 0, to, blank);
        } else if (from < extent) {
            store.endChange(++lastStamp, beginWrite(row, from, from), extent, from, 0);
            changes.add(row, row + 1);
        }
    }

    /** Fills a rectangle with a narrow cell. With the blank, that costs the written rows only. */
    public void fill(int top, int bottom, int left, int right, long cell) {
        if (cell != blank) {
            checkRoomFor(bottom - top, right);
            for (int row = top; row < bottom; row++) {
                fill(row, left, right, cell);
            }
            return;
        }
        for (int row = nextWritten(top, bottom); row < bottom; row = nextWritten(row + 1, bottom)) {
            if (left == 0 && right >= store.extent(row)) {
                changes.add(row, row + 1);
                store.release(row);
            } else {
                fill(row, left, right, cell);
            }
        }
    }

    /** Makes every cell a space in this style. The memory goes back too if there is much of it, or a need. */
    public void erase(long style) {
        settle();
        if (refusalsWhenErased != storage.budget.refusals()) {
            refusalsWhenErased = storage.budget.refusals();
            giveAllBack();
        } else if (store.isLarge()) {
            releaseAll();
        }
        for (int row = store.selectNext(0, rows); row < rows; row = store.selectNext(row + 1, rows)) {
            // A row keeps its block for the redraw, unless there was none since the last time.
            if (current.extent() == 0) {
                store.release(row);
            } else {
                store.emptyCurrent(++lastStamp);
            }
        }
        changes.add(0, rows);
        setBlank(style);
        storage.tables.sweepIfDue();
    }

    /** Keeps the cells that still fit, and is never refused. Growing costs nothing. */
    public void resize(int newRows, int newCols) {
        settle();
        if (newRows < rows) {
            fill(newRows, rows, 0, cols, blank);
        }
        if (newCols < cols) {
            fill(0, Math.min(rows, newRows), newCols, cols, blank);
        }
        rows = newRows;
        cols = newCols;
        changes.add(0, rows);
    }

    /** Gives back the rows, and the rare styles and clusters that only they had. */
    public void giveAllBack() {
        releaseAll();
        if (store.hasHadInternedCells()) {
            storage.expectUnused();
        }
        storage.tables.sweepIfDue();
    }

    /** Gives back memory if much more is held than the cells need, and with it whatever was {@link #reserve}d. */
    public void trim() {
        settle();
        store.compactIfWasteful(rows);
        storage.tables.sweepIfDue();
    }

    /** Refuses more rows of so many cells than can ever fit, before trying would use up the budget. */
    public void checkRoomFor(int writtenRows, int cells) {
        store.checkRoomFor(writtenRows, cells);
    }

    /** Gives rows their memory, so that no write to them before that column can be refused. */
    public void reserve(long top, long bottom, int toCol) {
        settle();
        checkRoomFor((int) (bottom - top), toCol);
        for (long row = top; row < bottom; row++) {
            store.reserve(row, toCol, blankStamp);
        }
    }

    /** The rows themselves, for one who moves them and reports that to {@link #changes()}. */
    RowStore store() {
        settle();
        return store;
    }

    /** Blanks a written row, which keeps its memory. The caller reports that to {@link #changes()}. */
    void empty(long row) {
        store.select(row);
        store.emptyCurrent(++lastStamp);
    }

    // For calls that seldom follow a draft. Those that mostly do ask for themselves: the JIT keeps one profile of this
    // branch, and would otherwise compile the whole write into every caller.
    private void settle() {
        if (drafting) {
            writeDraft();
        }
    }

    private void releaseAll() {
        settle();
        store.releaseAll(rows);
        changes.add(0, rows);
    }

    private boolean isBlankBefore(int row, int col) {
        int end = store.select(row) ? col : 0;
        while (end > 0 && current.get(end - 1) == blank) {
            end--;
        }
        return end == 0;
    }

    private void beginDraft(int row, int col) {
        int gap = col - draft.from - draft.length;
        if (drafting && row == draft.row && gap > 0 && gap <= draft.room() - 2 && col - gap >= store.extent(row)) {
            // Columns that are placed one by one leave gaps, which are blank in a row that was.
            Arrays.fill(draft.cells(), draft.length, draft.length + gap, blank);
            keepDrafted(gap, blank);
            return;
        }
        Grid last = draft.grid;
        if (last != null && last.drafting) {
            last.writeDraft();
        }
        if (last != this) {
            draft.grid = this;
        }
        drafting = true;
        draft.row = row;
        draft.from = col;
        draft.bits = 0;
        draft.secured = store.sureCapacity(row);
    }

    private void secureDraft(int end) {
        store.reserve(draft.row, end, blankStamp);
        draft.secured = store.sureCapacity(draft.row);
    }

    private void writeDraft() {
        drafting = false;
        if (draft.length > 0) {
            writeCells(draft.row, draft.from, draft.cells(), 0, draft.length, draft.bits);
            draft.length = 0;
        }
    }

    private void writeCells(int row, int col, long[] source, int at, int count, long bits) {
        int from = beginWrite(row, col, col + count);
        current.write(col, source, at, count);
        endWrite(row, from, col + count, bits);
    }

    /** Readies a row for a write to a range, and returns the first column that will have changed. */
    private int beginWrite(int row, int from, int to) {
        store.reserve(row, to, blankStamp);
        store.beginChange();
        int extent = current.extent();
        if (from > extent) {
            current.fill(extent, from, blank);
        } else if (mayHoldWide && from < extent && Cell.isTail(current.get(from))) {
            current.put(from - 1, storage.tables.space(current.get(from)));
            return from - 1;
        }
        return from;
    }

    private void endWrite(int row, int from, int to, long bits) {
        int extent = current.extent();
        int changedTo = to;
        if (mayHoldWide && to < extent && Cell.isTail(current.get(to))) {
            current.put(to, storage.tables.space(current.get(to)));
            changedTo++;
        }
        // A gap before the write has been filled with the blank, which may be interned too.
        store.endChange(++lastStamp, from, changedTo, Math.max(extent, to), from > extent ? bits | blank : bits);
        changes.add(row, row + 1);
        mayHoldWide |= Cell.isWide(bits);
    }
}
