package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a poll delivers from a real terminal. */
class EventsTest extends ProbeInTmux {
    private static final String CAN_DO_EVERYTHING = "\033[?69;2$y\033[?2026;2$y\033[?2027;2$y";

    @Test
    void keysAndTheMouseArriveInOrderAndNothingElseDoes() {
        start(probe(""));

        tmux.press("Up", "C-s", "C-\\", "Enter");
        tmux.type("\033[<65;300;2M\033");

        awaitLogged(new Event.Key(KeyCode.ESCAPE, 0, false, false, false));
        assertThat(log())
                .containsExactly(
                        "Key[code=UP, codePoint=0, ctrl=false, alt=false, shift=false]",
                        "Key[code=CHARACTER, codePoint=115, ctrl=true, alt=false, shift=false]",
                        "Key[code=CHARACTER, codePoint=92, ctrl=true, alt=false, shift=false]",
                        "Key[code=ENTER, codePoint=0, ctrl=false, alt=false, shift=false]",
                        "Mouse[action=WHEEL_DOWN, button=0, row=1, col=299, ctrl=false, alt=false, shift=false]",
                        "Key[code=ESCAPE, codePoint=0, ctrl=false, alt=false, shift=false]");
    }

    @Test
    void anotherThreadWakesThePoll() {
        start(probe(""));

        tmux.press("w");

        assertThat(tmux.awaitText("Wake[]")).startsWith("probe 24x100", "Wake[]");
    }

    @Test
    void aResizeToOneCellAndBackIsSurvived() {
        start(probe(""));

        tmux.resize(1, 1);
        tmux.awaitRows("p");
        tmux.resize(3, 40);
        tmux.awaitRows("probe 3x40", "Resize[rows=3, cols=40]", "");
        tmux.resize(24, 100);
        tmux.awaitText("probe 24x100");

        tmux.press("q");
        assertThat(tmux.awaitExit()).isZero();
        assertThat(tmux.state()).isEqualTo(before);
    }

    @Test
    void theHostHearsOfResizesBothWhileTheDisplayIsOpenAndAfterwards() {
        start(probe(""));
        tmux.resize(20, 100);
        awaitLogged("host resized");
        tmux.press("r");
        tmux.awaitText("your name?");

        tmux.resize(22, 100);

        Tmux.await("the host's handler", this::log, lines -> lines.lastIndexOf("host resized") == lines.size() - 1);
        tmux.type("Ada\r");
        assertThat(tmux.awaitText("hello")).containsSequence("your name?", "Ada", "hello Ada");
    }

    @Test
    void lateAnswersRaiseTheCapabilitiesAndAreNoKeys() throws IOException {
        recordOutput();
        start(probe(""));

        tmux.type(CAN_DO_EVERYTHING + "f");

        assertThat(features()).contains("MARGINS", "SYNCHRONIZED_OUTPUT", "GRAPHEME_CLUSTERS");
        assertThat(log()).containsExactly(character('f').toString());
        tmux.press("q");
        awaitSent("\033[?1049l");
        assertThat(sent())
                .containsSubsequence("\033[?1049h", "\033[?2027$p", "\033[?2027h", "\033[?2027l")
                .doesNotContain("\033[?69l");
    }

    @Test
    void whatTheUserSwitchedOffStaysOff() throws IOException {
        recordOutput();
        start("OFFPAD_DISABLE=margins,grapheme-clusters " + probe(""));

        tmux.type(CAN_DO_EVERYTHING + "f");

        assertThat(features()).contains("SYNCHRONIZED_OUTPUT").doesNotContain("MARGINS", "GRAPHEME_CLUSTERS");
        tmux.press("q");
        awaitSent("\033[?1049l");
        assertThat(sent()).doesNotContain("\033[?2027h");
    }

    private String features() {
        List<String> rows = tmux.awaitText("features");
        return String.join("", rows);
    }
}
