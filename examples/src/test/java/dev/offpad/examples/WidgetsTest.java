package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import org.junit.jupiter.api.Test;

class WidgetsTest {
    @Test
    void theFormLogsAnOrderSurvivesResizesAndItsDialogLeavesTheLogRunning() {
        try (Tmux tmux = Tmux.shell(14, 80)) {
            Tmux.State before = tmux.state();
            tmux.run(Tmux.java(Widgets.class));
            tmux.awaitText("Customer");
            tmux.resize(1, 1);
            tmux.awaitScreen(rows -> rows.size() == 1);
            tmux.resize(14, 80);
            tmux.awaitText("Kitchen");

            tmux.type("Zoë");
            tmux.press("Tab", "Tab", "Space", "Tab", "Enter", "Tab", "Enter");
            tmux.awaitText("espresso to go for Zoë");
            tmux.awaitText("Close the shop?");
            tmux.awaitScreen(rows -> String.join("", rows).matches(".*Close the shop.*")
                    && !String.join("", rows).contains("for Zoë"));

            tmux.press("Enter");
            assertThat(tmux.awaitExit()).isZero();
            assertThat(tmux.state()).isEqualTo(before);
        }
    }
}
