package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/** Finds the columns that a scroll is for: the widest span in which it puts the most cells right, less those spoilt. */
final class PaneFinder {
    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final int[] gains;
    private int left;
    private int right;

    PaneFinder(Lines<StagedLine> wanted, Lines<ShownLine> shown) {
        this.wanted = wanted;
        this.shown = shown;
        gains = new int[shown.cols()];
    }

    int left() {
        return left;
    }

    int right() {
        return right;
    }

    void find(int top, int bottom, int up) {
        Arrays.fill(gains, 0);
        for (int row = top; row < bottom; row++) {
            boolean exposed = row + up < top || row + up >= bottom;
            long[] want = wanted.get(row).cells();
            long[] have = shown.get(row).cells();
            long[] moved = shown.get(exposed ? row : row + up).cells();
            // Blanks at a line's end are erased for the same few bytes however many there are.
            for (int col = wanted.get(row).extent() - 1; col >= 0; col--) {
                long arriving = exposed ? Cell.BLANK : moved[col];
                gains[col] += (want[col] == arriving ? 1 : 0) - (want[col] == have[col] ? 1 : 0);
            }
        }
        chooseSpan(Math.abs(up));
    }

    /** Text that all lines share loses only in the exposed rows, which is no reason to cut a pane short. */
    private void chooseSpan(int exposedRows) {
        int best = 0;
        int sum = 0;
        int start = 0;
        left = 0;
        right = gains.length;
        for (int col = 0; col < gains.length; col++) {
            if (sum < 0) {
                sum = 0;
                start = col;
            }
            sum += gains[col] < -exposedRows || gains[col] > 0 ? gains[col] : 0;
            if (sum >= best && sum > 0) {
                best = sum;
                left = start;
                right = col + 1;
            }
        }
    }
}
