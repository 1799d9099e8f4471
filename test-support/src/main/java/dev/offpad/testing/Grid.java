package dev.offpad.testing;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The model's cells. It keeps wide characters whole, or marks what is left of them. Ranges are half-open. */
final class Grid {
    private final ModelCell[][] cells;

    Grid(int rows, int cols, ModelCell content) {
        if (rows < 1 || cols < 1) {
            throw new IllegalArgumentException("a terminal cannot be " + rows + " by " + cols);
        }
        cells = new ModelCell[rows][cols];
        for (ModelCell[] row : cells) {
            Arrays.fill(row, content);
        }
    }

    int rows() {
        return cells.length;
    }

    int cols() {
        return cells[0].length;
    }

    ModelCell get(int row, int col) {
        return cells[row][col];
    }

    String text(int row) {
        return Arrays.stream(cells[row]).map(ModelCell::text).collect(Collectors.joining());
    }

    void put(int row, int col, ModelCell cell) {
        fill(row, col, col + cell.width(), cell);
        if (cell.width() == 2) {
            cells[row][col + 1] = new ModelCell("", 0, cell.look());
        }
    }

    void fill(int row, int from, int to, ModelCell cell) {
        if (cutsAt(row, from)) {
            cells[row][from - 1] = ModelCell.BROKEN;
        }
        if (cutsAt(row, to)) {
            cells[row][to] = ModelCell.BROKEN;
        }
        Arrays.fill(cells[row], from, to, cell);
    }

    /** Moves part of a row left, or right if the count is negative. */
    void shift(int row, int from, int to, int count, ModelCell blank) {
        int distance = Math.min(Math.abs(count), to - from);
        requireWhole(row, from);
        requireWhole(row, to);
        requireWhole(row, count > 0 ? from + distance : to - distance);
        ModelCell[] before = cells[row].clone();
        for (int col = from; col < to; col++) {
            int source = col + count;
            cells[row][col] = source >= from && source < to ? before[source] : blank;
        }
    }

    /** Moves a rectangle's content up, or down if the count is negative. */
    void scroll(int top, int bottom, int left, int right, int count, ModelCell blank) {
        ModelCell[][] before = new ModelCell[bottom][];
        for (int row = top; row < bottom; row++) {
            requireWhole(row, left);
            requireWhole(row, right);
            before[row] = cells[row].clone();
        }
        for (int row = top; row < bottom; row++) {
            int source = row + count;
            if (source >= top && source < bottom) {
                System.arraycopy(before[source], left, cells[row], left, right - left);
            } else {
                Arrays.fill(cells[row], left, right, blank);
            }
        }
    }

    private void requireWhole(int row, int col) {
        if (cutsAt(row, col)) {
            throw new Rejection("this cuts the wide character at row " + row + ", column " + (col - 1) + " in half");
        }
    }

    private boolean cutsAt(int row, int col) {
        return col < cols() && cells[row][col].width() == 0;
    }
}
