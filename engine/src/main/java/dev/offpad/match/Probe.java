package dev.offpad.match;

import dev.offpad.cell.Cell;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/**
 * Asks where a part of a wanted row came from. It picks a few columns in which that row differs from what is shown,
 * hashes those columns of every shown row that differs, and looks the wanted cells up among the hashes. So a border, a
 * gutter or a pane that stands still neither hides a move nor suggests one, however much of the width it takes.
 */
final class Probe {
    private static final int WIDEST = 8;

    /** Text that many lines share has many origins. The nearest of those whose neighbours agree best are kept. */
    private static final int MOST_ORIGINS = 3;

    /** Spreads the probes of successive rows evenly over what differs in them. */
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Differences differences;
    private final int[] offsets = new int[MOST_ORIGINS];

    /** For each of the rows that differ, the hash of what it shows in the picked columns. */
    private final long[] hashes;

    // The picked columns, of which the first, the last and these two are read.
    private int from;
    private int to;
    private int second;
    private int third;

    private int mostAgreeing;

    Probe(Lines<StagedLine> wanted, Lines<ShownLine> shown, Differences differences) {
        this.wanted = wanted;
        this.shown = shown;
        this.differences = differences;
        hashes = new long[shown.rows()];
    }

    /** Picks columns of a range in which a listed row differs and is not blank; false if it finds none. */
    boolean pick(int row, int left, int right, int turn) {
        StagedLine line = wanted.get(row);
        int end = Math.min(right, line.extent());
        int first = line.firstDifference(shown.get(row), Math.min(end, Math.max(left, differences.firstCol(row))), end);
        long chance = Integer.toUnsignedLong((row + turn * shown.rows() + 1) * GOLDEN_RATIO);
        // What differs may end long before the range does, so after each miss the range ends there.
        for (int limit = end; first < limit; chance = Integer.toUnsignedLong((int) chance + GOLDEN_RATIO)) {
            int tried = first + (int) (((limit - first) * chance) >>> Integer.SIZE);
            int col = line.firstDifference(shown.get(row), tried, limit);
            if (col < limit && !isBlankAt(line.cells(), col)) {
                pickAround(row, col, first, end);
                return true;
            }
            limit = tried;
        }
        return false;
    }

    /** The first of the picked columns. */
    int col() {
        return from;
    }

    /** Whether so few columns were picked that they are more likely a figure that ticks than text that moved. */
    boolean isNarrow() {
        return to - from < WIDEST / 2;
    }

    boolean isInked(int row) {
        return !isBlankAt(wanted.get(row).cells(), from);
    }

    /** Whether a row wants, in the picked columns, what is shown {@code up} rows below it. */
    boolean matches(int row, int up) {
        long[] want = wanted.get(row).cells();
        long[] have = shown.get(row + up).cells();
        long differences = (want[from] ^ have[from]) | (want[second] ^ have[second]);
        return (differences | (want[third] ^ have[third]) | (want[to - 1] ^ have[to - 1])) == 0;
    }

    /** Looks for the picked cells of the listed row with that index, and returns how many offsets it found. */
    int search(int index) {
        for (int other = 0; other < differences.count(); other++) {
            hashes[other] = hash(shown.get(differences.row(other)).cells());
        }
        int row = differences.row(index);
        long sought = hash(wanted.get(row).cells());
        int found = 0;
        mostAgreeing = 0;
        int farthest = Math.max(index, differences.count() - 1 - index);
        for (int step = 1; step <= farthest; step++) {
            if (index + step < differences.count() && hashes[index + step] == sought) {
                found = consider(row, differences.row(index + step) - row, found);
            }
            if (index - step >= 0 && hashes[index - step] == sought) {
                found = consider(row, differences.row(index - step) - row, found);
            }
        }
        return found;
    }

    /** How far up the cells may have moved, the nearest first. */
    int offset(int rank) {
        return offsets[rank];
    }

    /** Whether a row next to the probed one seems to have moved as far. */
    boolean neighbourAgrees() {
        return mostAgreeing > 0;
    }

    private int consider(int row, int up, int found) {
        int agreeing = (agrees(row - 1, up) ? 1 : 0) + (agrees(row + 1, up) ? 1 : 0);
        int kept = agreeing > mostAgreeing ? 0 : found;
        if (agreeing >= mostAgreeing && kept < MOST_ORIGINS) {
            mostAgreeing = agreeing;
            offsets[kept++] = up;
        }
        return kept;
    }

    private boolean agrees(int row, int up) {
        return Math.min(row, row + up) >= 0 && Math.max(row, row + up) < shown.rows() && matches(row, up);
    }

    /** Takes the cells that differ from a column on, and if those are few, the ones before it too. */
    private void pickAround(int row, int col, int first, int end) {
        long[] want = wanted.get(row).cells();
        long[] have = shown.get(row).cells();
        to = Math.min(end, col + WIDEST);
        while (want[to - 1] == have[to - 1]) {
            to--;
        }
        from = Math.max(first, to - WIDEST);
        while (want[from] == have[from]) {
            from++;
        }
        second = from + (to - from) / 3;
        third = to - 1 - (to - from) / 3;
    }

    private static boolean isBlankAt(long[] cells, int col) {
        return cells[col] == Cell.BLANK && cells[Math.min(col + 1, cells.length - 1)] == Cell.BLANK;
    }

    // Seven bits apart, so that ASCII in one style never collides.
    private long hash(long[] cells) {
        return cells[from]
                + Long.rotateLeft(cells[second], 7)
                + Long.rotateLeft(cells[third], 14)
                + Long.rotateLeft(cells[to - 1], 21);
    }
}
