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

    String dump(boolean cursorVisible) {
        StringBuilder dump = new StringBuilder();
        for (int row = 0; row < frame.rows(); row++) {
            dump.append('|').append(text(row)).append("|\n");
        }
        for (int row = 0; row < frame.rows(); row++) {
            dumpStyles(row, dump);
        }
        if (cursorVisible && !frame.leavesCursor()) {
            dump.append("cursor " + frame.cursorRow() + ":" + frame.cursorCol() + "\n");
        }
        return dump.toString();
    }

    private void dumpStyles(int row, StringBuilder dump) {
        int start = 0;
        for (int col = 1; col <= frame.cols(); col++) {
            if (col == frame.cols() || !tables.areInOneStyle(cellAt(row, start), cellAt(row, col))) {
                Style style = styleAt(row, start);
                if (!style.equals(Style.PLAIN)) {
                    dump.append(row + ":" + start + "-" + (col - 1) + " " + style + "\n");
                }
                start = col;
            }
        }
    }

    private long cellAt(int row, int col) {
        if (row < 0 || row >= frame.rows() || col < 0 || col >= frame.cols()) {
            throw new IllegalArgumentException(
                    "cell " + row + "," + col + " is outside a screen of " + frame.rows() + "x" + frame.cols());
        }
        return frame.lines().get(row).cells()[col];
    }
}
