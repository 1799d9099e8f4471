package dev.offpad.cli.demo;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Plays the scene without a terminal, as fast as it goes, and reports the last screen and the figures. */
final class Offscreen {
    static final int ROWS = 24;
    static final int COLS = 80;

    private static final String TERM = "xterm-256color";
    private static final int SAMPLES = 50;

    private Offscreen() {}

    static String run(long frames) {
        Meter meter = new Meter();
        return String.join("\n", play(frames, meter, OutputStream.nullOutputStream()))
                + String.format(
                        Locale.ROOT,
                        """


                        No terminal: %,d frames of %dx%d were encoded for %s and discarded.
                        frames a second  %,10.0f
                        time per frame   %,10.1f µs, the JVM's warm-up included
                        bytes per frame  %,10.1f
                        """,
                        frames,
                        COLS,
                        ROWS,
                        TERM,
                        meter.overallRate(),
                        meter.overallMicros(),
                        meter.overallBytes());
    }

    /** Returns the last screen. */
    static List<String> play(long frames, Meter meter, OutputStream out) {
        try (Display display = Display.on(out, ROWS, COLS, Capabilities.fromEnvironment(Map.of("TERM", TERM)))) {
            Scene scene = new Scene(display, meter);
            meter.discardSample();
            for (long frame = 0; frame < frames; frame++) {
                if (frame > 0 && frame % Math.max(1, frames / SAMPLES) == 0) {
                    meter.sample();
                }
                long start = System.nanoTime();
                scene.advance();
                scene.draw();
                meter.record(start, display);
            }
            return IntStream.range(0, ROWS)
                    .mapToObj(row -> display.text(row).stripTrailing())
                    .toList();
        }
    }
}
