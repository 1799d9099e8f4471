package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.util.List;
import org.junit.jupiter.api.Test;

class MonitorTest {
    @Test
    void itFollowsHoldsItsPlaceSurvivesResizesAndRestoresTheTerminal() {
        try (Tmux tmux = Tmux.shell(8, 80)) {
            Tmux.State before = tmux.state();
            tmux.run(Tmux.java(Monitor.class));
            tmux.awaitScreen(rows -> rows.get(0).matches(" \\d\\d+ lines · following.*"));

            tmux.press("Home");
            List<String> held = tmux.awaitText("held at 1 ");
            tmux.resize(1, 1);
            tmux.resize(8, 80);
            tmux.awaitScreen(rows -> rows.get(0).contains("q quit")
                    && !rows.get(0).equals(held.get(0))
                    && rows.subList(1, 8).equals(held.subList(1, 8)));
            assertThat(held.get(1)).matches("\\d\\d:\\d\\d:\\d\\d\\.\\d{3} \\w+ +[A-Z]+ .*");

            tmux.press("q");
            assertThat(tmux.awaitExit()).isZero();
            assertThat(tmux.state()).isEqualTo(before);
        }
    }

    @Test
    void aSearchFindsALineAndADragCopiesItWithoutItsWraps() {
        try (Tmux tmux = Tmux.shell(8, 40)) {
            tmux.command("set", "-g", "set-clipboard", "on");
            tmux.run(Tmux.java(Monitor.class));
            tmux.awaitText("https://");

            tmux.type("/NOWHERE\r");
            tmux.awaitText("no match");
            tmux.type("/HTTPS\r");
            tmux.awaitText("held at");
            tmux.awaitScreen(rows -> rows.get(0).matches(" \\d\\d+ lines.*"));
            tmux.press("Home");
            tmux.type("\033[<0;1;2M\033[<32;40;8M\033[<0;40;8m");
            List<String> shown = tmux.awaitText("copied");

            String copied = Tmux.await(
                    "the copy",
                    () -> tmux.command("list-buffers").isEmpty() ? "" : tmux.command("show-buffer"),
                    text -> !text.isEmpty());
            assertThat(copied.replaceAll("\\s", ""))
                    .isEqualTo(String.join("", shown.subList(1, 8)).replaceAll("\\s", ""));
            assertThat(copied.lines()).allMatch(line -> line.matches("(\\d\\d:\\d\\d:| +at shop).*"));
        }
    }
}
