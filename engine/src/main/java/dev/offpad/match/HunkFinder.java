package dev.offpad.match;

import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/**
 * Finds, by their {@link Signatures}, the runs of lines that have moved, even if each has also changed.
 *
 * <p>A replaced line that no run covers yet is a seed: the shown lines most like it are its possible origins. From each
 * of those, a run grows through the lines that are as like theirs as the seed is, and the run that saves most wins. So
 * a screen that scrolled takes one search, and a table one for each row that changed places. Where seeds find nothing,
 * ever more lines are skipped; a later run takes them in as it grows upwards.
 *
 * <p>For a terminal with margins, the segments that are right where they are do not count against a move, since they
 * can be left out of it.
 */
final class HunkFinder {
    private static final int FEWEST_CHANGED_LINES = 2;
    private static final int OTHER_GUESSES = 3;

    private final Frame frame;
    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Signatures signatures;
    private final Origins origins;
    private final HunkChain chain;
    private final int[] guesses = new int[Origins.MOST_KEPT + OTHER_GUESSES];

    private boolean inPanes;
    private boolean allSigned;

    /** How far the heaviest run moved when there last was one. It is tried as well, as screens keep scrolling. */
    private int lastUp;

    HunkFinder(Frame frame, Lines<ShownLine> shown, Signatures signatures) {
        this.frame = frame;
        this.shown = shown;
        this.signatures = signatures;
        wanted = frame.lines();
        origins = new Origins(shown.rows());
        chain = new HunkChain(wanted, shown);
    }

    /** Most frames replace too few lines for a move to be among them, and that shows without reading a cell. */
    boolean mayHaveMoved() {
        int replaced = 0;
        for (int row = frame.nextDirty(0);
                row >= 0 && replaced < FEWEST_CHANGED_LINES;
                row = frame.nextDirty(row + 1)) {
            replaced += shown.get(row).extent() > 0 && mayBeReplaced(row) ? 1 : 0;
        }
        return replaced == FEWEST_CHANGED_LINES;
    }

    /** Lists the lines that this frame replaces, and returns whether they are enough for a move to be among them. */
    boolean listsEnoughReplaced() {
        return listReplaced(0, shown.rows()) >= FEWEST_CHANGED_LINES;
    }

    /** Whether nothing can have moved above or below these rows. */
    boolean replacesLittleOutside(int top, int bottom) {
        return listReplaced(0, top) < FEWEST_CHANGED_LINES && listReplaced(bottom, shown.rows()) < FEWEST_CHANGED_LINES;
    }

    /**
     * Searches the lines just listed, and returns how many hunks there are. They are in order both where they are and
     * where they come from. If there are any, every line is signed.
     */
    int find(boolean panesMoveAlone) {
        inPanes = panesMoveAlone;
        allSigned = false;
        for (int index = 0; index < origins.count(); index++) {
            signatures.signRow(origins.row(index));
            origins.setSignature(index, shown.get(origins.row(index)));
        }
        chain.clear();
        growRuns();
        int count = chain.choose();
        lastUp = count > 0 ? chain.heaviest().up : lastUp;
        return count;
    }

    Hunk get(int index) {
        return chain.get(index);
    }

    /** Lines that moved have replaced others. One in which a figure ticks, or over which a dialog lies, has not. */
    private boolean mayBeReplaced(int row) {
        return wanted.get(row).mayReplace(shown.get(row)) && !frame.hints().movesPartOf(row, shown.cols());
    }

    private int listReplaced(int top, int bottom) {
        origins.clear();
        for (int row = frame.nextDirty(top); row >= 0 && row < bottom; row = frame.nextDirty(row + 1)) {
            if (mayBeReplaced(row)) {
                StagedLine line = wanted.get(row);
                ShownLine old = shown.get(row);
                if (line.differsFrom(old)) {
                    origins.add(row);
                } else {
                    line.paintedOver(old, 0, 0);
                }
            }
        }
        return origins.count();
    }

    private void growRuns() {
        int covered = frame.nextDirty(0);
        int failures = 0;
        for (int index = 0; index < origins.count() && chain.hasRoom(); index++) {
            if (origins.row(index) < covered || wanted.get(origins.row(index)).extent() == 0) {
                continue;
            }
            Hunk hunk = chain.next();
            if (growBestRun(index, covered, hunk)) {
                chain.add();
                covered = hunk.bottom;
                failures = 0;
            } else {
                index += failures++ / 2;
            }
        }
    }

