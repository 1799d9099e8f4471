package dev.offpad.stage;

import dev.offpad.draw.View;
import dev.offpad.grid.ChangedRows;
import dev.offpad.grid.Grid;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Copies part of one pad into frames, skipping what the frame still holds from the last time.
 *
 * <p>It keeps the stamp of each row that it copied. A row is copied again when its stamp differs, or when something
 * else was staged over it. When a viewport as wide as the screen moves up or down, the frame's lines move with it, and
 * only the rows that came into view are copied.
 */
public final class Viewport {
    private static final long STALE = -1;

    /** Added to the stamp of a row that something else was staged over. */
    private static final long OVERDRAWN = Long.MIN_VALUE;

    private final View view;
    private long[] stamps = new long[0];
    private @Nullable Frame lastFrame;
    private @Nullable Grid lastGrid;
    private long areasSeen;
    private long changesTicket;
    private int lastGridRow;
    private int lastGridCol;
    private int linesScrolled;

    // The last placement; no rows until there is one.
    private int padRow;
    private int padCol;
    private int top;
    private int left;
    private int rows;
    private int cols;

    // The rows whose stamps need a look.
    private int suspectTop = Integer.MAX_VALUE;
    private int suspectBottom;

    // The columns that something else was staged over, in any row.
    private int overdrawnFrom = Integer.MAX_VALUE;
    private int overdrawnTo;

    public Viewport(View view) {
        this.view = view;
    }

    /** Both rectangles are inside their pad and their screen. */
    public void stage(Frame frame, int newPadRow, int newPadCol, int newTop, int newLeft, int newRows, int newCols) {
        boolean sameArea = newTop == top && newLeft == left && newRows == rows && newCols == cols;
        int up = newPadRow - padRow + view.linesScrolled() - linesScrolled;
        int leftwards = view.gridCol() + newPadCol - lastGridCol;
        boolean intact = sameArea && leftwards == 0 && frame == lastFrame && view.grid() == lastGrid;
        boolean scrolls = intact && up != 0 && up > -rows && up < rows && cols == frame.cols();
        if (!scrolls && rows > 0 && newTop == top && newLeft == left && (up != 0 || leftwards != 0)) {
            frame.hints().add(top, top + Math.max(rows, newRows), left, left + newCols, up, leftwards);
        }
        padRow = newPadRow;
        padCol = newPadCol;
        top = newTop;
        left = newLeft;
        rows = newRows;
        cols = newCols;
        if (intact) {
            findSuspects(frame, scrolls ? up : 0);
        } else {
            startOver(frame);
        }
        copySuspects(frame);
        view.touched().untouchRows(padRow, padRow + rows);
        lastGridRow = view.gridRow() + padRow;
        lastGridCol = view.gridCol() + padCol;
        linesScrolled = view.linesScrolled();
        areasSeen = frame.stagedAreas().count();
        changesTicket = view.grid().changes().restart();
    }

    /** Stages what is left of the last placement, now that the pad or the screen may have shrunk. */
    public boolean stageAgain(Frame frame) {
        int rowsLeft = Math.min(rows, Math.min(view.rows() - padRow, frame.rows() - top));
        int colsLeft = Math.min(cols, Math.min(view.cols() - padCol, frame.cols() - left));
        if (rowsLeft > 0 && colsLeft > 0) {
            stage(frame, padRow, padCol, top, left, rowsLeft, colsLeft);
        }
        return rowsLeft > 0 && colsLeft > 0;
    }

    /** Gives the frame the pad's cursor, if that is in view. */
    public void stageCursor(Frame frame, boolean leaveCursor) {
        int row = view.caret().row() - padRow;
        int col = view.caret().col() - padCol;
        frame.setLeavesCursor(leaveCursor);
        if (!leaveCursor && row >= 0 && row < rows && col >= 0 && col < cols) {
            frame.placeCursor(top + row, left + col);
        }
    }

