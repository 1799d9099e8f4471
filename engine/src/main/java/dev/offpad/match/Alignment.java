package dev.offpad.match;

import static dev.offpad.match.Candidates.UNPRICED;

import dev.offpad.match.Candidates.Candidate;
import java.util.Arrays;

/**
 * Chooses all the scrolls of a span together, by dynamic programming.
 *
 * <p>Scrolls cannot make lines pass each other, so what they can do is an alignment of the wanted rows with the shown
 * ones, as in a text diff. It is a series of <em>runs</em>, in each of which the rows come from one offset:
 *
 * <pre>
 *   row  shown  wanted  offset
 *    0     a      a       0      stays
 *    1     b      c       1      where the offset rises, shown lines are dropped
 *    2     c      d       1
 *    3     d      x       -      where it falls, as many rows are exposed
 *    4     e      e       0
 * </pre>
 *
 * <p>A row costs what it takes to paint it over its origin, or over blanks if it is exposed, and each run with an
 * offset costs a scroll. Going down the rows, it keeps the cheapest way to be in a run at each offset. Gosling's
 * algorithm does that for all offsets, in the square of the rows. With only the {@link Candidates}' offsets, the time
 * is linear.
 */
final class Alignment {
    private static final int STATES = Candidates.MOST + 1;
    private static final int CONTINUES = -1;

    private final Candidates candidates;
    private final PaintCost cost;
    private final Scroller scroller;
    private final int cols;

    /** The offset 0, as one more candidate. */
    private final Candidate staying;

    // For each state, in the order of their offsets: the cheapest way to the current row that ends in such a run.
    private final Candidate[] states = new Candidate[STATES];
    private final int[] totals = new int[STATES];

    /** For a <em>place</em>, row × STATES + state, at which a run begins: the place at which the one before it ends. */
    private final int[] previous;

    // For each shown row, the cheapest way to use up the lines above it, less the blank costs so far; and its place.
    private final int[] waitingTotals;
    private final int[] waitingPlaces;

    /** For each row, the cost of all rows above it on blanks. */
    private final int[] blankAbove;

    private int count;
    private int top;
    private int bottom;

    Alignment(Candidates candidates, PaintCost cost, Scroller scroller, int rows, int cols) {
        this.candidates = candidates;
        this.cost = cost;
        this.scroller = scroller;
        this.cols = cols;
        staying = new Candidate(rows);
        previous = new int[(rows + 1) * STATES];
        waitingTotals = new int[rows + 1];
        waitingPlaces = new int[rows + 1];
        blankAbove = new int[rows + 1];
    }

    /** Offers a plan the cheapest scrolls of the span that was just searched. */
    void offerTo(Plan plan, int left, int right) {
        sortStates();
        priceRows();
        int stay = 0;
        for (int state = 0; state < count; state++) {
            stay = states[state] == staying ? state : stay;
            totals[state] = states[state] == staying ? 0 : UNPRICED;
        }
        Arrays.fill(waitingTotals, top, bottom + 1, UNPRICED);
        int margins = right - left < cols ? ScrollCost.MARGINS : 0;
        for (int row = top; row <= bottom; row++) {
            advance(row, margins);
        }
        traceBack(plan, bottom * STATES + stay, left, right, margins);
    }

    private void sortStates() {
        states[0] = staying;
        for (count = 1; count <= candidates.count(); count++) {
            Candidate next = candidates.get(count - 1);
            int state = count;
            for (; state > 0 && states[state - 1].up > next.up; state--) {
                states[state] = states[state - 1];
            }
            states[state] = next;
        }
    }

    /** Only the rows that some scroll could touch take part. */
    private void priceRows() {
        top = Integer.MAX_VALUE;
        bottom = 0;
        for (int index = 0; index < candidates.count(); index++) {
            Candidate candidate = candidates.get(index);
            top = Math.min(top, candidate.top + Math.min(0, candidate.up));
            bottom = Math.max(bottom, candidate.bottom + Math.max(0, candidate.up));
        }
        staying.top = top;
        staying.bottom = bottom;
        blankAbove[top] = 0;
        for (int row = top; row < bottom; row++) {
            staying.costs[row] = cost.inPlace(row);
            blankAbove[row + 1] = blankAbove[row] + cost.onBlank(row);
        }
    }

    /** Lets runs end and begin above a row, and then adds that row to each. */
    private void advance(int row, int margins) {
        int lowerTotal = UNPRICED;
        int lowerPlace = CONTINUES;
        for (int state = 0; state < count; state++) {
            Candidate run = states[state];
            if (row < run.top || row > run.bottom) {
                continue;
            }
            int place = row * STATES + state;
            int origin = row + run.up;
            int afterBlanks = waitingTotals[origin] + blankAbove[row];
            int begun = Math.min(lowerTotal, afterBlanks) + (run == staying ? 0 : toBegin(run, row) + margins);
            // Of equally cheap scrolls the longest wins, as its region is the likeliest to serve the next frame.
            boolean begins = run == staying ? begun <= totals[state] : begun < totals[state];
            previous[place] = !begins ? CONTINUES : lowerTotal <= afterBlanks ? lowerPlace : waitingPlaces[origin];
            int total = begins ? begun : totals[state];
            int ended = total + (run == staying ? 0 : toEnd(run, row));
            if (ended < lowerTotal) {
                lowerTotal = ended;
                lowerPlace = place;
            }
            if (ended - blankAbove[row] < waitingTotals[origin]) {
                waitingTotals[origin] = ended - blankAbove[row];
                waitingPlaces[origin] = place;
            }
            totals[state] = row < run.bottom ? Math.min(UNPRICED, total + run.costs[row]) : UNPRICED;
        }
    }

    private int toBegin(Candidate run, int row) {
        return ScrollCost.COMMAND + (row + Math.min(0, run.up) == scroller.regionTop() ? 0 : ScrollCost.OTHER_TOP);
    }

    private int toEnd(Candidate run, int row) {
        return row + Math.max(0, run.up) == scroller.regionBottom() ? 0 : ScrollCost.OTHER_BOTTOM;
    }

    private void traceBack(Plan plan, int last, int left, int right, int margins) {
        int nextBegins = bottom;
        for (int end = last; end != CONTINUES; ) {
            int place = end;
            while (previous[place] == CONTINUES && place / STATES > top) {
                place -= STATES;
            }
            Candidate run = states[end % STATES];
            int from = place / STATES;
            int to = end / STATES;
            end = previous[place];
            if (run != staying && from < to) {
                int exposedFrom = run.up > 0 ? to : Math.max(from + run.up, end / STATES);
                int exposedTo = run.up > 0 ? Math.min(to + run.up, nextBegins) : from;
                int mending = sum(run.costs, from, to);
                int inPlace = sum(staying.costs, Math.min(from, exposedFrom), Math.max(to, exposedTo));
                int scrolling = toBegin(run, from) + toEnd(run, to) + margins;
                int saving = inPlace - scrolling - mending - (blankAbove[exposedTo] - blankAbove[exposedFrom]);
                plan.offer(from + Math.min(0, run.up), to + Math.max(0, run.up), left, right, run.up, saving, mending);
            }
            nextBegins = from;
        }
    }

    private static int sum(int[] costs, int from, int to) {
        int sum = 0;
        for (int row = from; row < to; row++) {
            sum += costs[row];
        }
        return sum;
    }
}
