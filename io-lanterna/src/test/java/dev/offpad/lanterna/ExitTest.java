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

/** However a program ends, the user gets the terminal back as it was. */
class ExitTest extends ProbeInTmux {
    @Test
    void closingRestoresTheTerminal() {
        startAndChangeEverything(probe(""));

        tmux.press("q");

        assertThat(tmux.awaitExit()).isZero();
        assertRestored();
    }

    @Test
    @Tag("stty")
    void anSttyThatRefusesItsOwnStringRestoresByName() throws IOException {
        startAndChangeEverything(withStty("case $* in *:*) echo invalid argument >&2; exit 1; esac") + probe(""));

        tmux.press("q");

        assertThat(tmux.awaitExit()).isZero();
        assertRestored();
    }

    @ParameterizedTest
    @CsvSource({"q, 1", "e, 7"})
    @Tag("stty")
    void aFailureToRestoreIsNeverHidden(String key, int status) throws IOException {
        Path errors = folder.resolve("errors");
        String stty = withStty("case $* in -g | size | -icanon*) ;; *) echo refused >&2; exit 1; esac");
        start(stty + probe("") + " 2>" + errors + "; status=$?; stty sane; (exit $status)");

        tmux.press(key);

        assertThat(tmux.awaitExit()).isEqualTo(status);
        assertThat(errors).content().contains("modes could not be restored", "refused");
    }

    @Test
    void keysTypedAheadGoToTheNextDisplay() {
        start(probe(""));

        tmux.type("nabc");

        awaitLogged("the next display got abc");
    }

    @Test
    void keysStillArriveAfterEveryThreadWasInterrupted() {
        start(probe(""));

        tmux.press("g");
        awaitLogged("interrupted");
        tmux.press("x");

        tmux.awaitText(character('x').toString());
    }

    @Test
    void whatARelayedFrameLeftSetIsRestoredToo() {
        start(probe(""));
        tmux.press("l");
        tmux.awaitText("relayed");
        assertThat(tmux.state().wrap()).isFalse();

        tmux.jvm().destroy();

        tmux.awaitExit();
        assertRestored();
    }

    @Test
    void anInterruptedThreadStillRestoresTheTerminal() {
        startAndChangeEverything(probe(""));

        tmux.press("i");

        assertThat(tmux.awaitExit()).isZero();
        assertRestored();
    }

    @Test
    void exitingWithoutClosingRestoresTheTerminal() {
        startAndChangeEverything(probe(""));

        tmux.press("e");

        assertThat(tmux.awaitExit()).isEqualTo(7);
        assertRestored();
    }

    @Test
    void anUncaughtExceptionIsPrintedOnTheRestoredTerminal() {
        startAndChangeEverything(probe(""));

        tmux.press("c");

        assertThat(tmux.awaitExit()).isEqualTo(1);
        assertRestored();
        assertThat(tmux.rows())
                .contains("Exception in thread \"main\" java.lang.IllegalStateException: the probe crashed");
    }

    @Test
    void ctrlCEndsEvenAProgramThatHasStoppedPolling() {
        startAndChangeEverything(probe(""));
        tmux.press("s");
        awaitLogged("stalled");

        tmux.press("C-c");

        assertThat(tmux.awaitExit()).isEqualTo(130);
        assertRestored();
    }

    @Test
    void ctrlCAmidFramesLeavesNoneOnTheMainScreen() {
        start(probe("animated"));

        tmux.press("C-c");

        assertThat(tmux.awaitExit()).isEqualTo(130);
        assertRestored();
        assertThat(tmux.rows()).allMatch(row -> row.isEmpty() || row.startsWith("$") || row.equals(EARLIER_OUTPUT));
    }

    @Test
    void sigtermRestoresTheTerminal() {
        startAndChangeEverything(probe(""));

        tmux.jvm().destroy();

        assertThat(tmux.awaitExit()).isEqualTo(143);
        assertRestored();
    }

    @Test
    void anotherShutdownHookMayCloseTheDisplay() {
        startAndChangeEverything(probe(""));
        tmux.press("h", "x");
        awaitLogged(character('x'));

        tmux.jvm().destroy();

        assertThat(tmux.awaitExit()).isEqualTo(143);
        assertRestored();
        assertThat(log()).contains("closed by a hook");
    }

    @Test
    void whatIsTypedAfterClosingGoesToWhoeverReadsNext() {
        start(probe(""));
        tmux.press("r");
        tmux.awaitText("your name?");

        tmux.type("Ada\r");

        assertThat(tmux.awaitExit()).isZero();
        assertThat(tmux.rows()).containsSequence("your name?", "Ada", "hello Ada");
        assertRestored();
    }

    @Test
    void answersThatComeAfterClosingBeganDoNotReachTheShell() throws Exception {
        long server = Long.parseLong(tmux.format("#{pid}"));
        tmux.run(probe("brief"));
        awaitLogged("waiting");

        Tmux.signal("STOP", server);
        try {
            Files.createFile(folder.resolve("go"));
            awaitLogged("closing");
        } finally {
            Tmux.signal("CONT", server);
        }

        assertThat(tmux.awaitExit()).isZero();
        assertRestored();
    }

    @Test
    void aTerminalThatNeverAnswersDoesNotKeepTheProgramFromClosing() throws Exception {
        long server = Long.parseLong(tmux.format("#{pid}"));
        tmux.run(probe("brief"));
        awaitLogged("waiting");

        Tmux.signal("STOP", server);
        try {
            Files.createFile(folder.resolve("go"));
            awaitLogged("closed");
        } finally {
            Tmux.signal("CONT", server);
        }

        assertThat(Tmux.await("the main screen", tmux::state, before::equals)).isEqualTo(before);
    }

    @Test
    void aProgramHearsThatItsTerminalIsGone() {
        start(probe(""));
        ProcessHandle jvm = tmux.jvm();

        tmux.hangUp();

        awaitEnd(jvm);
        assertThat(log()).startsWith("HangUp[]");
    }

    @Test
    void aProgramThatIsDrawingHearsItFromItsPollToo() {
        start(probe("animated"));
        ProcessHandle jvm = tmux.jvm();

        tmux.hangUp();

        awaitEnd(jvm);
        assertThat(log()).startsWith("HangUp[]");
    }

    @Test
    void aProgramThatIgnoresTheHangUpEndsInsteadOfSpinning() {
        start("trap '' HUP; " + probe("stubborn") + "; exit");
        ProcessHandle jvm = tmux.jvm();

        tmux.hangUp();

        awaitEnd(jvm);
        assertThat(log()).containsExactly("HangUp[]");
    }

    @Test
    void sighupEndsAProgramThatHasStoppedPolling() throws Exception {
        startAndChangeEverything(probe(""));
        tmux.press("s");
        awaitLogged("stalled");

        Tmux.signal("HUP", tmux.jvm().pid());

        assertThat(tmux.awaitExit()).isEqualTo(129);
        assertRestored();
    }
}
