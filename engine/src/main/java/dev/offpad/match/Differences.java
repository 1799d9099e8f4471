package dev.offpad.match;

import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * The rows in which the wanted screen differs from the one shown, and how far a sideways shift puts each right. Dirty
 * ranges only spare it some comparing, so the list is the same however the frame was drawn.
 */
final class Differences {
    private static final int SAME = -1;

    /** Fewer cells than this are painted rather than shifted. */
    private static final int SHORTEST_SHIFTED = 12;

    private final Frame frame;
    private final Lines<ShownLine> shown;
    private final int[] rows;
    private final int[] firstCols;
    private final int[] shiftedTo;
    private final ShiftFinder shifts = new ShiftFinder();
    private int count;

    /** How far left a row last moved. A view that pans moves all of its rows alike, frame after frame. */
    private int leftwards;

    Differences(Frame frame, Lines<ShownLine> shown) {
        this.frame = frame;
        this.shown = shown;
        rows = new int[shown.rows()];
        firstCols = new int[shown.rows()];
        shiftedTo = new int[shown.rows()];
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

    /** The column up to which a shift puts a listed row right; 0 if none is known to. */
    int shiftedTo(int row) {
        return shiftedTo[row];
    }

    /** Whether a shift puts most of a listed row right. */
    boolean hasMovedSideways(int row) {
        return shiftedTo[row] > 0
                && 2 * shiftedTo[row] > firstCols[row] + frame.lines().get(row).extent();
    }

    /** Looks for a shift of another distance in a listed row, and if it explains most of that, tries it on all. */
    boolean findsNewShiftIn(int row) {
        shifts.startFrame();
        shifts.startLine();
        int distance = shifts.find(frame.lines().get(row), shown.get(row), firstCols[row]);
        if (distance == 0
                || distance == leftwards
                || 2 * shifts.agreedTo()
                        <= firstCols[row] + frame.lines().get(row).extent()) {
            return false;
        }
        leftwards = distance;
        for (int index = 0; index < count; index++) {
            shiftedTo[rows[index]] = Math.max(shiftedTo[rows[index]], endOfShifted(rows[index]));
        }
        return true;
    }

    private int endOfShifted(int row) {
        long[] want = frame.lines().get(row).cells();
        long[] have = shown.get(row).cells();
        int from = firstCols[row] + Math.max(0, -leftwards);
        int to = Math.min(frame.lines().get(row).extent(), want.length - Math.max(0, leftwards));
        if (leftwards == 0 || to - from < SHORTEST_SHIFTED || want[from] != have[from + leftwards]) {
            return 0;
        }
        int agreeing = Arrays.mismatch(want, from, to, have, from + leftwards, to + leftwards);
        return agreeing < 0 ? to : agreeing < SHORTEST_SHIFTED ? 0 : from + agreeing;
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
            shiftedTo[row] = endOfShifted(row);
            rows[count++] = row;
        } else {
            wanted.paintedOver(line, 0, 0);
        }
    }
}
