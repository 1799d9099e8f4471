package dev.offpad.match;

import dev.offpad.stage.Frame;
import dev.offpad.stage.Line;
import dev.offpad.stage.Lines;
import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.agrona.BitUtil;

/**
 * Finds, by their hashes, the runs of lines that have moved.
 *
 * <p>Only changed lines that are not blank start a run; a run then grows through whatever matches, blank or not. A line
 * that the screen repeats has many possible origins: a few are tried and the longest run wins, which keeps the work
 * linear. Scrolling cannot swap two runs, so the heaviest chain that keeps its order is chosen. Last, each run takes in
 * the neighbours that are nearly the same as those of its origin, such as a table's row in which one figure changed.
 */
final class HunkFinder {
    private static final int FEWEST_CHANGED_LINES = 2;
    private static final int ORIGINS_TRIED = 4;
    private static final int MOST_HUNKS = 64;
    private static final int NONE = -1;

    private final Frame frame;
    private final Lines wanted;
    private final Lines shown;
    private final ToLongFunction<Line> hash;
    private final Hunk[] found = new Hunk[MOST_HUNKS];
    private final Hunk[] chosen = new Hunk[MOST_HUNKS];
    private final int[] changed;

    // A hash table of shown rows, with chains that run down the screen.
    private final int[] firstInBucket;
    private final int[] nextInBucket;

    HunkFinder(Frame frame, Lines shown, ToLongFunction<Line> hash) {
        this.frame = frame;
        wanted = frame.lines();
        this.shown = shown;
        this.hash = hash;
        changed = new int[shown.rows()];
        nextInBucket = new int[shown.rows()];
        firstInBucket = new int[BitUtil.findNextPositivePowerOfTwo(shown.rows() * 2)];
        Arrays.setAll(found, index -> new Hunk());
    }

    /** Returns how many hunks there are; they are in order both where they are and where they come from. */
    int find() {
        if (!mayHaveMoved()) {
            return 0;
        }
        int changedCount = listChanged();
        if (changedCount < FEWEST_CHANGED_LINES) {
            return 0;
        }
        indexOrigins(changedCount);
        int count = 0;
        int covered = frame.nextDirty(0);
        int bottom = frame.lastDirty() + 1;
        for (int index = 0; index < changedCount && count < MOST_HUNKS; index++) {
            int row = changed[index];
            if (row >= covered && wanted.get(row).extent() > 0 && findHunkAt(row, covered, bottom, found[count])) {
                covered = found[count++].bottom;
            }
        }
        return count == 0 ? 0 : takeInNeighbours(chooseChain(count));
    }

    Hunk get(int index) {
        return chosen[index];
    }

    /** Most frames replace too few lines for a move to be among them, and that shows without reading a cell. */
    private boolean mayHaveMoved() {
        int origins = 0;
        for (int row = frame.nextDirty(0); row >= 0 && origins < FEWEST_CHANGED_LINES; row = frame.nextDirty(row + 1)) {
            origins += shown.get(row).extent() > 0 && mayBeReplaced(row) ? 1 : 0;
        }
        return origins == FEWEST_CHANGED_LINES;
    }

    /** Lines that moved have replaced others. One in which a figure ticks, or over which a dialog lies, has not. */
    private boolean mayBeReplaced(int row) {
        return wanted.get(row).mayReplace(shown.get(row)) && !frame.hints().movesPartOf(row, shown.cols());
    }

    private int listChanged() {
        int count = 0;
        for (int row = frame.nextDirty(0); row >= 0; row = frame.nextDirty(row + 1)) {
            Line line = wanted.get(row);
            Line old = shown.get(row);
            if (mayBeReplaced(row)) {
                int to = line.mayDifferTo(old);
                if (line.firstDifference(old, line.mayDifferFrom(old), to) < to) {
                    changed[count++] = row;
                } else {
                    line.paintedOver(old, 0, 0);
                }
            }
        }
        return count;
    }

    private void indexOrigins(int changedCount) {
        Arrays.fill(firstInBucket, NONE);
        for (int index = changedCount - 1; index >= 0; index--) {
            int row = changed[index];
            if (shown.get(row).extent() > 0) {
                int bucket = bucketOf(shown.get(row));
                nextInBucket[row] = firstInBucket[bucket];
                firstInBucket[bucket] = row;
            }
        }
    }

