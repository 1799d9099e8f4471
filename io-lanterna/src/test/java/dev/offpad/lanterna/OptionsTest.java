package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What options ask of the terminal, and that all of it is undone. */
class OptionsTest extends OptionsInTmux {
    private static final String HAS_KITTY_KEYBOARD = "\033[?0u";
    private static final Event CTRL_C = new Event.Key(KeyCode.CHARACTER, 'c', true, false, false);

    @Test
    void withoutOptionsNothingIsUndoneThatWasNotDone() throws IOException {
        recordOutput();
        start(withOptions(""));

        quit();

        assertThat(awaitSent("the result"))
                .doesNotContainPattern("\\e\\[\\?(69|1000|1004|2004|2026|2027)[hl]")
                .doesNotContainPattern("\\e\\[[?<>]?\\d*[su]")
                .doesNotContain(" q", "\033]");
    }

    @ParameterizedTest
    @CsvSource({"input, q", "input paced, C-c", "input, C-z", "input inline, c", "input paced, e"})
    void everyModeIsUndoneHoweverTheProgramLeaves(String options, String key) throws IOException {
        String title = tmux.format("#{pane_title}");
        recordOutput();
        start(withOptions(options));
        tmux.type(HAS_KITTY_KEYBOARD);
        awaitSent("\033[>5u");
        have("t");
        assertThat(tmux.format("#{pane_title}")).isEqualTo("a ^[]0;title^G é");

        tmux.press(key);

        tmux.awaitExit();
        assertRestored();
        assertThat(tmux.format("#{pane_title}")).isEqualTo(title);
        assertThat(awaitSent("echo $?"))
                .containsSubsequence("\033[?2004h", "\033[?1004h", "\033[6 q", "\033[?2004l", "\033[?1004l")
                .containsOnlyOnce("\033[>5u")
                .containsOnlyOnce("\033[<u")
                .contains("\033[0 q");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "paced"})
    void repaintLinesMendsThoseRowsAlone(String options) {
        tmux.resize(3, 100);
        start(withOptions(options));
        have("v");
        tmux.type("d");
        tmux.awaitRows("spoiltof 3x100 did v", "spoiltof 3x100 did v", "row 2 of 3x100 did v");

        tmux.type("r");

        tmux.awaitRows("spoiltof 3x100 did v", "row 1 of 3x100 did v", "row 2 of 3x100 did v");
    }

    @Test
    void aPasteIsOneEventAndNoKeys() {
        start(withOptions("input"));

        tmux.command("set-buffer", "q\nce");
        tmux.command("paste-buffer", "-p");
        tmux.type("\033[O");

        awaitLogged(new Event.Focus(false));
        assertThat(String.join("\n", log())).startsWith(new Event.Paste("q\nce", false).toString());
        quit();
    }

    @Test
    void theKittyKeyboardIsLeftAloneUnlessTheTerminalConfirmsIt() throws IOException {
        recordOutput();
        start(withOptions("input"));

        quit();

        assertThat(awaitSent("the result")).contains("\033[?u").doesNotContain("\033[>5u", "\033[<u");
    }

    @Test
    void withTheKittyKeyboardCtrlCStillEndsTheProgram() throws IOException {
        recordOutput();
        start(withOptions("input"));
        tmux.type(HAS_KITTY_KEYBOARD);
        awaitSent("\033[>5u");

        tmux.type("\033[99;5u");

        assertThat(tmux.awaitExit()).isEqualTo(130);
        assertRestored();
    }

    @Test
    void ctrlCCanBeAKey() {
        start(withOptions("ctrl-c"));

        tmux.press("C-c");

        awaitLogged(CTRL_C);
        quit();
    }

    @Test
    void escWaitsAsLongAsItIsToldTo() throws InterruptedException {
        start(withOptions("patient"));

        tmux.type("\033");
        Thread.sleep(700);
        tmux.type("[A");

        awaitLogged(new Event.Key(KeyCode.UP, 0, false, false, false));
        assertThat(log()).hasSize(1);
    }

    @Test
    void aDisplayShowsWhileItsProgramsResultGoesToAVariable() {
        start("choice=$(" + withOptions("redirected captured") + "); echo \"chose <$choice>\"");
        have("o");

        quit();

        assertThat(transcript())
                .containsExactly(EARLIER_OUTPUT, "err ^[[2J", "above", "chose <out é goes on", "unfinishedthe result>");
    }

    @Test
    void onAFullScreenOtherOutputIsHeldUntilTheEnd() {
        start(withOptions("captured"));

        have("o");
        assertThat(tmux.rows()).allMatch(row -> row.isEmpty() || row.startsWith("row"));
        tmux.press("C-c");

        tmux.awaitExit();
        assertThat(transcript()).startsWith(EARLIER_OUTPUT, "err ^[[2J", "out é goes on", "above", "unfinished");
    }

    @Test
    void moreThanMemoryHoldsIsNotLost() throws IOException {
        recordOutput();
        start(withOptions("captured"));

        have("l");
        quit();

        List<String> held = awaitSent("the result")
                .lines()
                .filter(line -> line.contains("held "))
                .toList();
        assertThat(held).hasSize(30_000);
        assertThat(held.get(29_999)).isEqualTo("held 29999 " + "x".repeat(40));
    }

    @Test
    void anotherThreadsTraceCanBeReadAfterwardsAndLeavesThePictureWhole() {
        start(withOptions(""));

        have("x");
        tmux.awaitScreen(
                rows -> rows.get(0).endsWith("did x") && !String.join("", rows).contains("java.lang"));
        quit();

        assertThat(transcript())
                .containsOnlyOnce("Exception in thread \"t0\" java.lang.NumberFormatException:"
                        + " For input string: \"a worker's trouble\"");
    }

    @Test
    void whenStandardErrorIsAFileTheTraceGoesThereAlone() {
        Path errors = folder.resolve("errors");
        start(withOptions("") + " 2>" + errors);

        have("x");
        quit();

        assertThat(errors).content().containsOnlyOnce("a worker's trouble");
        assertThat(transcript()).containsExactly(EARLIER_OUTPUT, "the result");
    }

    @Test
    void aRuntimeWithoutSignalsSaysSoAndStillFollowsTheSize() {
        start("JDK_JAVA_OPTIONS=--limit-modules=java.base " + withOptions(""));

        tmux.resize(20, 100);
        tmux.awaitText("row 0 of 20x100");
        tmux.press("C-c");

        assertThat(tmux.awaitExit()).isEqualTo(130);
        assertRestored();
        assertThat(transcript()).anyMatch(line -> line.contains("lacks jdk.unsupported"));
    }

    @Test
    void aLateAnswerOnClustersRepaintsAProgramThatOnlyWaits() throws IOException {
        recordOutput();
        start(withOptions(""));

        tmux.type("\033[?2027;2$y");

        Tmux.await("a repaint", this::sent, sent -> sent.matches("(?s).*\\e\\[\\?2027h.*\\e\\[J.*row 5 of.*"));
        assertThat(log()).isEmpty();
    }

    @Test
    void numbersOutOfRangeAreRefused() {
        Options options = Options.fullScreen();

        assertThatIllegalArgumentException().isThrownBy(() -> Options.inline(0)).withMessageContaining("rows");
        assertThatIllegalArgumentException().isThrownBy(() -> options.paced(0)).withMessageContaining("1 to 1000");
        assertThatIllegalArgumentException().isThrownBy(() -> options.withEscapeDelay(Duration.ofMillis(-1)));
    }
}
