package dev.offpad.bench.measure;

import dev.offpad.bench.jmh.FrameProfiler;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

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

    void finished(Trial trial, Results results, int trials) {
        String time = results.figure(trial, FrameProfiler.TIME)
                .map(micros -> String.format(Locale.ROOT, "%10.2f us/frame", micros.mean()))
                .orElse("");
        say(String.format(Locale.ROOT, "%2d/%d  %-52s%s", results.figures().size(), trials, trial, time)
                .stripTrailing());
    }
}