    private boolean findHunkAt(int row, int highest, int lowest, Hunk best) {
        best.weight = 0;
        int origin = firstInBucket[bucketOf(wanted.get(row))];
        for (int tried = 0; origin != NONE && tried < ORIGINS_TRIED; origin = nextInBucket[origin], tried++) {
            int up = origin - row;
            int weight = 0;
            int bottom = row;
            for (; up != 0 && bottom < lowest && matches(bottom, up); bottom++) {
                weight += wanted.get(bottom).extent();
            }
            if (weight > best.weight) {
                best.top = row;
                best.bottom = bottom;
                best.up = up;
                best.weight = weight;
            }
        }
        while (best.weight > 0 && best.top > highest && matches(best.top - 1, best.up)) {
            best.top--;
        }
        return best.weight > 0;
    }

    private boolean matches(int row, int up) {
        return isOnScreen(row + up)
                && wanted.get(row).hash(hash) == shown.get(row + up).hash(hash);
    }

    private int chooseChain(int count) {
        int last = 0;
        for (int index = 0; index < count; index++) {
            Hunk hunk = found[index];
            hunk.chainWeight = hunk.weight;
            hunk.previousInChain = NONE;
            for (int earlier = 0; earlier < index; earlier++) {
                Hunk other = found[earlier];
                if (other.bottom + other.up <= hunk.top + hunk.up
                        && other.chainWeight + hunk.weight > hunk.chainWeight) {
                    hunk.chainWeight = other.chainWeight + hunk.weight;
                    hunk.previousInChain = earlier;
                }
            }
            last = hunk.chainWeight > found[last].chainWeight ? index : last;
        }
        int length = 0;
        for (int index = last; index != NONE; index = found[index].previousInChain) {
            length++;
        }
        for (int index = last, place = length; index != NONE; index = found[index].previousInChain) {
            chosen[--place] = found[index];
        }
        return length;
    }

    private int takeInNeighbours(int length) {
        int count = 0;
        for (int index = 0; index < length; index++) {
            Hunk hunk = chosen[index];
            if (count > 0 && chosen[count - 1].up == hunk.up && !leavesBehindMore(chosen[count - 1].bottom, hunk)) {
                chosen[count - 1].bottom = hunk.bottom;
            } else {
                chosen[count++] = hunk;
            }
        }
        for (int index = 0; index < count; index++) {
            Hunk hunk = chosen[index];
            int highest = index == 0 ? 0 : chosen[index - 1].bottom + Math.max(0, chosen[index - 1].up - hunk.up);
            int lowest = index == count - 1
                    ? wanted.rows()
                    : chosen[index + 1].top + Math.min(0, chosen[index + 1].up - hunk.up);
            while (hunk.top > highest && gainsByMoving(hunk.top - 1, hunk.up)) {
                hunk.top--;
            }
            while (hunk.bottom < lowest && gainsByMoving(hunk.bottom, hunk.up)) {
                hunk.bottom++;
            }
        }
        return count;
    }

    /** Whether the rows between two hunks that move alike are better left than moved along in one scroll. */
    private boolean leavesBehindMore(int gapTop, Hunk below) {
        int rowsInPlace = 0;
        for (int row = gapTop; row < below.top; row++) {
            Line line = wanted.get(row);
            rowsInPlace += line.extent() > 0 && line.isShownBy(shown.get(row)) ? 1 : 0;
        }
        return rowsInPlace > Math.abs(below.up);
    }

    private boolean gainsByMoving(int row, int up) {
        Line line = wanted.get(row);
        return isOnScreen(row + up)
                && PaintCost.of(line, shown.get(row + up), 0, shown.cols()) * 2 < line.extent()
                && !line.isShownBy(shown.get(row));
    }

    private boolean isOnScreen(int row) {
        return row >= 0 && row < shown.rows();
    }

    private int bucketOf(Line line) {
        return (int) line.hash(hash) & (firstInBucket.length - 1);
    }
}
