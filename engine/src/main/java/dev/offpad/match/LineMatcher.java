package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Hint;
import dev.offpad.stage.Line;
import dev.offpad.stage.Lines;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/**
 * Scrolls the terminal wherever that makes the frame cheaper to paint.
 *
 * <p>Candidates come from hints first, then from {@link HunkFinder}'s hashes. Each is judged by the cells themselves:
 * the estimated bytes of painting its area as it is, against those of scrolling and then painting. Painting afterwards
 * compares every line that is not known to be right, so no choice made here can give a wrong screen.
 */
public final class LineMatcher {
    private static final int SCROLL_BYTES = 10;
    private static final int MARGIN_BYTES = 14;

    /** An area of less than this share of the width is not worth moving whole lines for. */
    private static final int NARROWEST_SHARE = 4;

    private final Frame frame;
    private final Lines wanted;
    private final Lines shown;
    private final Scroller scroller;
    private final HunkFinder hunks;

    // This frame's last scroll of whole lines. It has served every pane in them that moved as far.
    private int lastTop;
    private int lastBottom;
    private int lastUp;

    public LineMatcher(Frame frame, Lines shown, Scroller scroller, ToLongFunction<Line> hash) {
        this.frame = frame;
        this.shown = shown;
        this.scroller = scroller;
        wanted = frame.lines();
        hunks = new HunkFinder(frame, shown, hash);
    }

    public void scrollIntoPlace() {
        lastUp = 0;
        Hint pending = frame.pendingScroll();
        frame.settleScroll(pending.up() != 0 && followPending(pending.top(), pending.bottom(), pending.up()));
        for (int index = 0; index < frame.hints().count(); index++) {
            Hint hint = frame.hints().get(index);
            if (hint.up() != lastUp || hint.top() != lastTop || hint.bottom() != lastBottom) {
                follow(hint);
            }
        }
        int count = hunks.find();
        // In these orders, no scroll covers lines that a later one is to move.
        for (int index = 0; index < count; index++) {
            Hunk hunk = hunks.get(index);
            if (hunk.up > 0) {
                scrollIfCheaper(hunk.top, hunk.bottom + hunk.up, hunk.up);
            }
        }
        for (int index = count - 1; index >= 0; index--) {
            Hunk hunk = hunks.get(index);
            if (hunk.up < 0) {
                scrollIfCheaper(hunk.top + hunk.up, hunk.bottom, hunk.up);
            }
        }
    }

    /** After this scroll only the frame's dirty rows can be wrong, so no other is looked at. */
    private boolean followPending(int top, int bottom, int up) {
        int cost = 0;
        for (int row = frame.nextDirty(top); row >= 0 && row < bottom; row = frame.nextDirty(row + 1)) {
            cost += costAfter(row, top, bottom, 0, shown.cols(), up);
        }
        boolean cheaper = paintingCostsMore(top, bottom, SCROLL_BYTES + cost);
        if (cheaper) {
            moveLines(top, bottom, up);
        }
        return cheaper;
    }

    private void follow(Hint hint) {
        int top = hint.top();
        int bottom = Math.min(hint.bottom(), shown.rows());
        int up = hint.up();
        if (up == 0 || up >= bottom - top || up <= top - bottom) {
            return;
        }
        if (!scroller.hasMargins() || !canScrollAlone(top, bottom, hint.left(), hint.right())) {
            if (hint.right() - hint.left() >= shown.cols() / NARROWEST_SHARE) {
                scrollIfCheaper(top, bottom, up);
            }
            return;
        }
        int inside = saving(top, bottom, hint.left(), hint.right(), up);
        int outside = saving(top, bottom, 0, hint.left(), up) + saving(top, bottom, hint.right(), shown.cols(), up);
        if (outside > -MARGIN_BYTES && inside + outside > SCROLL_BYTES) {
            scrollLines(top, bottom, up);
        } else if (inside > SCROLL_BYTES + MARGIN_BYTES) {
            scrollCells(top, bottom, hint.left(), hint.right(), up);
        }
    }

    /** Margins enclose at least two columns, and must not cut a wide character. */
    private boolean canScrollAlone(int top, int bottom, int left, int right) {
        if (right - left < 2 || right - left == shown.cols()) {
            return false;
        }
        for (int row = top; row < bottom; row++) {
            long[] cells = shown.get(row).cells();
            if (Cell.isTail(cells[left]) || Cell.isWide(cells[right - 1])) {
                return false;
            }
        }
        return true;
    }

    private void scrollIfCheaper(int top, int bottom, int up) {
        if (paintingCostsMore(top, bottom, SCROLL_BYTES + costAfter(top, bottom, 0, shown.cols(), up))) {
            scrollLines(top, bottom, up);
        }
    }

    // The lines' lengths alone mostly settle it, without a cell being read.
    private boolean paintingCostsMore(int top, int bottom, int bytes) {
        int cost = 0;
        for (int row = bottom - 1; row >= top && cost <= bytes; row--) {
            cost += PaintCost.atLeast(wanted.get(row), shown.get(row));
        }
        for (int row = bottom - 1; row >= top && cost <= bytes; row--) {
            Line line = wanted.get(row);
            cost += PaintCost.of(line, shown.get(row), 0, shown.cols()) - PaintCost.atLeast(line, shown.get(row));
        }
        return cost > bytes;
    }

    private int saving(int top, int bottom, int left, int right, int up) {
        return costAfter(top, bottom, left, right, 0) - costAfter(top, bottom, left, right, up);
    }

    private int costAfter(int top, int bottom, int left, int right, int up) {
        int cost = 0;
        for (int row = top; row < bottom; row++) {
            cost += costAfter(row, top, bottom, left, right, up);
        }
        return cost;
    }

    private int costAfter(int row, int top, int bottom, int left, int right, int up) {
        return row + up >= top && row + up < bottom
                ? PaintCost.of(wanted.get(row), shown.get(row + up), left, right)
                : PaintCost.onBlank(wanted.get(row), left, right);
    }

    private void scrollLines(int top, int bottom, int up) {
        moveLines(top, bottom, up);
        frame.markDirty(top, bottom);
    }

    private void moveLines(int top, int bottom, int up) {
        scroller.scroll(top, bottom, 0, shown.cols(), up);
        shown.rotate(top, bottom, up);
        lastTop = top;
        lastBottom = bottom;
        lastUp = up;
        int exposed = up > 0 ? bottom - up : top;
        for (int row = exposed; row < exposed + Math.abs(up); row++) {
            shown.get(row).clearShown();
        }
    }

    private void scrollCells(int top, int bottom, int left, int right, int up) {
        scroller.scroll(top, bottom, left, right, up);
        for (int done = 0; done < bottom - top; done++) {
            int row = up > 0 ? top + done : bottom - 1 - done;
            Line line = shown.get(row);
            if (row + up >= top && row + up < bottom) {
                System.arraycopy(shown.get(row + up).cells(), left, line.cells(), left, right - left);
            } else {
                Arrays.fill(line.cells(), left, right, Cell.BLANK);
            }
            line.shownChanged(Math.max(line.extent(), right));
        }
        frame.markDirty(top, bottom);
    }
}
