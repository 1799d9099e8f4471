package dev.offpad.agent.sample;

import java.util.List;

/**
 * The host at one moment. Its histories are the sampler's own, and move on with the next sample.
 *
 * @param periods the seconds that each sample with rates stands for
 */
public record Sample(Jvm jvm, History periods, Cpu cpu, Memory memory, Gc gc, List<ThreadSample> threads, Cost agent) {
    public record Jvm(long pid, String name, String version, long uptimeMillis) {}

    /** The process's load, where 1 is one busy core. */
    public record Cpu(History load, int cores) {}

    /** Sizes in bytes. */
    public record Memory(History heapUsed, long heapCommitted, long heapMax, long direct) {}

    /** The share of time spent in pauses, and their totals since the JVM started. */
    public record Gc(History paused, long pauses, long pauseMillis) {}

    /** What the agent's thread takes: a share of one core, and bytes of heap a second. Negative if unknown. */
    public record Cost(double cpu, double allocationRate) {}
}
