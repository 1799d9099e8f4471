package dev.offpad;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.stage.Frame;

/** Reads back what is staged. */
record StagedCells(Frame frame, CellTables tables) {
    String text(int row) {
        StringBuilder text = new StringBuilder();
        for (int col = 0; col < frame.cols(); col++) {
            text.append(textAt(row, col));
        }
        return text.toString();
    }

    String textAt(int row, int col) {
        long cell = cellAt(row, col);
        return Cell.isTail(cell) ? "" : tables.text(cell);
    }

    Style styleAt(int row, int col) {
        return Style.ofCell(cellAt(row, col), tables);
    }

    private long cellAt(int row, int col) {
        if (row < 0 || row >= frame.rows() || col < 0 || col >= frame.cols()) {
            throw new IllegalArgumentException(
                    "cell " + row + "," + col + " is outside a screen of " + frame.rows() + "x" + frame.cols());
        }
        return frame.lines().get(row).cells()[col];
    }
}
