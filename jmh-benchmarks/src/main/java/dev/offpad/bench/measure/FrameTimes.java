package dev.offpad.bench.measure;

import java.util.Arrays;

/** The time of every single frame of a run. */
public final class FrameTimes {
    private final long[] sortedNanos;

    public FrameTimes(long[] nanos) {
        if (nanos.length == 0) {
            throw new IllegalArgumentException("no frame was timed");
        }
        sortedNanos = nanos.clone();
        Arrays.sort(sortedNanos);
    }

    /** From a line of nanoseconds for each frame. */
    static FrameTimes parse(String lines) {
        return new FrameTimes(lines.lines().mapToLong(Long::parseLong).toArray());
    }

    public double meanMicros() {
        return 1e6 / framesPerSecond();
    }

    public int count() {
        return sortedNanos.length;
    }

    public double framesPerSecond() {
        return sortedNanos.length * 1e9 / Arrays.stream(sortedNanos).sum();
    }

    /** The least time that this many frames in a thousand did not exceed. */
    public double micros(int perMille) {
        long rank = (sortedNanos.length * (long) perMille + 999) / 1000;
        return sortedNanos[(int) Math.max(rank - 1, 0)] / 1e3;
    }
}