    private boolean growBestRun(int seed, int highest, Hunk best) {
        int row = origins.row(seed);
        // Lines of one log all resemble each other, so an origin has to save a third.
        int residue = search(seed, distance(row, 0) - distance(row, 0) / 3);
        if (origins.bestCount() == 0) {
            return false;
        }
        signAll();
        best.weight = 0;
        for (int index = 0, count = listGuesses(row); index < count; index++) {
            if (guesses[index] != 0) {
                growDownwards(row, guesses[index], residue, best);
            }
        }
        if (best.weight == 0) {
            return false;
        }
        if (residue > 0) {
            stopAtBetterOrigin(seed, best);
        }
        growUpwards(best, highest, residue);
        return true;
    }

    /**
     * Lists how far a row may have moved: from one of the origins found, as far as the last time, or from beside the
     * nearest origin. A line that is repeated there has replaced nothing, and so is not among those searched.
     */
    private int listGuesses(int row) {
        int count = origins.bestCount();
        for (int rank = 0; rank < count; rank++) {
            guesses[rank] = origins.best(rank) - row;
        }
        guesses[count] = lastUp;
        guesses[count + 1] = guesses[0] - 1;
        guesses[count + 2] = guesses[0] + 1;
        return count + OTHER_GUESSES;
    }

    /** A run also grows through the lines that were not replaced. */
    private void signAll() {
        for (int row = 0; row < shown.rows() && !allSigned; row++) {
            signatures.signRow(row);
        }
        allSigned = true;
    }

    /**
     * Grows a run from a row, and makes it the best if it saves more. It passes through lines that would be better off
     * where they are, as a repeated one with a new number is, and ends where it has saved most.
     */
    private void growDownwards(int top, int up, int residue, Hunk best) {
        int lowest = top + up < 0 ? top : Math.min(frame.lastDirty() + 1, shown.rows() - up);
        int weight = 0;
        int bestWeight = 0;
        int bottom = top;
        for (int row = top; row < lowest && distance(row, up) <= residue; row++) {
            weight += gain(row, up);
            if (weight > bestWeight || (weight == bestWeight && isCarriedAlong(row, up))) {
                bestWeight = weight;
                bottom = row + 1;
            }
        }
        if (bestWeight > best.weight) {
            best.top = top;
            best.bottom = bottom;
            best.up = up;
            best.weight = bestWeight;
        }
    }

    private void growUpwards(Hunk run, int highest, int residue) {
        int weight = run.weight;
        int above = run.top - 1;
        int room = run.top - Math.max(highest, -run.up);
        for (int step = 0; step < room && distance(above - step, run.up) <= residue; step++) {
            int row = above - step;
            weight += gain(row, run.up);
            if (weight > run.weight || (weight == run.weight && isCarriedAlong(row, run.up))) {
                run.weight = weight;
                run.top = row;
            }
        }
    }

    /**
     * A new line may merely resemble an old one, and so may the lines after it. Some rows of such a run, ever further
     * apart, are therefore searched for too.
     */
    private void stopAtBetterOrigin(int seed, Hunk run) {
        for (int step = 1; seed + step < origins.count() && origins.row(seed + step) < run.bottom; step *= 4) {
            int row = origins.row(seed + step);
            int moved = distance(row, run.up);
            if (moved > 0 && search(seed + step, moved) < moved) {
                while (run.bottom > row) {
                    run.weight -= gain(--run.bottom, run.up);
                }
                return;
            }
        }
    }

    private int search(int index, int limit) {
        int row = origins.row(index);
        return origins.search(index, front(row), back(row), limit);
    }

    /** Whether a line that gains nothing is right after the move too, as a blank or a repeated one is. */
    private boolean isCarriedAlong(int row, int up) {
        return !inPanes && distance(row, up) == 0;
    }

    private int gain(int row, int up) {
        return distance(row, 0) - distance(row, up);
    }

    /** The segments of a row to paint if the line {@code up} rows below it moves there. */
    private int distance(int row, int up) {
        ShownLine origin = shown.get(row + up);
        return Signatures.distance(front(row), back(row), origin.front(), origin.back());
    }

    private long front(int row) {
        long half = wanted.get(row).front();
        return inPanes ? Signatures.unsettled(half, shown.get(row).front()) : half;
    }

    private long back(int row) {
        long half = wanted.get(row).back();
        return inPanes ? Signatures.unsettled(half, shown.get(row).back()) : half;
    }
}
