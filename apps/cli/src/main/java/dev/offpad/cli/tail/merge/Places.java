package dev.offpad.cli.tail.merge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A place in a {@link Merge}: one position in each of its logs. It never changes. */
public final class Places {
    private final long[] positions;

    private Places(long[] positions) {
        this.positions = positions;
    }

    public static Places of(long... positions) {
        return new Places(positions.clone());
    }

    public long in(int log) {
        return positions[log];
    }

    public Places with(int log, long position) {
        long[] moved = positions.clone();
        moved[log] = position;
        return new Places(moved);
    }

    /** Grows with each step forward, so it orders the places of one walk and measures progress. */
    public long sum() {
        long sum = 0;
        for (long position : positions) {
            sum += position;
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Places places && Arrays.equals(positions, places.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }

    @Override
    public String toString() {
        return Arrays.toString(positions);
    }
}
