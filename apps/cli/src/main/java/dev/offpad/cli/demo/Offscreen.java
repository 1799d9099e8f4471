package dev.offpad.cli.demo;

import dev.offpad.Capabilities;
import dev.offpad.CellSink;
import dev.offpad.Display;
import dev.offpad.Style;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Plays the scene without a terminal, as fast as it goes, and reports the last screen and the figures. */
final class Offscreen {
    static final int ROWS = 24;
    static final int COLS = 80;

    private static final String TERM = "xterm-256color";
    private static final int SAMPLES = 50;

    private Offscreen() {}

    static String run(long frames) {
        Meter meter = new Meter();
        play(frames, meter, OutputStream.nullOutputStream());
        return String.join("\n", lastScreen(frames, meter))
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

    static void play(long frames, Meter meter, OutputStream out) {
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
        }
    }

    /** Bytes cannot be read back as text, but the scene is deterministic: so it is played again, into cells. */
    static List<String> lastScreen(long frames, Meter meter) {
        TextSink sink = new TextSink();
        try (Display display = Display.on(sink, ROWS, COLS)) {
            Scene scene = new Scene(display, meter);
            for (long frame = 0; frame < frames; frame++) {
                scene.advance();
            }
            scene.draw();
            return sink.rows();
        }
    }

    private static final class TextSink implements CellSink {
        private final String[][] cells = new String[ROWS][COLS];

        @Override
        public void clear() {
            for (String[] row : cells) {
                Arrays.fill(row, " ");
            }
        }

        @Override
        public void put(int row, int col, String text, int width, Style style) {
            Arrays.fill(cells[row], col, col + width, "");
            cells[row][col] = text;
        }

        @Override
        public void bell() {}

        @Override
        public void endFrame(int cursorRow, int cursorCol, boolean cursorVisible) {}

        List<String> rows() {
            return Arrays.stream(cells)
                    .map(row -> String.join("", row).stripTrailing())
                    .toList();
        }
    }
}
