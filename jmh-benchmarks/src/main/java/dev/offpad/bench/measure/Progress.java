package dev.offpad.bench.measure;

import dev.offpad.bench.jmh.FrameProfiler;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Tells the user how far a run has come, a line at a time. */
public final class Progress {
    private final PrintStream out;
    private final long began = System.nanoTime();

    public Progress(PrintStream out) {
        this.out = out;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    public void say(String news) {
        Duration elapsed = elapsed();
        out.printf(Locale.ROOT, "%2d:%02d  %s%n", elapsed.toMinutes(), elapsed.toSecondsPart(), news);
    }

    void finished(int run, int runs, Trial trial, Map<String, Samples> figures) {
        Samples micros = figures.get(FrameProfiler.TIME);
        String time = micros == null ? "" : String.format(Locale.ROOT, "%10.2f us/frame", micros.mean());
        say(String.format(Locale.ROOT, "%3d/%d  %-52s%s", run, runs, trial, time)
                .stripTrailing());
    }
}
