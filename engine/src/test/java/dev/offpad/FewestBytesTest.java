package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.encode.Oracle;
import dev.offpad.testing.ModelTerminal;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Doffpad.seeds=1000} tries more layouts, and {@code -Doffpad.firstSeed=5000} others. */
class FewestBytesTest {
    private static final int SEEDS = Integer.getInteger("offpad.seeds", 40);
    private static final int FIRST_SEED = Integer.getInteger("offpad.firstSeed", 0);
    private static final int FRAMES = 16;

    /** All that a terminal which has answered nothing is known to have. */
    private static final Capabilities UNPROVED =
            Capabilities.of(ColorDepth.RGB, Feature.SCROLLING, Feature.SHIFTING, Feature.BARE_LINE_FEED);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEngineComesCloseToTheExhaustiveSearch(boolean margins) {
        SoftAssertions softly = new SoftAssertions();
        double sumOfLogs = 0;
        double worst = 0;
        for (long seed : seeds()) {
            RandomLayout layout = new RandomLayout(seed, FRAMES);
            Capabilities terminal = terminal(seed, margins);
            WayOfDrawing way = WayOfDrawing.values()[(int) (seed / 2 % WayOfDrawing.values().length)];
            double engine;
            try (Display display = Display.on(OutputStream.nullOutputStream(), layout.rows, layout.cols, terminal)) {
                engine = way.play(layout, display, () -> {});
            }
            double share = (engine + 1) / (oraclesBytes(layout, terminal, way) + 1);
            softly.assertThat(share).as("seed %d, %s", seed, layout).isLessThanOrEqualTo(1.25);
            sumOfLogs += Math.log(share);
            worst = Math.max(worst, share);
        }
        double mean = Math.exp(sumOfLogs / SEEDS);
        System.out.printf("Of the oracle's bytes, margins %b: %.3f in the mean, %.3f at most%n", margins, mean, worst);
        softly.assertThat(mean).isLessThanOrEqualTo(1.05);
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSameScreensTakeTheSameBytesHoweverTheyAreDrawn(boolean margins) {
        for (long seed : seeds()) {
            RandomLayout layout = new RandomLayout(seed, FRAMES);
            Capabilities capabilities = terminal(seed, margins);
            Map<WayOfDrawing, Long> bytes = new EnumMap<>(WayOfDrawing.class);
            List<List<String>> expected = new ArrayList<>();
            for (WayOfDrawing way : WayOfDrawing.values()) {
                ModelTerminal terminal = new ModelTerminal(layout.rows, layout.cols, Terminals.dialectOf(capabilities));
                List<List<String>> screens = new ArrayList<>();
                try (Display display = Display.on(terminal, layout.rows, layout.cols, capabilities)) {
                    bytes.put(way, way.play(layout, display, () -> screens.add(rowsOf(terminal, display))));
                }
                expected = expected.isEmpty() ? screens : expected;
                assertThat(screens).as("seed %d, %s", seed, way).isEqualTo(expected);
            }
            long fewest = bytes.values().stream().min(Long::compare).orElseThrow();
            assertThat(bytes.values())
                    .as("seed %d, %s: %s", seed, layout, bytes)
                    .allMatch(sent -> sent <= fewest * 1.05);
        }
    }

    @Test
    void onSmallScreensTheOracleIsWithinThreePercentOfTryingEveryPairOfScrolls() {
        Dice dice = new Dice(new Random(1));
        List<String> lines = LongStream.range(0, 9)
                .mapToObj(line -> Long.toString(dice.random().nextLong(), 36).repeat(3))
                .toList();
        int[] totals = new int[2];
        Display[] display = new Display[1];
        display[0] = Display.on(OutputStream.nullOutputStream(), 5, 50, UNPROVED, (frame, shown, scroller) -> {
            Oracle oracle = new Oracle(frame, shown, scroller, UNPROVED.repertoire(), display[0].tables(), List.of());
            return plan -> {
                totals[0] += oracle.bytes();
                totals[1] += oracle.bytesByBruteForce();
                oracle.fill(plan);
            };
        });
        try (Display tried = display[0]) {
            Window window = tried.newWindow(0, 0, 0, 0);
            for (int frame = 0; frame < 60; frame++) {
                window.erase();
                for (int row = 0, line = dice.between(0, 3); row < 5; row++, line += dice.pick(List.of(1, 1, 1, 2))) {
                    window.print(row, 0, lines.get(line % lines.size()));
                }
                window.refresh();
            }
        }

        assertThat(totals[0]).isPositive().isLessThanOrEqualTo(totals[1] * 103 / 100);
    }

    private static long[] seeds() {
        return LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS).toArray();
    }

    private static Capabilities terminal(long seed, boolean margins) {
        Capabilities terminal = seed % 2 == 0 ? UNPROVED : Terminals.CAPABLE;
        return margins ? terminal.with(Feature.MARGINS) : terminal.without(Feature.MARGINS);
    }

    private static long oraclesBytes(RandomLayout layout, Capabilities terminal, WayOfDrawing way) {
        Display[] display = new Display[1];
        display[0] = Display.on(
                OutputStream.nullOutputStream(),
                layout.rows,
                layout.cols,
                terminal,
                (frame, shown, scroller) ->
                        new Oracle(frame, shown, scroller, terminal.repertoire(), display[0].tables(), layout.spans()));
        try (Display played = display[0]) {
            return way.play(layout, played, () -> {});
        }
    }

    /** The terminal's rows, which must be the display's. */
    private static List<String> rowsOf(ModelTerminal terminal, Display display) {
        List<String> rows = terminal.trimmedRows();
        for (int row = 0; row < rows.size(); row++) {
            assertThat(rows.get(row).stripTrailing())
                    .isEqualTo(display.text(row).stripTrailing());
        }
        return rows;
    }
}
