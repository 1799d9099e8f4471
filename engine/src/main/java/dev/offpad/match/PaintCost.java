package dev.offpad.match;

import dev.offpad.stage.Line;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/** Estimates the bytes that painting a line would take. */
final class PaintCost {
    /** Unchanged cells between changed ones are sent again or jumped over, at about this granularity. */
    private static final int BLOCK = 4;

    private static final int REACHING_THE_LINE = 4;
    private static final int ERASING_THE_REST = 3;

    private PaintCost() {}

    static int of(StagedLine wanted, ShownLine shown, int left, int right) {
        int from = Math.max(left, wanted.mayDifferFrom(shown));
        int to = Math.min(right, wanted.mayDifferTo(shown));
        if (from >= to) {
            return 0;
        }
        int inked = Math.min(to, wanted.extent());
        int bytes = differingCells(wanted.cells(), shown.cells(), from, inked) + (to > inked ? ERASING_THE_REST : 0);
        return bytes == 0 ? 0 : bytes + REACHING_THE_LINE;
    }

    static int onBlank(Line wanted, int left, int right) {
        int cells = Math.min(right, wanted.extent()) - left;
        return cells > 0 ? cells + REACHING_THE_LINE : 0;
    }

    /** What the difference in the lines' lengths costs. */
    static int atLeast(Line wanted, Line shown) {
        int longer = wanted.extent() - shown.extent();
        return longer == 0 ? 0 : REACHING_THE_LINE + (longer > 0 ? longer : ERASING_THE_REST);
    }

    private static int differingCells(long[] wanted, long[] shown, int from, int to) {
        int blocks = 0;
        int col = from;
        for (; col <= to - BLOCK; col += BLOCK) {
            long difference = (wanted[col] ^ shown[col])
                    | (wanted[col + 1] ^ shown[col + 1])
                    | (wanted[col + 2] ^ shown[col + 2])
                    | (wanted[col + 3] ^ shown[col + 3]);
            blocks += (int) ((difference | -difference) >>> 63);
        }
        int cells = blocks * BLOCK;
        for (; col < to; col++) {
            cells += wanted[col] == shown[col] ? 0 : 1;
        }
        return cells;
    }
}
