package dev.offpad.match;

import java.util.Arrays;

/**
 * The few offsets by which rows of a span may have moved, and what each row would cost at each of them.
 *
 * <p>A {@link Probe} of a row proposes an offset. The rows above and below are then priced at that offset for as long
 * as they seem to share it. So a screen that has scrolled takes one probe, and a table one for each hunk that moved.
 */
final class Candidates {
    static final int MOST = 15;

    /** The cost of a row that was not priced at an offset. */
    static final int UNPRICED = 1 << 28;

    private static final int ROUNDS = 3;

    // The search ends when so many probes have found nothing, and one more for every so many rows that differ.
    private static final int FAILURES_AT_REST = 3;
    private static final int FAILURES_IN_MOTION = 12;
    private static final int ROWS_FOR_A_FAILURE = 12;

    /** Figures that tick in every row must not use those up. Beyond this many, such probes are not followed. */
    private static final int NARROW_PROBES = 4;

    /** A screen is at rest when so many searches in a row have saved next to nothing. */
    private static final int SEARCHES_TO_REST = 8;

    /**
     * Pricing goes on past this many rows that gain nothing, such as a heading or a highlighted bar; and past more, as
     * long as they cost less than the row that ending the hunk would expose.
     */
    private static final int PATIENCE = 2;

    private static final int UNKNOWN = -1;

    private final Differences differences;
    private final PaintCost cost;
    private final Probe probe;
    private final Scroller scroller;
    private final RowSampler sampler;
    private final int rows;
    private final Candidate[] candidates = new Candidate[MOST];

    /** For each row, the least that it costs in place or at any offset so far. */
    private final int[] cheapest;

    private int count;
    private int left;
    private int right;
    private boolean samples;
    private int failuresLeft;
    private int narrowProbes;
    private int fruitlessSearches;

    /** An offset, and the cost of each row there. All that were priced lie from {@code top} to {@code bottom}. */
    static final class Candidate {
        final int[] costs;
        int up;
        int top;
        int bottom;
        private int saving;

        Candidate(int rows) {
            costs = new int[rows];
        }
    }

    Candidates(Differences differences, PaintCost cost, Probe probe, Scroller scroller, int rows) {
        this.differences = differences;
        this.cost = cost;
        this.probe = probe;
        this.scroller = scroller;
        this.rows = rows;
        sampler = new RowSampler(cost);
        cheapest = new int[rows];
        for (int index = 0; index < MOST; index++) {
            candidates[index] = new Candidate(rows);
        }
    }

    /**
     * Searches a span, and returns whether there is any candidate.
     *
     * @param hasRivals whether its savings will be compared with those of other spans, for which samples are too rough
     */
    boolean find(int spanLeft, int spanRight, boolean hasRivals) {
        samples = !hasRivals;
        left = spanLeft;
        right = spanRight;
        startOver();
        narrowProbes = 0;
        boolean atRest = fruitlessSearches >= SEARCHES_TO_REST;
        failuresLeft = (atRest ? FAILURES_AT_REST : FAILURES_IN_MOTION) + differences.count() / ROWS_FOR_A_FAILURE;
        int turns = atRest ? 2 * failuresLeft : ROUNDS * differences.count();
        int stride = strideFor(differences.count());
        for (int turn = 0, index = 0; turn < turns && failuresLeft > 0; turn++) {
            index = (index + stride) % differences.count();
            probeRow(index, turn / differences.count());
        }
        return count > 0;
    }

    int count() {
        return count;
    }

    Candidate get(int index) {
        return candidates[index];
    }

    /** Steps of this size visit every row, and the first few lie evenly spread, so long hunks are found first. */
    private static int strideFor(int rowCount) {
        int stride = rowCount * 5 / 8;
        while (greatestCommonDivisor(stride, rowCount) > 1) {
            stride++;
        }
        return stride;
    }

    private static int greatestCommonDivisor(int one, int other) {
        return other == 0 ? one : greatestCommonDivisor(other, one % other);
    }

    /** Records what the scrolls of a frame that was searched have saved. */
    void searchSaved(int bytes) {
        fruitlessSearches = bytes > ScrollCost.MARGINS + ScrollCost.NEW_REGION
                ? 0
                : Math.min(SEARCHES_TO_REST, fruitlessSearches + 1);
    }

    private void startOver() {
        cost.setSpan(left, right);
        Arrays.fill(cheapest, UNKNOWN);
        count = 0;
    }

