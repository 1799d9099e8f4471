package dev.offpad.stage;

import dev.offpad.cell.Cell;
import dev.offpad.draw.View;
import dev.offpad.draw.Workspace;
import java.util.Arrays;
import java.util.BitSet;

/** What the terminal is to show next: curses' virtual screen. */
public final class Frame {
    private final Lines<StagedLine> lines;
    private final StagedAreas stagedAreas = new StagedAreas();

    /** The terminal already shows all other rows: in their place, or where they were before the pending scroll. */
    private final BitSet dirtyRows;

    private final PendingScroll pendingScroll = new PendingScroll();

    private int cursorRow;
    private int cursorCol;
    private boolean leavesCursor;

    public Frame(int rows, int cols) {
        lines = Lines.staged(rows, cols);
        dirtyRows = new BitSet(rows);
    }

    public Lines<StagedLine> lines() {
        return lines;
    }

    public int rows() {
        return lines.rows();
    }

    public int cols() {
        return lines.cols();
    }

    /** The first row from {@code row} on that may need painting, or -1. */
    public int nextDirty(int row) {
        return dirtyRows.nextSetBit(row);
    }

    /** The last row that may need painting, or -1. */
    public int lastDirty() {
        return dirtyRows.length() - 1;
    }

    public void markDirty(int top, int bottom) {
        dirtyRows.set(top, bottom);
    }

    /**
     * Whole lines that have moved in this frame and not yet on the terminal; none if its distance is 0. Before
     * painting, a back end calls {@link #settleScroll}.
     */
    public PendingScroll pendingScroll() {
        return pendingScroll;
    }

    /** If the terminal did not follow the pending scroll, all of its rows need a look. */
    public void settleScroll(boolean followed) {
        if (pendingScroll.up() != 0 && !followed) {
            markDirty(pendingScroll.top(), pendingScroll.bottom());
        }
        pendingScroll.set(0, 0, 0);
    }

    /** Has rows of the terminal painted again, whatever they were thought to show. Rows past the last are left out. */
    public void forgetRows(Lines<ShownLine> shown, int top, int bottom) {
        settleScroll(false);
        for (int row = top; row < Math.min(bottom, rows()); row++) {
            shown.get(row).forget(0, cols());
            markDirty(row, row + 1);
        }
    }

    /** Records that the terminal shows this frame. */
    public void markShown() {
        dirtyRows.clear();
    }

    /** Becomes equal to another frame of this size, whose changes since the last call then count as shown. */
    public void takeChangesFrom(Frame source) {
        PendingScroll moved = source.pendingScroll;
        if (moved.up() != 0) {
            scroll(moved.top(), moved.bottom(), moved.up());
        }
        source.settleScroll(true);
        for (int row = source.nextDirty(0); row >= 0; row = source.nextDirty(row + 1)) {
            StagedLine from = source.lines.get(row);
            StagedLine to = lines.get(row);
            int end = Math.max(from.extent(), to.extent());
            int first = from.firstDifference(to, 0, end);
            if (first < end) {
                System.arraycopy(from.cells(), first, to.cells(), first, end - first);
                to.staged(first, end, end);
            }
            dirtyRows.set(row);
        }
        source.markShown();
        cursorRow = source.cursorRow;
        cursorCol = source.cursorCol;
        leavesCursor = source.leavesCursor;
    }

    /** Lays a style over those in a rectangle of the screen, which counts as staged over whatever lies there. */
    public void addStyle(Workspace workspace, int top, int bottom, int left, int right, long style) {
        if (left >= right || top >= bottom) {
            return;
        }
        stagedAreas.add(top, bottom, Math.max(0, left - 1), Math.min(cols(), right + 1));
        long[] changed = workspace.scratchRow(cols());
        workspace.tables().hold(style);
        try {
            for (int row = top; row < bottom; row++) {
                StagedLine line = lines.get(row);
                int from = Cell.isTail(line.cells()[left]) ? left - 1 : left;
                int to = Cell.isWide(line.cells()[right - 1]) ? right + 1 : right;
                System.arraycopy(line.cells(), from, changed, from, to - from);
                workspace.tables().addStyle(changed, from, to, style);
                System.arraycopy(changed, from, line.cells(), from, to - from);
                line.staged(from, to, to);
                dirtyRows.set(row);
            }
        } finally {
            workspace.tables().letGo(style);
        }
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

    /** Moves whole lines up by fewer than there are, or down if negative. The caller then fills those exposed. */
    void scroll(int top, int bottom, int up) {
        int dirty = nextDirty(top);
        boolean overlapsPending = pendingScroll.top() < bottom && pendingScroll.bottom() > top;
        if (overlapsPending) {
            settleScroll(false);
        }
        if (!overlapsPending && pendingScroll.up() == 0 && (dirty < 0 || dirty >= bottom)) {
            pendingScroll.set(top, bottom, up);
        } else {
            markDirty(top, bottom);
        }
        lines.rotate(top, bottom, up);
        stagedAreas.add(top, bottom, 0, cols());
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
        StagedLine line = lines.get(screenRow);
        long[] cells = line.cells();
        if (Cell.isTail(cells[left])) {
            blankHalf(view, screenRow, left - 1);
        }
        if (right < cells.length && Cell.isTail(cells[right])) {
            blankHalf(view, screenRow, right);
        }
        int stored = view.readStored(row, start, end, cells, left) + screenOffset;
        long blank = view.grid().blank();
        int filled = blank == Cell.BLANK ? Math.min(right, line.extent()) : right;
        if (stored < filled) {
            Arrays.fill(cells, stored, filled, blank);
        }
        line.staged(left, right, blank == Cell.BLANK ? stored : right);
        dirtyRows.set(screenRow);
    }

    private void blankHalf(View view, int row, int col) {
        StagedLine line = lines.get(row);
        line.cells()[col] = view.workspace().tables().space(line.cells()[col]);
        line.staged(col, col + 1, col + 1);
        stagedAreas.add(row, row + 1, col, col + 1);
    }
}
