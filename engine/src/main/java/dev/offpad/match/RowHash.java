package dev.offpad.match;

import dev.offpad.stage.Line;

/** The hash by which lines are matched. Equal lines must agree; a collision only costs time. */
public final class RowHash {
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    private RowHash() {}

    // Four sums, since one would wait for each multiplication in turn.
    public static long of(Line line) {
        long[] cells = line.cells();
        int end = line.extent();
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        int col = 0;
        for (; col < end - 3; col += 4) {
            first = (first + cells[col]) * MULTIPLIER;
            second = (second + cells[col + 1]) * MULTIPLIER;
            third = (third + cells[col + 2]) * MULTIPLIER;
            fourth = (fourth + cells[col + 3]) * MULTIPLIER;
        }
        long hash = mix(mix(mix(mix(end, first), second), third), fourth);
        for (; col < end; col++) {
            hash = mix(hash, cells[col]);
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        long product = (hash + value) * MULTIPLIER;
        return product ^ product >>> 29;
    }
}