    private void probeRow(int index, int round) {
        int row = differences.row(index);
        if (isExplained(row)
                || !probe.pick(row, left, right, round)
                || (probe.isNarrow() && narrowProbes++ >= NARROW_PROBES)) {
            return;
        }
        int up = bestOffset(index);
        if (up != 0 && count == 0 && scroller.canShift() && differences.findsNewShiftIn(row)) {
            startOver();
        } else if (up == 0 || price(candidateFor(up), row) <= cost.inPlace(row)) {
            // Lines that merely resemble each other save less than one whole line costs.
            failuresLeft--;
        }
    }

    /** Whether most of the row is known to have moved, up, down or sideways. */
    private boolean isExplained(int row) {
        return cheapest[row] == UNKNOWN ? differences.hasMovedSideways(row) : cheapest[row] <= cost.inPlace(row) / 8;
    }

    /** Of the offsets that the probe finds, the one at which its row costs least; 0 if none is news. */
    private int bestOffset(int index) {
        int row = differences.row(index);
        for (int known = 0; known < count; known++) {
            if (candidates[known].costs[row] != UNPRICED && probe.matches(row, candidates[known].up)) {
                return 0;
            }
        }
        int found = probe.search(index);
        if (found == 0) {
            return 0;
        }
        // A row that moves alone has to arrive nearly right.
        int least = probe.neighbourAgrees() ? cheapest(row) : cheapest(row) / 2;
        int best = 0;
        for (int rank = 0; rank < found && least > 0; rank++) {
            int bytes = cost.moved(row, probe.offset(rank));
            if (bytes < least) {
                least = bytes;
                best = probe.offset(rank);
            }
        }
        return best;
    }

    /** When there is no room for a new one, it takes the place of the one that saved least. */
    private Candidate candidateFor(int up) {
        Candidate weakest = candidates[0];
        for (int index = 0; index < count; index++) {
            if (candidates[index].up == up) {
                return candidates[index];
            }
            weakest = candidates[index].saving < weakest.saving ? candidates[index] : weakest;
        }
        Candidate candidate = count < MOST ? candidates[count++] : weakest;
        Arrays.fill(candidate.costs, UNPRICED);
        candidate.up = up;
        candidate.top = rows;
        candidate.bottom = 0;
        candidate.saving = 0;
        return candidate;
    }

    /** Prices the rows around one, and returns what that saves. */
    private int price(Candidate candidate, int row) {
        int before = candidate.saving;
        int ending = cost.onBlank(row) + ScrollCost.NEW_REGION;
        priceOnwards(candidate, row, 1, rows - Math.max(0, candidate.up) - row, ending);
        priceOnwards(candidate, row - 1, -1, row + Math.min(0, candidate.up), ending);
        return candidate.saving - before;
    }

    private void priceOnwards(Candidate candidate, int first, int direction, int room, int ending) {
        int misses = 0;
        int spent = 0;
        sampler.restart();
        for (int step = 0; step < room && (misses <= PATIENCE || spent <= ending); step++) {
            int row = first + step * direction;
            if (candidate.costs[row] != UNPRICED) {
                return;
            }
            boolean agrees = probe.matches(row, candidate.up);
            boolean movedToo = agrees && !probe.matches(row, 0);
            if (!agrees) {
                sampler.restart();
            }
            int bytes = samples && (movedToo || (agrees && differences.has(row) && probe.isInked(row)))
                    ? sampler.moved(row, row - direction, candidate.up)
                    : cost.moved(row, candidate.up);
            if (record(candidate, row, bytes) || movedToo) {
                misses = 0;
                spent = 0;
            } else if (bytes > 0) {
                misses++;
                spent += bytes;
            }
        }
    }

    /** Returns whether that is the row's lowest price so far. */
    private boolean record(Candidate candidate, int row, int bytes) {
        int saving = Math.max(0, cheapest(row) - bytes);
        candidate.costs[row] = bytes;
        candidate.top = Math.min(candidate.top, row);
        candidate.bottom = Math.max(candidate.bottom, row + 1);
        candidate.saving += saving;
        cheapest[row] -= saving;
        return saving > 0;
    }

    private int cheapest(int row) {
        if (cheapest[row] == UNKNOWN) {
            cheapest[row] = cost.inPlace(row);
        }
        return cheapest[row];
    }
}
