package dev.offpad.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TmuxTest {
    @Test
    void aCommandGetsItsKeysAndReportsItsStatus() {
        try (Tmux tmux = Tmux.shell(8, 60)) {
            tmux.run("sh -c 'stty size; read line; echo \"got $line\"; exit 3'");
            tmux.awaitText("8 60");

            tmux.type("é;");
            tmux.press("Enter");

            tmux.awaitText("got é;");
            assertThat(tmux.awaitExit()).isEqualTo(3);
        }
    }

    @Test
    void theStateShowsEverythingThatAProgramLeftBehind() {
        try (Tmux tmux = Tmux.shell(8, 60)) {
            Tmux.State before = tmux.state();

            tmux.run("stty -ixon; printf '\\033[?1049h\\033[?25l\\033[1;7r\\033[?1000h\\033[?7lready'");
            tmux.awaitText("ready");

            Tmux.State after = tmux.state();
            assertThat(before).isEqualTo(new Tmux.State(before.ttyModes(), false, true, false, false, true));
            assertThat(after).isEqualTo(new Tmux.State(after.ttyModes(), true, false, true, true, false));
            assertThat(after.ttyModes()).isNotEqualTo(before.ttyModes());
        }
    }
}