    public void copyPlacement(Viewport other) {
        padRow = other.padRow;
        padCol = other.padCol;
        top = other.top;
        left = other.left;
        rows = other.rows;
        cols = other.cols;
    }

    private void startOver(Frame frame) {
        if (stamps.length < rows) {
            stamps = new long[frame.rows()];
        }
        lastFrame = frame;
        lastGrid = view.grid();
        forget(0, rows);
    }

    private void findSuspects(Frame frame, int scrolled) {
        findOverdrawn(frame.stagedAreas());
        if (scrolled != 0) {
            scrollFrame(frame, scrolled);
        }
        int gridRow = view.gridRow() + padRow;
        ChangedRows changes = view.grid().changes();
        if (changes.isCompleteSince(changesTicket) && (long) gridRow - lastGridRow + changes.turned() == scrolled) {
            suspect(Math.max(0, changes.top() - gridRow), Math.min(rows, changes.bottom() - gridRow));
        } else {
            suspect(0, rows);
        }
    }

    private void findOverdrawn(StagedAreas areas) {
        if (!areas.keepsAllSince(areasSeen)) {
            forget(0, rows);
            return;
        }
        for (long area = areasSeen; area < areas.count(); area++) {
            int from = Math.max(0, areas.top(area) - top);
            int to = Math.min(rows, areas.bottom(area) - top);
            if (from < to && areas.left(area) < left + cols && areas.right(area) > left) {
                overdrawnFrom = Math.min(overdrawnFrom, areas.left(area) - left);
                overdrawnTo = Math.max(overdrawnTo, areas.right(area) - left);
                suspect(from, to);
                for (int row = from; row < to; row++) {
                    stamps[row] |= OVERDRAWN;
                }
            }
        }
    }

    private void scrollFrame(Frame frame, int up) {
        int kept = rows - Math.abs(up);
        frame.scroll(top, top + rows, up);
        System.arraycopy(stamps, Math.max(up, 0), stamps, Math.max(-up, 0), kept);
        if (suspectTop < suspectBottom) {
            suspect(0, rows);
        }
        forget(up > 0 ? kept : 0, up > 0 ? rows : -up);
    }

    private void copySuspects(Frame frame) {
        Grid grid = view.grid();
        int gridRow = view.gridRow() + padRow;
        int firstCopied = -1;
        int lastCopied = -1;
        for (int row = suspectTop; row < suspectBottom; row++) {
            long stamp = grid.stamp(gridRow + row);
            if (stamp != stamps[row]) {
                copyRow(frame, row, stamp);
                stamps[row] = stamp;
                firstCopied = firstCopied < 0 ? row : firstCopied;
                lastCopied = row;
            }
        }
        if (firstCopied >= 0) {
            frame.stagedAreas().add(top + firstCopied, top + lastCopied + 1, left, left + cols);
        }
        suspectTop = Integer.MAX_VALUE;
        suspectBottom = 0;
        overdrawnFrom = Integer.MAX_VALUE;
        overdrawnTo = 0;
    }

    private void copyRow(Frame frame, int row, long stamp) {
        int from = padCol + overdrawnFrom;
        int to = padCol + overdrawnTo;
        if (stamps[row] != (stamp | OVERDRAWN)) {
            long dirty = view.grid().takeDirtyRange(view.gridRow() + padRow + row, stamps[row]);
            from = Grid.rangeFrom(dirty) - view.gridCol();
            to = Grid.rangeTo(dirty) - view.gridCol();
        }
        frame.copy(view, padRow + row, from, to, padCol, padCol + cols, top + row, left - padCol);
    }

    private void forget(int from, int to) {
        if (from < to) {
            Arrays.fill(stamps, from, to, STALE);
            suspect(from, to);
        }
    }

    private void suspect(int from, int to) {
        if (from < to) {
            suspectTop = Math.min(suspectTop, from);
            suspectBottom = Math.max(suspectBottom, to);
        }
    }
}
