package dev.offpad.match;

import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * The rows in which the wanted screen differs from the one shown. Dirty ranges only spare it some comparing, so the list
 * is the same however the frame was drawn.
 */
final class Differences {
    private static final int SAME = -1;

    private final Frame frame;
    private final Lines<ShownLine> shown;
    private final int[] rows;
    private final int[] firstCols;
    private int count;

    Differences(Frame frame, Lines<ShownLine> shown) {
        this.frame = frame;
        this.shown = shown;
        rows = new int[shown.rows()];
        firstCols = new int[shown.rows()];
    }

    /** Lists the rows outside a range, and returns whether there are two, as a line that moved changes two. */
    boolean listOutside(int top, int bottom) {
        int first = nextDirty(0, top, bottom);
        if (first < 0 || nextDirty(first + 1, top, bottom) < 0) {
            return false;
        }
        count = 0;
        Arrays.fill(firstCols, SAME);
        for (int row = first; row >= 0; row = nextDirty(row + 1, top, bottom)) {
            compare(row);
        }
        return count >= 2;
    }

    int count() {
        return count;
    }

    /** The rows are listed from the top down. */
    int row(int index) {
        return rows[index];
    }

    boolean has(int row) {
        return firstCols[row] != SAME;
    }

    /** Where a listed row begins to differ. */
    int firstCol(int row) {
        return firstCols[row];
    }

    private int nextDirty(int from, int skippedTop, int skippedBottom) {
        int row = frame.nextDirty(from);
        return row >= skippedTop && row < skippedBottom ? frame.nextDirty(skippedBottom) : row;
    }

    private void compare(int row) {
        StagedLine wanted = frame.lines().get(row);
        ShownLine line = shown.get(row);
        int end = wanted.mayDifferTo(line);
        int first = wanted.firstDifference(line, wanted.mayDifferFrom(line), end);
        if (first < end) {
            firstCols[row] = first;
            rows[count++] = row;
        } else {
            wanted.paintedOver(line, 0, 0);
        }
    }
}
