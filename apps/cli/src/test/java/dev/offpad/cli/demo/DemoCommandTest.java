package dev.offpad.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Text;
import dev.offpad.cli.Main;
import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
    @Test
    void withoutATerminalItPrintsTheLastScreenAndTheFigures() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        ProcessBuilder builder =
                new ProcessBuilder(java, "-cp", classPath, Main.class.getName(), "demo", "--frames", "100");
        builder.environment().put("LC_ALL", "C");
        Process demo = builder.redirectErrorStream(true).start();
        String output = new String(demo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(demo.waitFor()).isZero();
        assertThat(output)
                .startsWith("  offpad  curses' pads")
                .contains("╭─ subpad", "漢字", "100 frames of 80x24")
                .containsPattern("bytes per frame +[1-9][0-9,]*\\.[0-9]")
                .doesNotContain("\033");
    }

    @Test
    void inTmuxItStaysAlignedSurvivesResizesAndRestoresTheTerminal() {
        try (Tmux tmux = Tmux.shell(24, 80)) {
            Tmux.State before = tmux.state();
            tmux.run(Tmux.java(Main.class, "demo"));
            tmux.awaitText("0 to ");
            tmux.resize(1, 1);
            tmux.resize(40, 150);
            tmux.awaitScreen(rows -> rows.size() == 40 && rows.get(39).contains("q quit"));
            tmux.press("Space");
            tmux.awaitText("paused");
            tmux.awaitScreen(rows -> rows.subList(1, 39).stream().allMatch(row -> Text.width(row) == 150));

            tmux.press("w");
            List<String> shown = tmux.awaitScreen(rows -> !String.join("", rows).contains("over the pad"));
            tmux.press("Up");
            tmux.awaitScreen(rows -> rows.subList(13, 30).equals(shown.subList(12, 29)));

            tmux.press("q");
            assertThat(tmux.awaitExit()).isZero();
            assertThat(tmux.state()).isEqualTo(before);
        }
    }
}
