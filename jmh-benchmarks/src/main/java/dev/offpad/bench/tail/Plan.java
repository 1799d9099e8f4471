package dev.offpad.bench.tail;

import java.time.Duration;

/**
 * How much is measured.
 *
 * @param hugeBytes zero to leave that file out
 * @param window how long an idle program is watched, a pipe is fed, and a program may lag
 * @param early the first window of following a steady log, in which the compilers are busiest
 */
record Plan(long largeBytes, long hugeBytes, int starts, int runs, Duration window, Duration early) {
    static final long GIGABYTE = 1_000_000_000L;
    static final Plan FULL = new Plan(GIGABYTE, 10 * GIGABYTE, 15, 3, Duration.ofSeconds(3), Duration.ofSeconds(10));
    static final Plan QUICK = new Plan(GIGABYTE / 20, 0, 3, 1, Duration.ofSeconds(1), Duration.ofSeconds(2));

    long jsonBytes() {
        return largeBytes / 2;
    }

    Plan withoutHugeFile() {
        return new Plan(largeBytes, 0, starts, runs, window, early);
    }

    static String size(long bytes) {
        return bytes >= GIGABYTE ? bytes / GIGABYTE + " GB" : bytes / 1_000_000 + " MB";
    }
}
