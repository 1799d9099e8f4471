package dev.offpad.cli.demo;

import dev.offpad.Display;

/**
 * Measures frames: the rate and the bytes of those that are sent, and the time of those that are drawn. That covers
 * making up the lines, drawing and the update, which on a terminal leaves encoding and the write to another thread.
 */
final class Meter {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final double NANOS_PER_MICRO = 1e3;

    private final Series rate = new Series();
    private final Series micros = new Series();
    private final Series bytes = new Series();
    private Totals atLastSample = new Totals(System.nanoTime(), 0, 0, 0, 0);
    private long frames;
    private long busyNanos;
    private long framesSent;
    private long bytesSent;

    private record Totals(long clock, long frames, long busyNanos, long framesSent, long bytesSent) {}

    /** Counts a frame that has just ended. */
    void record(long startNanos, Display display) {
        frames++;
        busyNanos += System.nanoTime() - startNanos;
        framesSent = display.frames();
        bytesSent = display.bytesSent();
    }

    boolean hasSentSinceSample() {
        return framesSent > atLastSample.framesSent();
    }

    long nanosSinceSample() {
        return System.nanoTime() - atLastSample.clock();
    }

    /** Adds the frames since the last sample, of which there must be one, to each series. */
    void sample() {
        double count = (double) (frames - atLastSample.frames());
        double sent = (double) (framesSent - atLastSample.framesSent());
        rate.add(sent * NANOS_PER_SECOND / (double) Math.max(1, nanosSinceSample()));
        micros.add((double) (busyNanos - atLastSample.busyNanos()) / NANOS_PER_MICRO / count);
        bytes.add((double) (bytesSent - atLastSample.bytesSent()) / Math.max(1, sent));
        discardSample();
    }

    /** Starts the next sample now. */
    void discardSample() {
        atLastSample = new Totals(System.nanoTime(), frames, busyNanos, framesSent, bytesSent);
    }

    Series rate() {
        return rate;
    }

    Series micros() {
        return micros;
    }

    Series bytes() {
        return bytes;
    }

    /** Frames a second, were they drawn back to back. */
    double overallRate() {
        return NANOS_PER_SECOND / NANOS_PER_MICRO / overallMicros();
    }

    double overallMicros() {
        return (double) busyNanos / NANOS_PER_MICRO / (double) frames;
    }

    double overallBytes() {
        return (double) bytesSent / (double) frames;
    }
}
