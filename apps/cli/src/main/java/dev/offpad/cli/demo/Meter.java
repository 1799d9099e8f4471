package dev.offpad.cli.demo;

/** Measures frames. A frame's time covers making up its lines, drawing, diffing, encoding and the write. */
final class Meter {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final double NANOS_PER_MICRO = 1e3;

    private final Series rate = new Series();
    private final Series micros = new Series();
    private final Series bytes = new Series();
    private Totals atLastSample = new Totals(System.nanoTime(), 0, 0, 0);
    private long frames;
    private long busyNanos;
    private long bytesSent;

    private record Totals(long clock, long frames, long busyNanos, long bytesSent) {}

    /** Counts a frame that has just ended. */
    void record(long startNanos, long bytesSentSoFar) {
        frames++;
        busyNanos += System.nanoTime() - startNanos;
        bytesSent = bytesSentSoFar;
    }

    long nanosSinceSample() {
        return System.nanoTime() - atLastSample.clock();
    }

    /** Adds the frames since the last sample, of which there must be one, to each series. */
    void sample() {
        double count = (double) (frames - atLastSample.frames());
        rate.add(count * NANOS_PER_SECOND / (double) Math.max(1, nanosSinceSample()));
        micros.add((double) (busyNanos - atLastSample.busyNanos()) / NANOS_PER_MICRO / count);
        bytes.add((double) (bytesSent - atLastSample.bytesSent()) / count);
        discardSample();
    }

    /** Starts the next sample now. */
    void discardSample() {
        atLastSample = new Totals(System.nanoTime(), frames, busyNanos, bytesSent);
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
