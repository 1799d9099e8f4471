package dev.offpad.cli.tail.search;

import java.time.Duration;

/**
 * The time that work may take before keys are read again. Work checks it only after it has recorded some progress, so
 * the same call, repeated, goes on from there and in the end returns.
 */
@FunctionalInterface
public interface Budget {
    Budget UNLIMITED = () -> false;

    boolean isSpent();

    default void check() throws OutOfTime {
        if (isSpent()) {
            throw new OutOfTime();
        }
    }

    static Budget of(Duration duration) {
        long deadline = System.nanoTime() + duration.toNanos();
        return () -> System.nanoTime() - deadline >= 0;
    }
}
