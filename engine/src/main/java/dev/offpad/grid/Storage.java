package dev.offpad.grid;

import dev.offpad.cell.CellTables;
import dev.offpad.memory.Budget;

/** What all the grids of one display share. */
public final class Storage {
    final Budget budget;
    final CellTables tables;
    final RecentRows recentRows = new RecentRows();
    final Draft draft = new Draft();

    public Storage(Budget budget, CellTables tables) {
        this.budget = budget;
        this.tables = tables;
    }

    /** Marks every cell of every grid that its row does not hold. */
    public void markCells() {
        tables.mark(draft.cells(), draft.length());
        recentRows.markCells();
    }
}
