package dev.offpad.stage;

import dev.offpad.draw.View;
import dev.offpad.grid.Grid;
import java.util.Arrays;

/**
 * What a frame still holds of a pad's rows in view: the stamp that each had when it was copied. A row is copied again
 * when its stamp differs, or when something else was staged over it. Only <em>suspect</em> rows are looked at.
 */
final class CopiedRows {
    private static final long STALE = -1;

    /** Added to the stamp of a row that something else was staged over. */
    private static final long OVERDRAWN = Long.MIN_VALUE;

    private final View view;
    private final Placement place;
    private long[] stamps = new long[0];
    private int suspectTop = Integer.MAX_VALUE;
    private int suspectBottom;

    // The columns that something else was staged over, in any row.
    private int overdrawnFrom = Integer.MAX_VALUE;
    private int overdrawnTo;

    CopiedRows(View view, Placement place) {
        this.view = view;
        this.place = place;
    }

    /** Takes the frame to hold nothing of the pad. */
    void startOver(Frame frame) {
        if (stamps.length < place.rows) {
            stamps = new long[frame.rows()];
        }
        forget(0, place.rows);
    }

    void suspect(int from, int to) {
        if (from < to) {
            suspectTop = Math.min(suspectTop, from);
            suspectBottom = Math.max(suspectBottom, to);
        }
    }

    /** Learns what was staged over the pad, from the area with that number on. */
    void findOverdrawn(Frame frame, long firstArea) {
        StagedAreas areas = frame.stagedAreas();
        if (!areas.keepsAllSince(firstArea)) {
            forgetWhatDiffers(frame);
            return;
        }
        for (long area = firstArea; area < areas.count(); area++) {
            int from = Math.max(0, areas.top(area) - place.top);
            int to = Math.min(place.rows, areas.bottom(area) - place.top);
            if (from < to && areas.left(area) < place.left + place.cols && areas.right(area) > place.left) {
                overdrawnFrom = Math.min(overdrawnFrom, areas.left(area) - place.left);
                overdrawnTo = Math.max(overdrawnTo, areas.right(area) - place.left);
                suspect(from, to);
                for (int row = from; row < to; row++) {
                    stamps[row] |= OVERDRAWN;
                }
            }
        }
    }

    /** Follows the frame's lines, which have moved up, or down if negative. */
    void scroll(int up) {
        int kept = place.rows - Math.abs(up);
        System.arraycopy(stamps, Math.max(up, 0), stamps, Math.max(-up, 0), kept);
        if (suspectTop < suspectBottom) {
            suspect(0, place.rows);
        }
        forget(up > 0 ? kept : 0, up > 0 ? place.rows : -up);
    }

    void copySuspects(Frame frame) {
        Grid grid = view.grid();
        int gridRow = view.gridRow() + place.padRow;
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
            frame.stagedAreas()
                    .add(place.top + firstCopied, place.top + lastCopied + 1, place.left, place.left + place.cols);
        }
        suspectTop = Integer.MAX_VALUE;
        suspectBottom = 0;
        overdrawnFrom = Integer.MAX_VALUE;
        overdrawnTo = 0;
    }

    private void copyRow(Frame frame, int row, long stamp) {
        int padRow = place.padRow + row;
        int padCol = place.padCol;
        int from = padCol + overdrawnFrom;
        int to = padCol + overdrawnTo;
        if (stamps[row] != (stamp | OVERDRAWN)) {
            long dirty = view.grid().takeDirtyRange(view.gridRow() + padRow, stamps[row]);
            from = Grid.rangeFrom(dirty) - view.gridCol();
            to = Grid.rangeTo(dirty) - view.gridCol();
        }
        frame.copy(view, padRow, from, to, padCol, padCol + place.cols, place.top + row, place.left - padCol);
    }

    // Copying every row instead would be news to all other pads, which would then do the same, in every frame.
    private void forgetWhatDiffers(Frame frame) {
        long[] cells = view.workspace().scratchRow(place.cols);
        for (int row = 0; row < place.rows; row++) {
            view.read(place.padRow + row, place.padCol, place.padCol + place.cols, cells, 0);
            long[] staged = frame.lines().get(place.top + row).cells();
            if (Arrays.equals(cells, 0, place.cols, staged, place.left, place.left + place.cols)) {
                stamps[row] = view.grid().stamp(view.gridRow() + place.padRow + row);
            } else {
                forget(row, row + 1);
            }
        }
    }

    private void forget(int from, int to) {
        Arrays.fill(stamps, from, to, STALE);
        suspect(from, to);
    }
}
