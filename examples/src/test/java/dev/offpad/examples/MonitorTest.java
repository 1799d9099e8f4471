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
}
