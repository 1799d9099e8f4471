package dev.offpad.bench.measure;

import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/** Repeated measurements of one figure. */
public record Samples(List<Double> values) {
    private static final double CONFIDENCE = 0.95;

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
