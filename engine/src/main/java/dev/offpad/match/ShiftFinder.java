package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Line;
import dev.offpad.stage.ShownLine;
import java.util.Arrays;

/**
 * Finds text that has moved sideways within its line, as in a panned view or a sliding chart.
 *
 * <p>Where a difference begins, it tries the distance that the line before moved, a few short ones, and a
 * search for a long one. Deleting or inserting cells there moves the whole rest of the line, so a shift must save more
 * than it spoils; a second shift, at the end of what moved, can put the rest back.
 */
public final class ShiftFinder {
    private static final int FARTHEST_GUESS = 4;
    private static final int PROBE_LENGTH = 4;
    private static final int SHIFT_BYTES = 4;
    private static final int MOVE_BYTES = 5;
    private static final int MULTIBYTE = 3;

    /** Weighing a candidate reads the rest of the line, so a line gets only so many. */
    private static final int MOST_WEIGHED = 12;

    private static final int FAR_PROBE_LENGTH = 16;

    /** Among the guesses, the long way, which is searched for only if its turn comes. */
    private static final int FAR = Integer.MIN_VALUE;

    private final int[] guesses = new int[2 * FARTHEST_GUESS + 3];
    private int weighed;
    private int shiftedSoFar;
    private boolean atFirstDifference;

    // A view that pans moves all of its lines alike, so after each search that fails, more lines go without.
    private int farFailures;
    private int linesToSkip;

    /** The first shift of the last line that had one. The next line, or the next frame, mostly moves as far. */
    private int lastShift;

    /** Where the cells that were last compared stopped agreeing. */
    private int agreedTo;

    public void startFrame() {
        linesToSkip = 0;
        farFailures = 0;
    }

    public void startLine() {
        atFirstDifference = true;
        weighed = 0;
        shiftedSoFar = 0;
    }

    /** How many cells to delete at {@code col}, or to insert if negative; 0 if neither pays. */
    public int find(Line wanted, Line shown, int col) {
        if (weighed >= MOST_WEIGHED || col + FARTHEST_GUESS >= shown.extent()) {
            return 0;
        }
        int count = listGuesses(wanted.cells(), shown, col);
        for (int index = 0; index < count; index++) {
            int leftwards = guesses[index] == FAR ? farShift(wanted, shown, col) : guesses[index];
            if (leftwards != 0 && Math.abs(leftwards) < shown.extent() && pays(wanted, shown, col, leftwards)) {
                lastShift = shiftedSoFar == 0 ? leftwards : lastShift;
                return leftwards;
            }
        }
        return 0;
    }

    /** The column up to which the shift that was just found puts the line right. */
    int agreedTo() {
        return agreedTo;
    }

    /** Lists the distances to try, the likeliest first, and returns how many there are. */
    private int listGuesses(long[] want, Line shown, int col) {
        guesses[0] = -shiftedSoFar;
        int count = shiftedSoFar == 0 ? 0 : 1;
        if (lastShift != 0 && shiftedSoFar == 0) {
            guesses[count++] = lastShift;
        }
        long[] have = shown.cells();
        for (int distance = 1; distance <= FARTHEST_GUESS; distance++) {
            if (want[col] == have[col + distance]) {
                guesses[count++] = distance;
            }
            if (want[col + distance] == have[col]) {
                guesses[count++] = -distance;
            }
        }
        if (atFirstDifference) {
            guesses[count++] = FAR;
        }
        atFirstDifference = false;
        return count;
    }

    private int farShift(Line wanted, Line shown, int col) {
        if (col + FAR_PROBE_LENGTH >= wanted.extent() || linesToSkip-- > 0) {
            return 0;
        }
        int leftwards = findFar(wanted, shown, col);
        farFailures = leftwards == 0 ? farFailures + 1 : 0;
        linesToSkip = (farFailures - 1) * farFailures * farFailures * farFailures;
        return leftwards;
    }

    private static int findFar(Line wanted, Line shown, int col) {
        int leftwards = distanceTo(wanted.cells(), col, shown.cells(), shown.extent());
        int rightwards = distanceTo(shown.cells(), col, wanted.cells(), wanted.extent());
        return rightwards == 0 || (leftwards != 0 && leftwards <= rightwards) ? leftwards : -rightwards;
    }

    /** How much further right the cells at {@code col} stand in another line; 0 if nowhere. */
    private static int distanceTo(long[] cells, int col, long[] other, int otherExtent) {
        int last = isVaried(cells, col) ? otherExtent - FAR_PROBE_LENGTH : 0;
        for (int at = col + FARTHEST_GUESS + 1; at <= last; at++) {
            if (other[at] == cells[col]
                    && Arrays.equals(cells, col, col + FAR_PROBE_LENGTH, other, at, at + FAR_PROBE_LENGTH)) {
                return at - col;
            }
        }
        return 0;
    }

