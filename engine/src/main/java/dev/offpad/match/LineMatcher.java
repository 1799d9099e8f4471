package dev.offpad.match;

import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.PendingScroll;
import dev.offpad.stage.ShownLine;

/**
 * Finds the scrolls after which a frame takes the fewest bytes to paint. They follow from the wanted screen, the shown
 * one and the terminal, and not from how the program drew.
 *
 * <ol>
 *   <li>{@link Differences} lists the rows that differ.
 *   <li>{@link Candidates} finds a few offsets by hashes, and has {@link PaintCost} price the rows at each.
 *   <li>{@link Alignment} picks the cheapest set of scrolls.
 * </ol>
 *
 * <p>With margins, steps 2 and 3 also run on each span of columns that {@link PaneFinder} proposes, and the {@link
 * Plan} keeps the better of the scrolls that overlap. All of it is skipped when one {@link ExactScroll} explains the
 * frame.
 */
final class LineMatcher implements Matcher {
    private final Frame frame;
    private final Scroller scroller;
    private final ExactScroll guess;
    private final Differences differences;
    private final Candidates candidates;
    private final Alignment alignment;
    private final PaneFinder panes;

    LineMatcher(Frame frame, Lines<ShownLine> shown, Scroller scroller) {
        this.frame = frame;
        this.scroller = scroller;
        guess = new ExactScroll(frame, shown);
        differences = new Differences(frame, shown);
        PaintCost cost = new PaintCost(frame.lines(), shown, differences);
        Probe probe = new Probe(frame.lines(), shown, differences);
        candidates = new Candidates(differences, cost, probe, scroller, shown.rows());
        alignment = new Alignment(candidates, cost, scroller, shown.rows(), shown.cols());
        panes = new PaneFinder(frame.lines(), shown, differences, probe);
    }

    @Override
    public void fill(Plan plan) {
        boolean exact = hasGuess() && guess.holds(scroller.hasMargins()) && !mayHaveMovedOutsideGuess();
        frame.settleScroll(exact);
        if (exact) {
            plan.addExact(guess.top(), guess.bottom(), guess.up());
            return;
        }
        if (differences.listOutside(0, 0)) {
            search(plan);
        }
        plan.propose(guess);
    }

    /** The guess is the scroll that staging has seen, or else the last one that stood alone. */
    private boolean hasGuess() {
        PendingScroll pending = frame.pendingScroll();
        if (pending.up() != 0) {
            guess.set(pending.top(), pending.bottom(), pending.up());
            return true;
        }
        boolean promising = guess.isPromising();
        if (promising) {
            frame.markDirty(guess.top(), guess.bottom());
        }
        return promising;
    }

    private boolean mayHaveMovedOutsideGuess() {
        if (!differences.listOutside(guess.top(), guess.bottom())) {
            return false;
        }
        return candidates.find(0, frame.cols(), false)
                || panes.find(scroller.hasMargins()).count() > 0;
    }

    private void search(Plan plan) {
        Spans spans = panes.find(scroller.hasMargins());
        for (int span = 0; span <= spans.count(); span++) {
            // Whole lines come last, so that they have to beat all the panes in them together.
            int left = span < spans.count() ? spans.left(span) : 0;
            int right = span < spans.count() ? spans.right(span) : frame.cols();
            if (candidates.find(left, right, spans.count() > 0)) {
                alignment.offerTo(plan, left, right);
            }
        }
        if (spans.count() > 0) {
            plan.dropOverlaps();
        }
        candidates.searchSaved(plan.saving());
    }
}
