package dev.offpad.bench.measure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/** Repeated measurements of one figure. */
public record Samples(List<Double> values) {
    private static final double CONFIDENCE = 0.95;
    private static final int ITERATIONS = 4;

    /**
     * Microseconds a frame, from a C program's line of nanoseconds for each pass. The first pass only warms the caches.
     * Neighbouring passes are averaged, as in JMH's iterations, so that the error bars mean the same.
     */
    static Samples ofPasses(String lines, int frames) {
        List<Double> passes = lines.lines()
                .skip(1)
                .map(nanos -> Double.parseDouble(nanos) / 1e3 / frames)
                .toList();
        int count = Math.min(ITERATIONS, passes.size());
        return new Samples(IntStream.range(0, count)
                .mapToObj(i -> passes.subList(i * passes.size() / count, (i + 1) * passes.size() / count))
                .map(some -> new Samples(some).mean())
                .toList());
    }

    public double mean() {
        return statistics().getMean();
    }

    /** Half the width of the mean's 95% confidence interval, or NaN if there are too few values to tell. */
    public double error() {
        return statistics().getMeanErrorAt(CONFIDENCE);
    }

    Samples and(Samples more) {
        return new Samples(Stream.concat(values.stream(), more.values.stream()).toList());
    }

    private ListStatistics statistics() {
        return new ListStatistics(
                values.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