    /** Blanks and the bar of a gauge are found in many places, and say nothing of a move. */
    private static boolean isVaried(long[] cells, int col) {
        int changes = 0;
        for (int next = col + 1; next < col + FAR_PROBE_LENGTH; next++) {
            changes += cells[next] == cells[next - 1] ? 0 : 1;
        }
        return changes >= FAR_PROBE_LENGTH / 2;
    }

    /** Shifts the shown line by what was just found, as the terminal does, and returns where it may then differ. */
    public int apply(ShownLine shown, int col, int leftwards) {
        long[] cells = shown.cells();
        int extent = shown.extent();
        if (leftwards > 0) {
            int kept = Math.max(0, extent - col - leftwards);
            System.arraycopy(cells, col + leftwards, cells, col, kept);
            Arrays.fill(cells, col + kept, extent, Cell.BLANK);
            shown.changed(extent);
        } else {
            int end = Math.min(cells.length, extent - leftwards);
            System.arraycopy(cells, col, cells, col - leftwards, end - col + leftwards);
            Arrays.fill(cells, col, col - leftwards, Cell.BLANK);
            shown.changed(end);
        }
        shiftedSoFar += leftwards;
        return leftwards > 0 ? agreedTo : col;
    }

    private boolean pays(Line wanted, Line shown, int col, int leftwards) {
        long[] want = wanted.cells();
        long[] have = shown.cells();
        int start = col + Math.max(0, -leftwards);
        return agree(want, start, have, start + leftwards)
                && !agree(want, start + 1, have, start + 1)
                && !cutsWide(have, col, leftwards)
                && savesBytes(wanted, shown, start, leftwards);
    }

    private static boolean cutsWide(long[] have, int col, int leftwards) {
        return Cell.isTail(have[col]) || Cell.isTail(have[leftwards > 0 ? col + leftwards : have.length + leftwards]);
    }

    private boolean savesBytes(Line wanted, Line shown, int start, int leftwards) {
        long[] want = wanted.cells();
        long[] have = shown.cells();
        int limit = want.length - Math.max(0, leftwards);
        int offset = Arrays.mismatch(want, start, limit, have, start + leftwards, limit + leftwards);
        int end = offset < 0 ? limit : start + offset;
        int inked = Math.min(end, wanted.extent());
        agreedTo = end;
        if ((inked - start) * MULTIBYTE <= SHIFT_BYTES + MOVE_BYTES) {
            return false;
        }
        int saving = -SHIFT_BYTES - (end < wanted.extent() ? MOVE_BYTES : 0);
        int mostSpoiled = Math.min((wanted.extent() - inked) * MULTIBYTE, puttingBack(wanted, have, end, leftwards));
        for (int col = start; col < inked && saving <= mostSpoiled; col++) {
            saving += want[col] == have[col] ? 0 : bytes(want[col]);
        }
        if (saving <= 0 || saving > mostSpoiled) {
            return saving > 0;
        }
        weighed++;
        return leavingShiftedCostsLess(wanted, have, end, leftwards, saving);
    }

    /** Whether a shift adds less than it saves to painting the line from {@code end} on. */
    private static boolean leavingShiftedCostsLess(Line wanted, long[] have, int end, int leftwards, int saving) {
        long[] want = wanted.cells();
        int bytes = 0;
        for (int col = end; col < wanted.extent() && bytes < saving; col++) {
            long shifted = col + leftwards < have.length ? have[col + leftwards] : Cell.BLANK;
            bytes += ((want[col] == have[col] ? 1 : 0) - (want[col] == shifted ? 1 : 0)) * bytes(want[col]);
        }
        return bytes < saving;
    }

    /** The bytes of shifting the line back at {@code end}, if what follows there was right where it was. */
    private static int puttingBack(Line wanted, long[] have, int end, int leftwards) {
        long[] want = wanted.cells();
        int resumes = end + Math.max(0, leftwards);
        if (!agree(want, resumes, have, resumes)) {
            return Integer.MAX_VALUE;
        }
        int pushedOff = wanted.extent() - want.length - Math.min(0, leftwards);
        return SHIFT_BYTES + (pushedOff > 0 ? MOVE_BYTES + pushedOff : 0);
    }

    private static boolean agree(long[] want, int wantAt, long[] have, int haveAt) {
        return Math.max(wantAt, haveAt) + PROBE_LENGTH <= want.length
                && want[wantAt] == have[haveAt]
                && want[wantAt + 1] == have[haveAt + 1]
                && want[wantAt + 2] == have[haveAt + 2]
                && want[wantAt + 3] == have[haveAt + 3];
    }

    private static int bytes(long cell) {
        return Cell.isAscii(cell) ? 1 : Cell.isTail(cell) ? 0 : MULTIBYTE;
    }
}
