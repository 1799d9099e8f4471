package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.testing.Tmux;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClipboardTest {
    private static final String LONGEST = "é\033\007\n漢 ".repeat(8332) + "ending";

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

    @Test
    void theLongestTextReachesTmuxWholeThoughAPacedDisplayClosesAtOnce() {
        try (Tmux tmux = Tmux.shell(5, 40)) {
            tmux.command("set", "-g", "set-clipboard", "on");

            tmux.run(Tmux.java(Copy.class));

            assertThat(tmux.awaitExit()).isZero();
            assertThat(LONGEST.getBytes(UTF_8)).hasSize(LanternaDisplay.MAX_CLIPBOARD_BYTES);
            assertThat(tmux.command("show-buffer")).isEqualTo(LONGEST);
        }
    }

    @Test
    void aCopyIsSentOnceAndOneThatIsTooLongIsRefused() throws IOException {
        try (LanternaDisplay terminal = open("xterm-256color")) {
            assertThat(terminal.copyToClipboard("hi")).isTrue();
            terminal.setMouseReporting(true);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> terminal.copyToClipboard(LONGEST + "!"))
                    .withMessage("the clipboard takes at most 74994 bytes, not 74995");
        }

        assertThat(sent.toString(UTF_8)).containsOnlyOnce("\033]52").contains("\033]52;c;aGk=\007");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux", "vt100", "screen-256color"})
    void aTerminalThatMayPrintTheSequenceGetsNone(String term) throws IOException {
        try (LanternaDisplay terminal = open(term)) {
            assertThat(terminal.copyToClipboard("hi")).isFalse();
        }

        assertThat(sent.toString(UTF_8)).doesNotContain("\033]52");
    }

    private LanternaDisplay open(String term) throws IOException {
        PipedInputStream keys = new PipedInputStream(new PipedOutputStream());
        return LanternaDisplay.open(keys, sent, 5, 40, Map.of("TERM", term), Options.fullScreen());
    }

    static final class Copy {
        private Copy() {}

        public static void main(String[] arguments) throws IOException {
            try (LanternaDisplay terminal =
                    LanternaDisplay.open(Options.fullScreen().paced(1))) {
                terminal.display().update();
                terminal.copyToClipboard(LONGEST);
            }
        }
    }
}
