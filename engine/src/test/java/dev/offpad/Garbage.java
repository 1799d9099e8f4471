package dev.offpad;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts what the calling thread allocates. */
final class Garbage {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Garbage() {}

    /** The bytes of a step, on average and rounded down, once as many steps have gone before. */
    static long perStep(int steps, Runnable step) {
        long before = 0;
        for (int done = 0; done < 2 * steps; done++) {
            before = done == steps ? THREADS.getCurrentThreadAllocatedBytes() : before;
            step.run();
        }
        return (THREADS.getCurrentThreadAllocatedBytes() - before) / steps;
    }
}
