package dev.offpad.stage;

import dev.offpad.draw.View;
import dev.offpad.grid.ChangedRows;
import org.jspecify.annotations.Nullable;

/**
 * Stages part of one pad, skipping what the frame still holds from the last time. When a viewport as wide as the screen
 * moves up or down, the frame's lines move with it, and only the rows that came into view are copied.
 */
public final class Viewport {
    private final View view;
    private final Placement place = new Placement();
    private final Placement lastPlace = new Placement();
    private final CopiedRows copied;

    // How things stood after the last staging.
    private @Nullable Frame lastFrame;

    private long areasSeen;
    private long changesTicket;
    private int lastGridRow;
    private int lastGridCol;
    private int linesScrolled;

    public Viewport(View view) {
        this.view = view;
        copied = new CopiedRows(view, place);
    }

    /** Both rectangles are inside their pad and their screen. */
    public void stage(Frame frame, int padRow, int padCol, int top, int left, int rows, int cols) {
        view.grid().finishDrawing();
        lastPlace.set(place);
        place.set(padRow, padCol, top, left, rows, cols);
        int up = padRow - lastPlace.padRow + view.linesScrolled() - linesScrolled;
        if (frame != lastFrame || view.gridCol() + padCol != lastGridCol || !place.coversSameAreaAs(lastPlace)) {
            copied.startOver(frame);
        } else {
            copied.findOverdrawn(frame, areasSeen);
            suspectChanges(follow(frame, up));
        }
        copied.copySuspects(frame);
        view.touched().untouchRows(padRow, padRow + rows);
        remember(frame);
    }

    /** Stages what is left of the last placement, now that the pad or the screen may have shrunk. */
    public boolean stageAgain(Frame frame) {
        int rows = Math.min(place.rows, Math.min(view.rows() - place.padRow, frame.rows() - place.top));
        int cols = Math.min(place.cols, Math.min(view.cols() - place.padCol, frame.cols() - place.left));
        if (rows > 0 && cols > 0) {
            stage(frame, place.padRow, place.padCol, place.top, place.left, rows, cols);
        }
        return rows > 0 && cols > 0;
    }

    /** Gives the frame the pad's cursor, if that is in view. */
    public void stageCursor(Frame frame, boolean leaveCursor) {
        int row = view.caret().row() - place.padRow;
        int col = view.caret().col() - place.padCol;
        frame.setLeavesCursor(leaveCursor);
        if (!leaveCursor && row >= 0 && row < place.rows && col >= 0 && col < place.cols) {
            frame.placeCursor(place.top + row, place.left + col);
        }
    }

    public Placement placement() {
        return place;
    }

    public void copyPlacement(Viewport other) {
        place.set(other.place);
    }

    /** Moves the frame's lines along with the pad's, if they are whole lines, and returns how far. */
    private int follow(Frame frame, int up) {
        // After a jump over many areas, the rows were compared where they are now.
        boolean compared = !frame.stagedAreas().keepsAllSince(areasSeen);
        if (up == 0 || up <= -place.rows || up >= place.rows || place.cols != frame.cols() || compared) {
            return 0;
        }
        frame.scroll(place.top, place.top + place.rows, up);
        copied.scroll(up);
        return up;
    }

    /** If the frame's lines have kept up with the grid's, only the rows written since can differ. */
    private void suspectChanges(int followed) {
        int gridRow = view.gridRow() + place.padRow;
        ChangedRows changes = view.grid().changes();
        if (changes.isCompleteSince(changesTicket) && (long) gridRow - lastGridRow + changes.turned() == followed) {
            copied.suspect(Math.max(0, changes.top() - gridRow), Math.min(place.rows, changes.bottom() - gridRow));
        } else {
            copied.suspect(0, place.rows);
        }
    }

    private void remember(Frame frame) {
        if (frame != lastFrame) {
            lastFrame = frame;
        }
        lastGridRow = view.gridRow() + place.padRow;
        lastGridCol = view.gridCol() + place.padCol;
        linesScrolled = view.linesScrolled();
        areasSeen = frame.stagedAreas().count();
        changesTicket = view.grid().changes().restart();
    }
}
