package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import org.junit.jupiter.api.Test;

/** Job control: the shell gets its terminal while the program is stopped, and the program gets it back. */
class SuspendTest extends ProbeInTmux {
    @Test
    void ctrlZRestoresTheTerminalAndFgRepaintsAtTheNewSize() {
        startAndChangeEverything(probe(""));
        String rawModes = tmux.state().ttyModes();

        tmux.press("C-z");
        awaitStopped();
        tmux.resize(20, 90);
        tmux.type("fg\r");

        tmux.awaitText("probe 20x90");
        assertThat(tmux.state()).isEqualTo(new Tmux.State(rawModes, true, false, false, true, true));
        quit();
    }

    @Test
    void aWholePipelineUnderAWrapperScriptStopsAndGoesOnTwice() {
        start("sleep 600 | sh -c " + Tmux.quote(probe("") + "; kill -s TERM 0"));

        for (int round = 0; round < 2; round++) {
            tmux.press("C-z");
            awaitStopped();
            tmux.type("fg\r");
            tmux.awaitText("Resize[rows=24, cols=100]");
        }

        quit();
    }

    @Test
    void sigtstpFromElsewhereIsLikeCtrlZ() throws Exception {
        startAndChangeEverything(probe(""));

        Tmux.signal("TSTP", tmux.jvm().pid());
        awaitStopped();
        tmux.type("fg\r");

        tmux.awaitText("Resize[rows=24, cols=100]");
        quit();
    }

    @Test
    void afterSigstopFgMakesTheTerminalRawAgainAndRepaints() throws Exception {
        start(probe(""));

        Tmux.signal("STOP", tmux.jvm().pid());
        tmux.awaitText("Stopped");
        tmux.type("stty sane; fg\n");

        tmux.awaitScreen(rows -> String.join("", rows).equals("probe 24x100Resize[rows=24, cols=100]"));
        tmux.press("x");
        awaitLogged(character('x'));
        quit();
    }

    @Test
    void aSuspendedProgramCanBeKilled() {
        start(probe(""));
        ProcessHandle jvm = tmux.jvm();
        tmux.press("C-z");
        awaitStopped();

        tmux.type("kill %1; bg\r");

        awaitEnd(jvm);
        assertRestored();
    }

    @Test
    void inTheBackgroundAProgramLeavesTheTerminalAloneUntilFg() {
        start(probe(""));
        tmux.press("C-z");
        awaitStopped();

        tmux.type("bg; until jobs >" + folder + "/jobs; grep 'tty output' " + folder + "/jobs; do sleep 0.1; done\r");
        tmux.awaitText("Stopped (tty output)");
        assertThat(tmux.state()).isEqualTo(before);
        tmux.type("fg\r");

        tmux.awaitText("Resize[rows=24, cols=100]");
        quit();
    }

    private void awaitStopped() {
        assertThat(tmux.awaitExit()).isGreaterThan(128);
        assertRestored();
    }

    private void quit() {
        tmux.press("q");
        awaitLogged("closed");
        tmux.awaitExit();
        assertThat(tmux.state()).isEqualTo(before);
    }
}
