package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/**
 * A guess at a scroll of whole lines, and the test that no search would better it: every line that it moves arrives
 * right, but for a figure or so, and what is left clearly takes less to paint than the rows would as they are. A
 * followed log passes in every frame. A guess that fails costs only time.
 */
final class ExactScroll {
    /** One cell in this many is compared, to tell how much of a row differs. */
    private static final int SAMPLING_STEP = 8;

    /** A border, with the move that reaches it. */
    private static final int BYTES_BEYOND_ASCII = 6;

    /** Without margins, a line may arrive with this many wrong cells, as it does beside its age or a scroll bar. */
    private static final int MOST_WRONG_CELLS = 4;

    private static final int BYTES_OF_A_WRONG_CELL = 12;

    private final Frame frame;
    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private int top;
    private int bottom;
    private int up;
    private int allowance;

    ExactScroll(Frame frame, Lines<ShownLine> shown) {
        this.frame = frame;
        this.shown = shown;
        wanted = frame.lines();
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    /** 0 if there is no guess. */
    int up() {
        return up;
    }

    void set(int newTop, int newBottom, int newUp) {
        top = newTop;
        bottom = newBottom;
        up = newUp;
    }

    /** A quick first test: some of its rows have been written, and the last line that it moves arrives nearly right. */
    boolean isPromising() {
        int row = bottom - 1 - Math.max(0, up);
        return up != 0
                && frame.nextDirty(top) >= 0
                && frame.nextDirty(top) < bottom
                && wrongCells(row) <= MOST_WRONG_CELLS;
    }

    /** The caller has marked as dirty each row that may be wrong after the scroll. */
    boolean holds(boolean hasMargins) {
        int exposedTop = up > 0 ? bottom - up : top;
        int exposedBottom = exposedTop + Math.abs(up);
        int exposedCells = 0;
        int spared = 0;
        for (int row = exposedTop; row < exposedBottom; row++) {
            exposedCells += wanted.get(row).extent();
            spared += hasMargins ? bytesAtTheEndsThatAreRight(row) : 0;
        }
        allowance = hasMargins ? 0 : MOST_WRONG_CELLS;
        if (spared > ScrollCost.MARGINS
                || wouldMend(top - 1, top - 1 - Math.min(0, up))
                || wouldMend(bottom, bottom - Math.max(0, up))) {
            return false;
        }
        int wrong = wrongCellsOfMovedLines(top - Math.min(0, up), bottom - Math.max(0, up));
        int left = ScrollCost.NEW_REGION + exposedCells + exposedCells / SAMPLING_STEP + wrong * BYTES_OF_A_WRONG_CELL;
        return wrong >= 0 && moreCellsDifferThan(left);
    }

    /** Whether a row beside the area has changed, and one more line would arrive right if the area took it in. */
    private boolean wouldMend(int beside, int arriving) {
        return beside >= 0
                && frame.nextDirty(beside) == beside
                && wrongCells(arriving) <= allowance
                && wanted.get(beside).differsFrom(shown.get(beside));
    }

    /** Negative if any line has too many. */
    private int wrongCellsOfMovedLines(int from, int to) {
        int total = 0;
        for (int row = frame.nextDirty(from); row >= 0 && row < to; row = frame.nextDirty(row + 1)) {
            int wrong = wrongCells(row);
            if (wrong > allowance) {
                return -1;
            }
            if (wrong == 0) {
                // Painting need not compare them again.
                wanted.get(row).paintedOver(shown.get(row + up), 0, 0);
            }
            total += wrong;
        }
        return total;
    }

    /** Counts no further than one too many. */
    private int wrongCells(int row) {
        StagedLine line = wanted.get(row);
        ShownLine origin = shown.get(row + up);
        int end = line.mayDifferTo(origin);
        int wrong = 0;
        for (int col = line.mayDifferFrom(origin); col < end && wrong <= MOST_WRONG_CELLS; col++) {
            col = line.firstDifference(origin, col, end);
            wrong += col < end ? 1 : 0;
        }
        return wrong;
    }

    private boolean moreCellsDifferThan(int limit) {
        int cells = 0;
        for (int row = top; row < bottom && cells <= limit; row++) {
            long[] want = wanted.get(row).cells();
            long[] have = shown.get(row).cells();
            int first = row % SAMPLING_STEP;
            int samples = (wanted.get(row).extent() - first + SAMPLING_STEP - 1) / SAMPLING_STEP;
            for (int sample = 0; sample < samples; sample++) {
                long difference = want[first + sample * SAMPLING_STEP] ^ have[first + sample * SAMPLING_STEP];
                cells += (int) ((difference | -difference) >>> 63) * SAMPLING_STEP;
            }
        }
        return cells > limit;
    }

    /** Margins could leave these out of the scroll. */
    private int bytesAtTheEndsThatAreRight(int row) {
        long[] want = wanted.get(row).cells();
        long[] have = shown.get(row).cells();
        int bytes = 0;
        int from = 0;
        int to = wanted.get(row).extent();
        while (from < to && (want[from] == have[from] || want[to - 1] == have[to - 1])) {
            long cell = want[from] == have[from] ? want[from++] : want[--to];
            bytes += cell == Cell.BLANK ? 0 : Cell.isAscii(cell) ? 1 : BYTES_BEYOND_ASCII;
        }
        return bytes;
    }
}
