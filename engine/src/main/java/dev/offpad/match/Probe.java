package dev.offpad.match;

import static dev.offpad.stage.Fingerprint.BLOCK;

import dev.offpad.stage.Fingerprint;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/**
 * Asks where a few cells of a wanted row came from. It takes those cells of one block that differ from what is shown
 * there, and looks for them in the same columns of the other rows that differ. So a border, a gutter or a pane that
 * stands still neither hides a move nor suggests one, however much of the width it takes.
 */
final class Probe {
    /** Text that many lines share has many origins. Only the nearest are kept. */
    private static final int MOST_ORIGINS = 4;

    /** Spreads the probes of successive rows evenly over what differs in them. */
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final int[] offsets = new int[MOST_ORIGINS + 1];

    /** For each block of the row, the top bit of each byte that may be probed. */
    private final long[] eligible;

    private int block;
    private long bytes;

    Probe(Lines<StagedLine> wanted, Lines<ShownLine> shown, Differences differences) {
        this.wanted = wanted;
        this.shown = shown;
        this.differences = differences;
        eligible = new long[(shown.cols() + BLOCK - 1) / BLOCK];
    }

    /** Starts on a row, in which any cell of a span that is not blank and differs may be probed. */
    void startRow(int row, int left, int right) {
        long[] want = wanted.get(row).fingerprint();
        long[] have = shown.get(row).fingerprint();
        for (int index = 0; index < eligible.length; index++) {
            eligible[index] =
                    Fingerprint.differingBytes(want[index], have[index]) & Fingerprint.differingBytes(want[index], 0);
        }
        leaveOut(0, left);
        leaveOut(right, shown.cols());
    }

    void leaveOut(int from, int to) {
        for (int index = from / BLOCK; index * BLOCK < to && from < to; index++) {
            int before = Math.max(0, from - index * BLOCK) * Byte.SIZE;
            int after = Math.max(0, (index + 1) * BLOCK - to) * Byte.SIZE;
            eligible[index] &= ~(-1L << before & -1L >>> after);
        }
    }

    /** Picks a block that has not been picked in this row, the likelier the more of it differs; false if none is left. */
    boolean pick(int row) {
        int cells = 0;
        for (long some : eligible) {
            cells += Long.bitCount(some);
        }
        if (cells == 0) {
            return false;
        }
        int rank = (int) (Integer.toUnsignedLong(row * GOLDEN_RATIO) * cells >>> Integer.SIZE);
        for (block = 0; rank >= Long.bitCount(eligible[block]); block++) {
            rank -= Long.bitCount(eligible[block]);
        }
        bytes = (eligible[block] >>> 7) * 0xff;
        eligible[block] = 0;
        return true;
    }

    /** The first of the picked cells. */
    int col() {
        return block * BLOCK + Long.numberOfTrailingZeros(bytes) / Byte.SIZE;
    }

    /** Whether, in the picked columns, a wanted row is the same as the shown one {@code up} rows below. */
    boolean matches(int row, int up) {
        return ((wanted.get(row).fingerprint()[block] ^ shown.get(row + up).fingerprint()[block]) & bytes) == 0;
    }

    /** Looks for the picked cells of a listed row, and returns how many offsets it found. */
    int search(int index) {
        int row = differences.row(index);
        long sought = wanted.get(row).fingerprint()[block];
        int found = 0;
        int farthest = Math.max(index, differences.count() - 1 - index);
        for (int step = 1; step <= farthest && found < MOST_ORIGINS; step++) {
            if (index + step < differences.count() && shows(index + step, sought)) {
                offsets[found++] = differences.row(index + step) - row;
            }
            if (index - step >= 0 && shows(index - step, sought)) {
                offsets[found++] = differences.row(index - step) - row;
            }
        }
        return found;
    }

    /** How far up the cells may have moved, the nearest first. */
    int offset(int rank) {
        return offsets[rank];
    }

    private boolean shows(int index, long sought) {
        return ((shown.get(differences.row(index)).fingerprint()[block] ^ sought) & bytes) == 0;
    }
}
