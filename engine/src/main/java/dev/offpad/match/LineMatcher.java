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

    private static final int PASSES = 4;
    private static final int FEWEST_SAMPLED = 32;
    private static final int SAMPLING_STEP = 3;

    private final Frame frame;
    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Scroller scroller;
    private final Signatures signatures;
    private final Habit habit;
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
        signatures = new Signatures(hash, wanted, shown);
        habit = new Habit(wanted, shown, signatures);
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
        if (!hunks.mayHaveMoved()) {
            return;
        }
        if (habit.goesOn() && hunks.replacesLittleOutside(habit.top(), habit.bottom())) {
            scrollLines(habit.top(), habit.bottom(), habit.up());
            return;
        }
        boolean mayBeMore = true;
        for (int pane = 0; pane < MOST_PANES_SIDE_BY_SIDE && mayBeMore && hunks.listsEnoughReplaced(); pane++) {
            mayBeMore = followHunks();
        }
    }

    /** Returns whether it followed a pane beside which another may have moved, and margins could follow that too. */
    private boolean followHunks() {
        int count = hunks.find(scroller.hasMargins());
        boolean mayBeMore = false;
        habit.forget();
        // Those that move up go from the top, then the others from the bottom, so that none covers a later one's lines.
        for (int turn = 0; turn < 2 * count; turn++) {
            boolean upwards = turn < count;
            Hunk hunk = hunks.get(upwards ? turn : 2 * count - 1 - turn);
            if (upwards ? hunk.up > 0 : hunk.up < 0) {
                mayBeMore |= followHunk(hunk.top + Math.min(0, hunk.up), hunk.bottom + Math.max(0, hunk.up), hunk.up);
            }
        }
        if (count > 1 || mayBeMore) {
            habit.forget();
        }
        return mayBeMore;
    }

    private boolean followHunk(int top, int bottom, int up) {
        int scrollsBefore = scrolls;
        int before = signatures.distance(top, bottom, 0);
        int mending = signatures.distance(top - Math.min(0, up), bottom - Math.max(0, up), up);
        int exposed = up > 0 ? signatures.ink(bottom - up, bottom) : signatures.ink(top, top - up);
        if (mending > 1 && scroller.hasMargins()) {
            panes.find(top, bottom, up);
            if (canScrollAlone(top, bottom, panes.left(), panes.right())) {
                scrollPaneOrLines(top, bottom, panes.left(), panes.right(), up);
                return scrolls > scrollsBefore;
            }
        }
        if ((mending + exposed) * 2 + SURE_SAVING <= before) {
            scrollLines(top, bottom, up);
            habit.learn(top, bottom, up, mending);
        } else if (mending + exposed <= before
                && paintingCostsMore(top, bottom, SCROLL_BYTES + costAfter(top, bottom, up))) {
            scrollLines(top, bottom, up);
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
        } else if (hint.right() - hint.left() >= shown.cols() / NARROWEST_SHARE
                && saving(top, bottom, 0, shown.cols(), up) > SCROLL_BYTES) {
            scrollLines(top, bottom, up);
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

    // The lines' lengths alone mostly settle it, without a cell being read.
    private boolean paintingCostsMore(int top, int bottom, int bytes) {
        int cost = 0;
        for (int row = bottom - 1; row >= top && cost <= bytes; row--) {
            cost += PaintCost.atLeast(wanted.get(row), shown.get(row));
        }
        for (int pass = 1; pass <= PASSES && cost <= bytes; pass++) {
            int read = 0;
            int samples = (bottom - top - pass + PASSES) / PASSES;
            for (int sample = 0; sample < samples && cost + read <= bytes; sample++) {
                int row = bottom - pass - sample * PASSES;
                StagedLine line = wanted.get(row);
                read += PaintCost.of(line, shown.get(row), 0, shown.cols()) - PaintCost.atLeast(line, shown.get(row));
            }
            // Of many lines, a quarter speaks for the rest if half of what it suggests would do.
            cost += pass == 1 && bottom - top >= FEWEST_SAMPLED && cost + 2 * read > bytes ? 2 * read : read;
        }
        return cost > bytes;
    }

    private int saving(int top, int bottom, int left, int right, int up) {
        int saving = 0;
        int step = bottom - top - Math.abs(up) >= FEWEST_SAMPLED ? SAMPLING_STEP : 1;
        int movedEnd = bottom - Math.max(0, up);
        for (int row = top, weight; row < bottom; row += weight) {
            // Of many lines that move, each sample speaks for its neighbours. Those exposed are all counted.
            weight = row + up >= top && row < movedEnd ? Math.min(step, movedEnd - row) : 1;
            int inPlace = PaintCost.of(wanted.get(row), shown.get(row), left, right);
            saving += weight * (inPlace - costAfter(row, top, bottom, left, right, up));
        }
        return saving;
    }

    private int costAfter(int top, int bottom, int up) {
        int cost = 0;
        for (int row = top - Math.min(0, up), end = bottom - Math.max(0, up); row < end; row++) {
            cost += PaintCost.of(wanted.get(row), shown.get(row + up), 0, shown.cols());
        }
        for (int row = up > 0 ? bottom - up : top, end = row + Math.abs(up); row < end; row++) {
            cost += PaintCost.onBlank(wanted.get(row), 0, shown.cols());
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
