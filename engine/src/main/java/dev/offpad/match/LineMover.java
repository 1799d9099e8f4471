package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import java.util.Arrays;

/** Scrolls the terminal, and with it the record of what the terminal shows. */
public final class LineMover {
    private final Lines<ShownLine> shown;
    private final Scroller scroller;

    public LineMover(Lines<ShownLine> shown, Scroller scroller) {
        this.shown = shown;
        this.scroller = scroller;
    }

    boolean isRegionSet(int top, int bottom) {
        return top >= scroller.regionTop() && bottom == scroller.regionBottom();
    }

    /** Margins enclose at least two columns, and must not cut a character. */
    boolean canScroll(int top, int bottom, int left, int right) {
        if (right - left == shown.cols()) {
            return true;
        }
        boolean whole = scroller.hasMargins() && right - left >= 2;
        for (int row = top; row < bottom && whole; row++) {
            long[] cells = shown.get(row).cells();
            whole = !cutsAt(cells, left) && !cutsAt(cells, right);
        }
        return whole;
    }

    /** Moves an area up by fewer rows than it has, or down if negative. */
    void scroll(int top, int bottom, int left, int right, int up) {
        if (right - left == shown.cols()) {
            scrollLines(top, bottom, up);
        } else {
            scrollCells(top, bottom, left, right, up);
        }
    }

    private void scrollLines(int top, int bottom, int up) {
        scroller.scroll(top, bottom, 0, shown.cols(), up);
        shown.rotate(top, bottom, up);
        int exposed = up > 0 ? bottom - up : top;
        for (int row = exposed; row < exposed + Math.abs(up); row++) {
            shown.get(row).clear();
        }
    }

    private void scrollCells(int top, int bottom, int left, int right, int up) {
        scroller.scroll(top, bottom, left, right, up);
        for (int done = 0; done < bottom - top; done++) {
            int row = up > 0 ? top + done : bottom - 1 - done;
            ShownLine line = shown.get(row);
            if (row + up >= top && row + up < bottom) {
                System.arraycopy(shown.get(row + up).cells(), left, line.cells(), left, right - left);
            } else {
                Arrays.fill(line.cells(), left, right, Cell.BLANK);
            }
            line.changed(Math.max(line.extent(), right));
        }
    }

    private static boolean cutsAt(long[] cells, int col) {
        long before = col > 0 && col < cells.length ? cells[col - 1] : Cell.BLANK;
        return Cell.isWide(before) || Cell.isDisputed(before) || before == Cell.UNKNOWN;
    }
}
