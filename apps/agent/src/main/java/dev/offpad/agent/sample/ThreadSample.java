package dev.offpad.agent.sample;

/**
 * One live thread. A total is negative if the host has switched its measurement off.
 *
 * @param cpu the share of one core, by sample
 * @param allocationRate bytes a second since the sample before
 */
public record ThreadSample(
        long id,
        String name,
        Thread.State state,
        long cpuNanos,
        History cpu,
        long allocatedBytes,
        double allocationRate) {
    /** How many samples of its CPU are kept. */
    public static final int HISTORY = 60;

    public long cpuMillis() {
        return Math.floorDiv(cpuNanos, 1_000_000);
    }
}
