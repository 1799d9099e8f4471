package dev.offpad.agent.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The host at one moment. Its histories are the sampler's own, and move on with the next sample.
 *
 * @param periods the seconds that each sample with rates stands for
 */
public record Sample(Jvm jvm, History periods, Cpu cpu, Memory memory, Gc gc, Threads threads, Cost agent) {
    public record Jvm(long pid, String name, String version, long uptimeMillis) {}

    /**
     * The process's load, where 1 is one busy core.
     *
     * @param unlisted what no listed thread accounts for, the largest part first; empty if that is little
     */
    public record Cpu(History load, int cores, List<Share> unlisted) {}

    public record Share(String name, double load) {}

    /**
     * Sizes in bytes.
     *
     * @param heapAfterGc by sample, what the latest collection had left; 0 before the first
     * @param pools those that most often run out come first
     */
    public record Memory(History heapUsed, History heapAfterGc, long heapCommitted, long heapMax, List<Pool> pools) {}

    /** {@code max} is negative unless the pool has a limit apart from the heap's. */
    public record Pool(String name, long used, long max) {}

    /** The share of time spent in pauses, and their totals since the JVM started. */
    public record Gc(History paused, long pauses, long pauseMillis) {}

    /**
     * The threads.
     *
     * @param deadlocks rings in which each thread waits for a lock that the next holds
     * @param virtual null if this JDK has no virtual threads
     */
    public record Threads(
            List<ThreadSample> platform,
            List<List<ThreadSample>> deadlocks,
            @Nullable Virtual virtual) {}

    /** Virtual threads that run, and that wait for a carrier. Both are negative if the JDK does not tell. */
    public record Virtual(int carriers, long mounted, long queued) {}

    /** What the agent's thread takes: a share of one core, and bytes of heap a second. Negative if unknown. */
    public record Cost(double cpu, double allocationRate) {}
}
