package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The screen on Lanterna's own UnixTerminal, which is not raw and ends the program in its own way. */
@Tag("stty")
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

    @ParameterizedTest
    @CsvSource({"STY=, 38;2;200;100;50", "STY=1.pts, 38;5;"})
    void coloursGoOutAsGivenExceptUnderGnuScreen(String variable, String sent) throws IOException {
        Path output = folder.resolve("output");
        start("TERM=xterm COLORTERM=truecolor " + variable + " " + Tmux.java(LanternaProgram.class) + " | tee "
                + output);

        tmux.press("Enter");
        tmux.awaitExit();

        assertThat(Files.readString(output)).contains(sent);
    }

    private void scroll() {
        tmux.type("xxx");
        assertThat(tmux.awaitText("line 25"))
                .startsWith("ready", "line 4 line 4 line 4 line 4 line 4")
                .endsWith("line 25 line 25 line 25 line 25 line 25", "footer");
        assertThat(tmux.state().margins()).isFalse();
    }
}
