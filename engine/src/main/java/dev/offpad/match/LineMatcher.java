package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Hint;
import dev.offpad.stage.Lines;
import dev.offpad.stage.PendingScroll;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * Scrolls the terminal wherever that makes the frame cheaper to paint.
 *
 * <p>Candidates come from hints first, then from {@link HunkFinder}'s hashes. Unless those leave no doubt, each is
 * judged by the cells themselves: the estimated bytes of painting its area as it is, against those of scrolling and
 * then painting. Painting afterwards compares every line that is not known to be right, so no choice made here can
 * give a wrong screen.
 */
public final class LineMatcher {
    private static final int SCROLL_BYTES = 10;
    private static final int MARGIN_BYTES = 14;

    /** An area of less than this share of the width is not worth moving whole lines for. */
    private static final int NARROWEST_SHARE = 4;

    /** Each search finds the lines of one pane in any row. */
    private static final int MOST_PANES_SIDE_BY_SIDE = 4;

    /** A scroll that saves half of the segments and this many more needs no count of cells. */
    private static final int SURE_SAVING = 8;

    private final Frame frame;
    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Scroller scroller;
    private final Signatures signatures;
    private final HunkFinder hunks;
    private final PaneFinder panes;

    // This frame's last scroll of whole lines. It has served every pane in them that moved as far.
    private int lastTop;
    private int lastBottom;
    private int lastUp;

    /** How many scrolls there have been. */
    private int scrolls;

    public LineMatcher(Frame frame, Lines<ShownLine> shown, Scroller scroller, SegmentHash hash) {
        this.frame = frame;
        this.shown = shown;
        this.scroller = scroller;
        wanted = frame.lines();
        signatures = new Signatures(hash, shown.cols());
        hunks = new HunkFinder(frame, shown, signatures);
        panes = new PaneFinder(wanted, shown);
    }

    public void scrollIntoPlace() {
        lastUp = 0;
        PendingScroll pending = frame.pendingScroll();
        frame.settleScroll(pending.up() != 0 && followPending(pending.top(), pending.bottom(), pending.up()));
        for (int index = 0; index < frame.hints().count(); index++) {
            Hint hint = frame.hints().get(index);
            if (hint.up() != lastUp || hint.top() != lastTop || hint.bottom() != lastBottom) {
                follow(hint);
            }
        }
        boolean panesMayBeLeft = followHunks();
        for (int pane = 1; pane < MOST_PANES_SIDE_BY_SIDE && panesMayBeLeft; pane++) {
            panesMayBeLeft = followHunks();
        }
    }

    /** Returns whether it followed a pane beside which another may have moved, and margins could follow that too. */
    private boolean followHunks() {
        int count = hunks.find(scroller.hasMargins());
        boolean scrolledPane = false;
        // In these orders, no scroll covers lines that a later one is to move.
        for (int index = 0; index < count; index++) {
            Hunk hunk = hunks.get(index);
            scrolledPane |= hunk.up > 0 && followHunk(hunk.top, hunk.bottom + hunk.up, hunk.up);
        }
        for (int index = count - 1; index >= 0; index--) {
            Hunk hunk = hunks.get(index);
            scrolledPane |= hunk.up < 0 && followHunk(hunk.top + hunk.up, hunk.bottom, hunk.up);
        }
        return scrolledPane;
    }

    private boolean followHunk(int top, int bottom, int up) {
        int scrollsBefore = scrolls;
        int before = 0;
        int mending = 0;
        int exposed = 0;
        for (int row = top; row < bottom; row++) {
            StagedLine line = wanted.get(row);
            before += signatures.distance(line, shown.get(row));
            if (row + up >= top && row + up < bottom) {
                mending += signatures.distance(line, shown.get(row + up));
            } else {
                exposed += signatures.ink(line);
            }
        }
        if (mending > 1 && scroller.hasMargins()) {
            panes.find(top, bottom, up);
            if (canScrollAlone(top, bottom, panes.left(), panes.right())) {
                scrollPaneOrLines(top, bottom, panes.left(), panes.right(), up);
                return scrolls > scrollsBefore;
            }
        }
        if ((mending + exposed) * 2 + SURE_SAVING <= before) {
            scrollLines(top, bottom, up);
        } else if (mending + exposed <= before) {
            scrollIfCheaper(top, bottom, up);
        }
        return scrolls > scrollsBefore && mending > bottom - top && scroller.hasMargins();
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
        if (scroller.hasMargins() && canScrollAlone(top, bottom, hint.left(), hint.right())) {
            scrollPaneOrLines(top, bottom, hint.left(), hint.right(), up);
        } else if (hint.right() - hint.left() >= shown.cols() / NARROWEST_SHARE) {
            scrollIfCheaper(top, bottom, up);
        }
    }

    /** Does whichever is cheapest, if anything. */
    private void scrollPaneOrLines(int top, int bottom, int left, int right, int up) {
        int inside = saving(top, bottom, left, right, up);
        int outside = saving(top, bottom, 0, left, up) + saving(top, bottom, right, shown.cols(), up);
        if (outside > -MARGIN_BYTES && inside + outside > SCROLL_BYTES) {
            scrollLines(top, bottom, up);
        } else if (inside > SCROLL_BYTES + MARGIN_BYTES) {
            scrollCells(top, bottom, left, right, up);
        }
    }

    /** Margins enclose at least two columns, and must not cut a character. */
    private boolean canScrollAlone(int top, int bottom, int left, int right) {
        if (right - left < 2 || right - left == shown.cols()) {
            return false;
        }
        for (int row = top; row < bottom; row++) {
            long[] cells = shown.get(row).cells();
            if (cutsAt(cells, left) || cutsAt(cells, right)) {
                return false;
            }
        }
        return true;
    }

    private static boolean cutsAt(long[] cells, int col) {
        return col > 0 && col < cells.length && (Cell.isWide(cells[col - 1]) || Cell.isDisputed(cells[col - 1]));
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
            StagedLine line = wanted.get(row);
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
        scrolls++;
        scroller.scroll(top, bottom, 0, shown.cols(), up);
        shown.rotate(top, bottom, up);
        lastTop = top;
        lastBottom = bottom;
        lastUp = up;
        int exposed = up > 0 ? bottom - up : top;
        for (int row = exposed; row < exposed + Math.abs(up); row++) {
            shown.get(row).clear();
        }
    }

    private void scrollCells(int top, int bottom, int left, int right, int up) {
        scrolls++;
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
        frame.markDirty(top, bottom);
    }
}
