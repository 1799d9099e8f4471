package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The screen on Lanterna's own UnixTerminal, which is not raw and ends the program in its own way. */
class OffpadScreenInTmuxTest extends ProbeInTmux {
    @ParameterizedTest
    @CsvSource({"Enter, 0", "C-c, 1"})
    void aProgramScrollsAndLeavesNoMarginsBehind(String lastKey, int status) {
        Path errors = folder.resolve("errors");
        start(Tmux.java(LanternaProgram.class) + " 2>" + errors);
        scroll();

        tmux.press(lastKey);

        assertThat(tmux.awaitExit()).isEqualTo(status);
        assertRestored();
        assertThat(errors).isEmptyFile();
    }

    @Test
    void sigtermLeavesNoMarginsBehind() {
        start(Tmux.java(LanternaProgram.class));
        scroll();

        tmux.jvm().destroy();

        assertThat(tmux.awaitExit()).isEqualTo(143);
        assertRestored();
    }

    private void scroll() {
        tmux.type("xxx");
        assertThat(tmux.awaitText("line 25"))
                .startsWith("ready", "line 4 line 4 line 4 line 4 line 4")
                .endsWith("line 25 line 25 line 25 line 25 line 25", "footer");
        assertThat(tmux.state().margins()).isTrue();
    }
}
