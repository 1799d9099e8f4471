package dev.offpad.match;

import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * Proposes the spans of columns that a terminal with margins might scroll alone.
 *
 * <p>A {@link Probe} finds a few cells that moved, and the rows around them in which the same columns moved as far.
 * Over those rows each column gets a score, of the cells that the move puts right less those that it leaves wrong. The
 * pane reaches from the probe in both directions, until the score has fallen by more than a scroll of its own would
 * cost. Two panes side by side look like one in the rows where they move alike, so a pane is also cut at the edges of
 * the others.
 */
final class PaneFinder {
    private static final int MOST_PANES = 12;
    private static final int PROBES_IN_A_RANGE = 3;

    /** A run of rows goes on past this many that do not match. */
    private static final int PATIENCE = 2;

    private static final int OWN_SCROLL = ScrollCost.MARGINS + ScrollCost.COMMAND;

    /** With this weight for a wrong cell, a pane ends where its neighbour moves alike in only some of the rows. */
    private static final int STRICT = 8;

    /** Edges that are closer than this are taken to be the same one, seen in other rows. */
    private static final int NARROWEST_CUT = 6;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final Probe probe;
    private final Pane[] panes = new Pane[MOST_PANES];
    private final Spans spans = new Spans();
    private int count;

    // The rows in which the probed columns moved.
    private final int[] movers;
    private int moverCount;

    // For each column, the movers' cells that the move puts right, and those that it leaves wrong.
    private final int[] mended;
    private final int[] wrong;

    private static final class Pane {
        int top;
        int bottom;
        int left;
        int right;
    }

    PaneFinder(Lines<StagedLine> wanted, Lines<ShownLine> shown, Differences differences, Probe probe) {
        this.wanted = wanted;
        this.shown = shown;
        this.differences = differences;
        this.probe = probe;
        movers = new int[shown.rows()];
        mended = new int[shown.cols()];
        wrong = new int[shown.cols()];
        for (int index = 0; index < MOST_PANES; index++) {
            panes[index] = new Pane();
        }
    }

    /** The spans are narrower than the screen, and hold until the next call. Without margins there are none. */
    Spans find(boolean hasMargins) {
        count = 0;
        spans.clear();
        for (int index = 0; hasMargins && index < differences.count() && count < MOST_PANES; index += 2) {
            probeRow(index);
        }
        for (int index = 0; index < count; index++) {
            for (int other = 0; other < count; other++) {
                cut(panes[index].left, panes[index].right, panes[other]);
            }
        }
        return spans;
    }

    /** Adds what is left of a span on either side of a pane that reaches into it. */
    private void cut(int left, int right, Pane pane) {
        if (pane.left >= left + NARROWEST_CUT && pane.left < right) {
            propose(left, pane.left);
        }
        if (pane.right > left && pane.right <= right - NARROWEST_CUT) {
            propose(pane.right, right);
        }
    }

    private void propose(int left, int right) {
        if (right - left > 1 && right - left < shown.cols()) {
            spans.add(left, right);
        }
    }

    /** Probes each range of a row's columns that no pane has yet. */
    private void probeRow(int index) {
        int row = differences.row(index);
        for (int left = 0; left < shown.cols() && count < MOST_PANES; ) {
            int right = shown.cols();
            int next = right;
            for (int known = 0; known < count; known++) {
                Pane pane = panes[known];
                if (row >= pane.top && row < pane.bottom && pane.right > left && pane.left < right) {
                    right = pane.left;
                    next = pane.right;
                }
            }
            left = left < right && findsPane(index, left, right) ? left : next;
        }
    }

    private boolean findsPane(int index, int left, int right) {
        int row = differences.row(index);
        for (int turn = 0; turn < PROBES_IN_A_RANGE && probe.pick(row, left, right, turn); turn++) {
            int up = likeliestOffset(index);
            if (up != 0 && measure(row, up, panes[count])) {
                count++;
                return true;
            }
        }
        return false;
    }

