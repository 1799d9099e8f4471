package dev.offpad.bench.tail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Every sample of every measure. A run that was given up counts as infinite. */
final class Results {
    private final Map<Key, List<Double>> samples = new HashMap<>();

    private record Key(Measure measure, String program) {}

    /** Samples in the order taken. The statistics of none are NaN, which meets no target. */
    record Samples(List<Double> values) {
        double median() {
            return (quantile((values.size() - 1) / 2) + quantile(values.size() / 2)) / 2;
        }

        double min() {
            return quantile(0);
        }

        double max() {
            return quantile(values.size() - 1);
        }

        private double quantile(int rank) {
            return values.isEmpty()
                    ? Double.NaN
                    : values.stream().sorted().toList().get(rank);
        }
    }

    void add(Measure measure, String program, double value) {
        samples.computeIfAbsent(new Key(measure, program), key -> new ArrayList<>())
                .add(value);
    }

    /** A table of every sample of these programs. */
    String csv(List<String> programs) {
        StringBuilder csv = new StringBuilder("measure,program,unit,value\n");
        for (Measure measure : Measure.values()) {
            for (String program : programs) {
                for (double value : of(measure, program).values()) {
                    String name = measure.name().toLowerCase(Locale.ROOT);
                    csv.append(String.format(Locale.ROOT, "%s,%s,%s,%.4f\n", name, program, measure.unit, value));
                }
            }
        }
        return csv.toString();
    }

    Samples of(Measure measure, String program) {
        return new Samples(samples.getOrDefault(new Key(measure, program), List.of()));
    }
}
