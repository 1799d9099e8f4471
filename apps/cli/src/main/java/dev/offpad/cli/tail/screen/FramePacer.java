package dev.offpad.cli.tail.screen;

import java.util.concurrent.TimeUnit;

/**
 * Says when the next frame may start: at most 60 times a second. A frame that was slow to write means a slow terminal,
 * which is then left idle for as long again, so that what it shows is new and a key's frame finds the line free.
 */
final class FramePacer {
    static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / 60 + 1;

    private static final long LONGEST_REST_NANOS = TimeUnit.SECONDS.toNanos(1);

    private long nextForKey;
    private long nextForLog;

    FramePacer(long now) {
        nextForKey = now;
        nextForLog = now;
    }

    void drew(long start, long end) {
        nextForKey = start + FRAME_NANOS;
        long took = end - start;
        nextForLog = start + Math.max(FRAME_NANOS, took + Math.min(took, LONGEST_REST_NANOS));
    }

    long nanosToWait(long now, boolean answersUser) {
        return Math.max(0, (answersUser ? nextForKey : nextForLog) - now);
    }
}
