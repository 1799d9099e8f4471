package dev.offpad.stage;

import dev.offpad.cell.Cell;
import dev.offpad.draw.View;

/** What the terminal is to show next: curses' virtual screen. */
public final class Frame {
    private final Lines lines;
    private final Hints hints = new Hints();
    private final StagedAreas stagedAreas = new StagedAreas();

    // The terminal already shows every row outside these.
    private int dirtyTop = Integer.MAX_VALUE;
    private int dirtyBottom;

    private int cursorRow;
    private int cursorCol;
    private boolean leavesCursor;

    public Frame(int rows, int cols) {
        lines = new Lines(rows, cols);
    }

    public Lines lines() {
        return lines;
    }

    public int rows() {
        return lines.rows();
    }

    public int cols() {
        return lines.cols();
    }

    public Hints hints() {
        return hints;
    }

    public int dirtyTop() {
        return dirtyTop;
    }

    public int dirtyBottom() {
        return dirtyBottom;
    }

    public void markDirty(int top, int bottom) {
        dirtyTop = Math.min(dirtyTop, top);
        dirtyBottom = Math.max(dirtyBottom, bottom);
    }

    /** Records that the terminal shows this frame. */
    public void markShown() {
        dirtyTop = Integer.MAX_VALUE;
        dirtyBottom = 0;
        hints.clear();
    }

    public int cursorRow() {
        return cursorRow;
    }

    public int cursorCol() {
        return cursorCol;
    }

    /** Whether the cursor may stay wherever painting leaves it. */
    public boolean leavesCursor() {
        return leavesCursor;
    }

    StagedAreas stagedAreas() {
        return stagedAreas;
    }

    void setLeavesCursor(boolean leave) {
        leavesCursor = leave;
    }

    void placeCursor(int row, int col) {
        cursorRow = Math.min(row, rows() - 1);
        cursorCol = Math.min(col, cols() - 1);
    }

    /**
     * Copies the dirty part of a view's row, widened to whole characters as far as the visible columns allow.
     *
     * @param screenOffset what turns the view's columns into the screen's
     */
    void copy(View view, int row, int from, int to, int visibleFrom, int visibleTo, int screenRow, int screenOffset) {
        int start = Math.max(from, visibleFrom);
        int end = Math.min(to, visibleTo);
        if (start >= end) {
            return;
        }
        if (view.grid().mayHoldWide()) {
            start -= start > visibleFrom && Cell.isTail(view.get(row, start)) ? 1 : 0;
            end += end < visibleTo && Cell.isWide(view.get(row, end - 1)) ? 1 : 0;
        }
        int left = start + screenOffset;
        int right = end + screenOffset;
        Line line = lines.get(screenRow);
        long[] cells = line.cells();
        if (Cell.isTail(cells[left])) {
            blankHalf(screenRow, left - 1);
        }
        if (right < cells.length && Cell.isTail(cells[right])) {
            blankHalf(screenRow, right);
        }
        int stored = view.read(row, start, end, cells, left) + screenOffset;
        line.staged(left, right, view.grid().blank() == Cell.BLANK ? stored : right);
        markDirty(screenRow, screenRow + 1);
    }

    private void blankHalf(int row, int col) {
        Line line = lines.get(row);
        line.cells()[col] = Cell.style(line.cells()[col]);
        line.staged(col, col + 1, col + 1);
        stagedAreas.add(row, row + 1, col, col + 1);
    }
}
