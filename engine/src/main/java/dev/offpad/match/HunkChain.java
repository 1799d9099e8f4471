package dev.offpad.match;

import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/**
 * Chooses among the hunks that were found. Scrolling cannot swap two, so it takes the heaviest chain that keeps its
 * order. Hunks that move alike then become one, and each takes in the neighbours that are nearly the same as those of
 * its origin.
 */
final class HunkChain {
    private static final int MOST_HUNKS = 64;
    private static final int NONE = -1;

    /** Two regions to set, where one would have stayed, and a way to the second. */
    private static final int SECOND_SCROLL_BYTES = 24;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Hunk[] found = new Hunk[MOST_HUNKS];
    private final Hunk[] chosen = new Hunk[MOST_HUNKS];
    private int foundCount;
    private int chosenCount;

    HunkChain(Lines<StagedLine> wanted, Lines<ShownLine> shown) {
        this.wanted = wanted;
        this.shown = shown;
        for (int index = 0; index < MOST_HUNKS; index++) {
            found[index] = new Hunk();
        }
    }

    void clear() {
        foundCount = 0;
    }

    boolean hasRoom() {
        return foundCount < MOST_HUNKS;
    }

    /** The hunk to fill in before {@link #add}. It lies below all that were added. */
    Hunk next() {
        return found[foundCount];
    }

    void add() {
        Hunk hunk = found[foundCount++];
        hunk.chainWeight = hunk.weight;
        hunk.previousInChain = NONE;
    }

    /** Returns how many hunks were chosen. */
    int choose() {
        chosenCount = 0;
        if (foundCount > 0) {
            listChainTo(weighChains());
            joinThoseThatMoveAlike();
            takeInNeighbours();
        }
        return chosenCount;
    }

    Hunk get(int index) {
        return chosen[index];
    }

    Hunk heaviest() {
        Hunk heaviest = chosen[0];
        for (int index = 1; index < chosenCount; index++) {
            heaviest = chosen[index].weight > heaviest.weight ? chosen[index] : heaviest;
        }
        return heaviest;
    }

    /** Returns the hunk in which the heaviest chain ends. */
    private int weighChains() {
        int last = 0;
        for (int index = 1; index < foundCount; index++) {
            Hunk hunk = found[index];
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
        return last;
    }

    private void listChainTo(int last) {
        for (int index = last; index != NONE; index = found[index].previousInChain) {
            chosenCount++;
        }
        for (int index = last, place = chosenCount; index != NONE; index = found[index].previousInChain) {
            chosen[--place] = found[index];
        }
    }

    private void joinThoseThatMoveAlike() {
        int count = 1;
        for (int index = 1; index < chosenCount; index++) {
            Hunk above = chosen[count - 1];
            Hunk hunk = chosen[index];
            if (above.up == hunk.up && !leavesBehindMore(above.bottom, hunk)) {
                above.bottom = hunk.bottom;
                above.weight += hunk.weight;
            } else {
                chosen[count++] = hunk;
            }
        }
        chosenCount = count;
    }

    private void takeInNeighbours() {
        for (int index = 0; index < chosenCount; index++) {
            Hunk hunk = chosen[index];
            int highest = index == 0 ? 0 : chosen[index - 1].bottom + Math.max(0, chosen[index - 1].up - hunk.up);
            int lowest = index == chosenCount - 1
                    ? wanted.rows()
                    : chosen[index + 1].top + Math.min(0, chosen[index + 1].up - hunk.up);
            while (hunk.top > Math.max(highest, -hunk.up) && gainsByMoving(hunk.top - 1, hunk.up)) {
                hunk.top--;
            }
            while (hunk.bottom < Math.min(lowest, shown.rows() - hunk.up) && gainsByMoving(hunk.bottom, hunk.up)) {
                hunk.bottom++;
            }
        }
    }

    /**
     * Whether the rows between two hunks that move alike are better left than moved along in one scroll, as a heading
     * is, or a highlighted bar that the lines pass through.
     */
    private boolean leavesBehindMore(int gapTop, Hunk below) {
        int up = below.up;
        if (below.top - gapTop <= Math.abs(up)) {
            return false;
        }
        int saving = 0;
        for (int row = gapTop; row < below.top; row++) {
            StagedLine line = wanted.get(row);
            boolean exposed = row < gapTop + up || row >= below.top + up;
            saving += PaintCost.of(line, shown.get(row + up), 0, shown.cols());
            saving -= exposed
                    ? PaintCost.onBlank(line, 0, shown.cols())
                    : PaintCost.of(line, shown.get(row), 0, shown.cols());
        }
        return saving > SECOND_SCROLL_BYTES;
    }

    private boolean gainsByMoving(int row, int up) {
        StagedLine line = wanted.get(row);
        return !line.isShownBy(shown.get(row))
                && PaintCost.of(line, shown.get(row + up), 0, shown.cols()) * 2 < line.extent();
    }
}
