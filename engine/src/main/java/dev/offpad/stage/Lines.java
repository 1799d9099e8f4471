package dev.offpad.stage;

import dev.offpad.cell.CellTables;
import java.util.Arrays;

/** A screenful of lines, which scroll without moving a cell. */
public final class Lines {
    private final Line[] lines;
    private final Line[] spare;
    private final int cols;

    public Lines(int rows, int cols) {
        this.cols = cols;
        lines = new Line[rows];
        spare = new Line[rows];
        // The cells first, so that the lines lie together in memory: most frames read many lines and few cells.
        long[][] cells = new long[rows][cols];
        Arrays.setAll(lines, row -> new Line(cells[row]));
    }

    public int rows() {
        return lines.length;
    }

    public int cols() {
        return cols;
    }

    public Line get(int row) {
        return lines[row];
    }

    /** Moves a range of lines up, or down if negative. Those that leave at one end come back at the other. */
    public void rotate(int top, int bottom, int distance) {
        if (distance == 1) { // A log that is followed: one copy of references instead of three.
            Line first = lines[top];
            System.arraycopy(lines, top + 1, lines, top, bottom - top - 1);
            lines[bottom - 1] = first;
            return;
        }
        int leaving = distance > 0 ? distance : bottom - top + distance;
        System.arraycopy(lines, top, spare, 0, leaving);
        System.arraycopy(lines, top + leaving, lines, top, bottom - top - leaving);
        System.arraycopy(spare, 0, lines, bottom - leaving, leaving);
    }

    public void markCells(CellTables tables) {
        for (Line line : lines) {
            for (int col = 0; col < line.extent(); col++) {
                tables.mark(line.cells()[col]);
            }
        }
    }
}
