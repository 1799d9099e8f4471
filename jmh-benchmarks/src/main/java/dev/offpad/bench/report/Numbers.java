package dev.offpad.bench.report;

import dev.offpad.bench.measure.Samples;
import java.util.Locale;

/** Prints figures with about three significant digits. */
final class Numbers {
    static final String NOT_MEASURED = "–";

    private Numbers() {}

    static String of(double value) {
        return like(value, value);
    }

    static String mean(Samples samples) {
        return samples.mean() == 0 ? "0" : of(samples.mean());
    }

    static String withError(Samples samples) {
        double mean = samples.mean();
        return Double.isNaN(samples.error()) ? of(mean) : of(mean) + " ± " + like(samples.error(), mean);
    }

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value));
    }

    static String times(double ratio) {
        return of(ratio) + "×";
    }

    private static String like(double value, double model) {
        double size = Math.abs(model);
        String format = size >= 100 ? "%,.0f" : size >= 10 ? "%.1f" : "%.2f";
        return String.format(Locale.ROOT, format, value);
    }
}
