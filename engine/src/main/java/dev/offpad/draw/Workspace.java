package dev.offpad.draw;

import dev.offpad.cell.CellTables;
import dev.offpad.grid.Storage;
import dev.offpad.memory.Budget;

/** What all the views of one display share. */
public record Workspace(Storage storage, CellTables tables) {
    public Workspace(Budget budget, CellTables tables) {
        this(new Storage(budget, tables), tables);
    }

    /** See {@link Storage#scratchRow}. */
    public long[] scratchRow(int length) {
        return storage.scratchRow(length);
    }
}
