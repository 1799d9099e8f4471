package dev.offpad.grid;

import dev.offpad.cell.CellTables;
import dev.offpad.memory.Budget;

/** What all the grids of one display share. */
public final class Storage {
    final Budget budget;
    final CellTables tables;
    final RecentRows recentRows = new RecentRows();
    final Draft draft = new Draft();

    private long[] scratch = {};
    private int scratchLength;

    public Storage(Budget budget, CellTables tables) {
        this.budget = budget;
        this.tables = tables;
    }

    /**
     * A buffer of at least {@code length} cells, which the next call overwrites. Sweeps keep what is in it, so it is
     * the place for cells that are being worked on.
     */
    public long[] scratchRow(int length) {
        if (scratch.length < length) {
            scratch = new long[length];
        }
        scratchLength = length;
        return scratch;
    }

    /** Marks every cell of every grid that its row does not hold. */
    public void markCells() {
        tables.mark(draft.cells(), draft.length());
        tables.markWhatRemains(scratch, scratchLength);
        recentRows.markCells();
    }

    /** Has the next sweep come soon, and keep nothing for the sake of a call that is over. */
    void expectUnused() {
        scratchLength = 0;
        tables.expectUnused();
    }
}
