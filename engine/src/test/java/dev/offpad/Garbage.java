package dev.offpad;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts what the calling thread allocates. */
final class Garbage {
    private static final int ROUNDS = 5;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Garbage() {}

    /**
     * All the bytes of so many steps, once as many have gone before. The JVM itself allocates now and then, as when it
     * compiles a method or a collection has emptied the pool of slabs, so this is the least of a few such rounds.
     */
    static long of(int steps, Runnable step) {
        round(steps, step);
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS && least > 0; round++) {
            least = Math.min(least, round(steps, step));
        }
        return least;
    }

    private static long round(int steps, Runnable step) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int done = 0; done < steps; done++) {
            step.run();
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
