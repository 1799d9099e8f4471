package dev.offpad.bench.jmh;

/** What the benchmark's thread counts during an iteration. JMH lets the profiler read it only between iterations. */
final class Tally {
    static final Tally CURRENT = new Tally();

    long passes;
    long frames;
    long bytesSent;
    long allocatedByFrames;
    long allocatedBySetUp;
    long drawNanos;
    long stageNanos;
    long updateNanos;
    long writeNanos;

    private Tally() {}

    void reset() {
        passes = 0;
        frames = 0;
        bytesSent = 0;
        allocatedByFrames = 0;
        allocatedBySetUp = 0;
        drawNanos = 0;
        stageNanos = 0;
        updateNanos = 0;
        writeNanos = 0;
    }
}
