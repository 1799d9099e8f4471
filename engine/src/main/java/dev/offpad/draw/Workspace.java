package dev.offpad.draw;

import dev.offpad.cell.CellTables;
import dev.offpad.grid.GridMover;
import dev.offpad.memory.Budget;

/** What all the views of one display share. */
public record Workspace(Budget budget, CellTables tables, GridMover mover, CellRun run) {}
