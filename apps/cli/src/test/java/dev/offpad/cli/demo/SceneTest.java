package dev.offpad.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.testing.ModelTerminal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SceneTest {
    private static final Capabilities EVERYTHING = Capabilities.of(ColorDepth.RGB, Feature.values());

    private final ModelTerminal terminal = new ModelTerminal(24, 80);
    private final Display display = Display.on(terminal, 24, 80, EVERYTHING);
    private final Meter meter = new Meter();
    private final Scene scene = new Scene(display, meter);

    @AfterEach
    void closeDisplay() {
        display.close();
    }

    @Test
    void itShowsChartsThePadAWindowAndTheSubpad() {
        for (int i = 1; i <= 12; i++) {
            meter.rate().add(60);
            meter.micros().add(10.0 * i);
            meter.bytes().add(i % 2 == 0 ? 300 : 100);
        }
        play(1);

        assertThat(String.join("\n", terminal.trimmedRows())).isEqualTo("""
                  offpad  curses' pads and windows for the JVM ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━
                ╭─ frames/s ──────── 60 ─╮╭─ time/frame ──── 75 µs ─╮╭─ bytes/frame ───── 200 ─╮
                │            ▄▄▄▄▄▄▄▄▄▄▄▄││                         ││                         │
                │            ████████████││                       ▂▄││              █ █ █ █ █ █│
                │            ████████████││                  ▂▄▅▇███││              █ █ █ █ █ █│
                │            ████████████││             ▂▄▅▇████████││             ████████████│
                ╰─ 0 to 70 ──────────────╯╰─ 0 to 200 µs ───────────╯╰─ 0 to 400 ──────────────╯
                ╭─ pad · 10,000 × 120 cells, off the heap ─────────────────────────────────────╮
                │ 09:00:01.315 INFO  shipping  68 ms █▍     📦 parcel 1452 left the depot      │
                │ 09:00:01.323 INFO  deploy   316 ms ██▊     ╭─ window · over the pad ───────╮ │
                │ 09:00:01.324 INFO  search   140 ms █▉     i│ bold italic underline struck  │ │
                │ 09:00:01.339 INFO  mailer   126 ms █▊     П│ 漢字 かな 한글 Ελλάδα café 🚀 │ │
                │ 09:00:01.351 INFO  search   160 ms ██     i╰───────────────────────────────╯ │
                │ 09:00:01.362 INFO  search   164 ms ██     indexed 2762 documents             │
                │ 09:00:01.370 INFO  deploy    92 ms █▌     🚀 build 3071 is live              │
                │ 09:00:01.370 INFO  auth      20 ms ▊      session 5381 renewed               │
                │ 09:00:01.376 DEBUG queue      5 ms ▍      committed offset 907               │
                ╰──────────────────────────────────────────────────────────────────────────────╯
                ╭─ subpad · the same cells, around the latest error ───────────────────────────╮
                │ 09:00:01.201 INFO  billing  124 ms █▊     결제 2375 승인 완료                │
                │ 09:00:01.209 ERROR billing  999 ms █████  charge 5460 timed out              │
                │ 09:00:01.210 INFO  stock     44 ms █▏     库存已更新，剩余 6592 件           │
                ╰──────────────────────────────────────────────────────────────────────────────╯
                 q quit  space pause  ←↑↓→ move  f full speed  w window               201 lines""");
    }

    @Test
    void theSubpadKeepsToTheLatestErrorWhenThePadDropsItsOlderHalf() {
        for (int frame = 0; frame < Log.ROWS; frame++) {
            scene.advance();
            if (frame % 97 == 0) {
                scene.draw();
                assertThat(terminal.rows().get(20)).contains("ERROR");
            }
        }
    }

    @Test
    void scrollingAndPanningStopAtThePadsEdges() {
        scene.toggleWindow();
        scene.scrollBack(Log.ROWS);
        scene.draw();
        List<String> atStart = terminal.rows();
        assertThat(atStart.get(8)).startsWith("│ 09:00:00.0");

        scene.pan(Log.COLS);
        scene.draw();
        assertThat(terminal.rows().get(8)).contains("region=").doesNotContain("09:00");

        scene.pan(-2 * Log.COLS);
        scene.draw();
        assertThat(terminal.rows()).isEqualTo(atStart);
    }

    @Test
    void afterAnyResizeItShowsWhatItWouldHaveShownAtThatSize() {
        Random random = new Random(2);
        int frames = 0;
        for (int round = 0; round < 50; round++) {
            int rows = 1 + random.nextInt(round % 2 == 0 ? 8 : 50);
            int cols = 1 + random.nextInt(round % 3 == 0 ? 14 : 200);
            terminal.resize(rows, cols);
            display.resize(rows, cols);
            scene.layOut();
            play(10);
            frames += 10;

            ModelTerminal fresh = new ModelTerminal(rows, cols);
            try (Display other = Display.on(fresh, rows, cols, EVERYTHING)) {
                Scene same = new Scene(other, meter);
                for (int frame = 0; frame < frames; frame++) {
                    same.advance();
                }
                same.draw();
                // The footer's count of lines is renewed only with the charts.
                int compared = Layout.of(display.area()).framed() ? rows - 1 : rows;
                assertThat(terminal.rows().subList(0, compared))
                        .isEqualTo(fresh.rows().subList(0, compared));
            }
        }
    }

    @Test
    void theScreenPrintedWithoutATerminalIsTheOneThatTheBytesDraw() {
        assertThat(Offscreen.play(300, meter, terminal)).isEqualTo(terminal.trimmedRows());
        assertThat(meter.overallBytes() * 300).isBetween(terminal.bytes() - 40.0, terminal.bytes() + 0.1);
    }

    private void play(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            scene.advance();
            scene.draw();
        }
    }
}