    /** The offset at which the most rows agree with the probe, if any does beside its own; or 0. */
    private int likeliestOffset(int index) {
        int best = 0;
        int most = 1;
        for (int rank = 0, found = probe.search(index); rank < found; rank++) {
            listMovers(differences.row(index), probe.offset(rank));
            if (moverCount > most) {
                most = moverCount;
                best = probe.offset(rank);
            }
        }
        return best;
    }

    private void listMovers(int row, int up) {
        moverCount = 0;
        listMoversOnwards(row, 1, shown.rows() - Math.max(0, up) - row, up);
        listMoversOnwards(row - 1, -1, row + Math.min(0, up), up);
    }

    private void listMoversOnwards(int first, int direction, int room, int up) {
        for (int step = 0, misses = 0; step < room && misses <= PATIENCE; step++) {
            int row = first + step * direction;
            if (!probe.matches(row, up)) {
                misses++;
            } else if (!probe.matches(row, 0)) {
                movers[moverCount++] = row;
                misses = 0;
            }
        }
    }

    /** Returns whether the pane around the probe saves what its scroll costs. */
    private boolean measure(int row, int up, Pane pane) {
        listMovers(row, up);
        Arrays.fill(mended, 0);
        Arrays.fill(wrong, 0);
        pane.top = row;
        pane.bottom = row + 1;
        for (int index = 0; index < moverCount; index++) {
            tally(movers[index], up);
            pane.top = Math.min(pane.top, movers[index]);
            pane.bottom = Math.max(pane.bottom, movers[index] + 1);
        }
        int exposed = up > 0 ? pane.bottom : pane.top - 1;
        int col = probe.col();
        int left = col + 1 - reach(col, -1, exposed, up, 1);
        int right = col + reach(col, 1, exposed, up, 1);
        int score = 0;
        for (int inside = left; inside < right; inside++) {
            score += score(inside, exposed, up, 1);
        }
        if (score <= OWN_SCROLL / 2) {
            return false;
        }
        pane.left = col + 1 - Math.max(1, reach(col, -1, exposed, up, STRICT));
        pane.right = col + Math.max(1, reach(col, 1, exposed, up, STRICT));
        propose(left, right);
        propose(pane.left, pane.right);
        return true;
    }

    private void tally(int row, int up) {
        long[] want = wanted.get(row).cells();
        long[] have = shown.get(row).cells();
        long[] origin = shown.get(row + up).cells();
        for (int col = 0,
                        end =
                                Math.max(
                                        wanted.get(row).extent(),
                                        shown.get(row + up).extent());
                col < end;
                col++) {
            int wrongMoved = oneUnlessZero(want[col] ^ origin[col]);
            mended[col] += oneUnlessZero(want[col] ^ have[col]) & ~wrongMoved;
            wrong[col] += wrongMoved;
        }
    }

    private static int oneUnlessZero(long bits) {
        return (int) ((bits | -bits) >>> (Long.SIZE - 1));
    }

    /** How many columns from one on belong to the pane. Lines end raggedly, so on the right do those that score 0. */
    private int reach(int first, int direction, int exposed, int up, int weight) {
        int room = direction > 0 ? shown.cols() - first : first + 1;
        int reach = 0;
        int best = 0;
        for (int step = 0, sum = 0; step < room && sum >= best - OWN_SCROLL; step++) {
            sum += score(first + step * direction, exposed, up, weight);
            if (sum > best || (sum == best && direction > 0)) {
                best = sum;
                reach = step + 1;
            }
        }
        return reach;
    }

    /** One exposed row speaks for them all. There, whatever was right and is not blank is spoilt. */
    private int score(int col, int exposed, int up, int weight) {
        long cell = wanted.get(exposed).cells()[col];
        int blanked = cell != 0 && cell == shown.get(exposed).cells()[col] ? Math.abs(up) : 0;
        return mended[col] - wrong[col] * weight - blanked;
    }
}
