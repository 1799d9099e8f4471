package dev.offpad.match;

import dev.offpad.stage.Line;

/** The shown lines that this frame replaces, among which a line that moved has its origin. */
final class Origins {
    /** A line that the screen repeats has many equally good origins. Only the nearest are kept. */
    static final int MOST_KEPT = 4;

    /** How many replaced lines are searched on either side, which keeps the work linear on any screen. */
    private static final int REACH = 96;

    private final int[] rows;
    private final long[] fronts;
    private final long[] backs;
    private final int[] best = new int[MOST_KEPT];
    private int count;
    private int bestCount;
    private int bestDistance;

    Origins(int screenRows) {
        rows = new int[screenRows];
        fronts = new long[screenRows];
        backs = new long[screenRows];
    }

    void clear() {
        count = 0;
    }

    /** Adds the next row down the screen. */
    void add(int row) {
        rows[count++] = row;
    }

    int count() {
        return count;
    }

    int row(int index) {
        return rows[index];
    }

    void setSignature(int index, Line shown) {
        fronts[index] = shown.front();
        backs[index] = shown.back();
    }

    /**
     * Looks for the origins most like a signature that is wanted in the row at {@code index}, and returns their
     * distance from it; or {@code limit}, and keeps none, if none is nearer than that.
     */
    int search(int index, long front, long back, int limit) {
        bestCount = 0;
        bestDistance = limit;
        int farthest = Math.min(limit == 0 ? 0 : REACH, Math.max(index, count - 1 - index));
        for (int step = 1; step <= farthest && (bestDistance > 0 || bestCount < MOST_KEPT); step++) {
            if (index + step < count) {
                consider(index + step, front, back);
            }
            if (index - step >= 0) {
                consider(index - step, front, back);
            }
        }
        return bestDistance;
    }

    int bestCount() {
        return bestCount;
    }

    /** The row of one of the origins that the last search kept. */
    int best(int rank) {
        return best[rank];
    }

    private void consider(int index, long front, long back) {
        int distance = Signatures.distance(front, back, fronts[index], backs[index]);
        if (distance < bestDistance) {
            bestDistance = distance;
            best[0] = rows[index];
            bestCount = 1;
        } else if (distance == bestDistance && bestCount > 0 && bestCount < MOST_KEPT) {
            best[bestCount++] = rows[index];
        }
    }
}
