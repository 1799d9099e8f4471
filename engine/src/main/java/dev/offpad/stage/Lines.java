package dev.offpad.stage;

import dev.offpad.cell.CellTables;

/** A screenful of lines, which scroll without moving a cell. */
public final class Lines<L extends Line> {
    // Of this exact type, so that storing a line needs no check of its class.
    private final Line[] lines;
    private final Line[] spare;
    private final int cols;

    private Lines(Line[] lines, int cols) {
        this.lines = lines;
        this.cols = cols;
        spare = lines.clone();
    }

    public static Lines<ShownLine> shown(int rows, int cols) {
        // The cells first, so that the lines lie together in memory: most frames read many lines and few cells.
        long[][] cells = new long[rows][cols];
        Line[] lines = new Line[rows];
        for (int row = 0; row < rows; row++) {
            lines[row] = new ShownLine(cells[row]);
        }
        return new Lines<>(lines, cols);
    }

    static Lines<StagedLine> staged(int rows, int cols) {
        long[][] cells = new long[rows][cols];
        Line[] lines = new Line[rows];
        for (int row = 0; row < rows; row++) {
            lines[row] = new StagedLine(cells[row]);
        }
        return new Lines<>(lines, cols);
    }

    public int rows() {
        return lines.length;
    }

    public int cols() {
        return cols;
    }

    @SuppressWarnings("unchecked") // Each factory fills in one kind.
    public L get(int row) {
        return (L) lines[row];
    }

    /** Moves a range of lines up, or down if negative. Those that leave at one end come back at the other. */
    public void rotate(int top, int bottom, int distance) {
        if (distance == 1) {
            // A log that is followed: one copy of references instead of three.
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
            tables.mark(line.cells, line.extent);
        }
    }
}
