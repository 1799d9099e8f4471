package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A display of a few rows at the cursor, with the terminal's own history above it. */
class InlineTest extends OptionsInTmux {
    @ParameterizedTest
    @CsvSource({"q, 0", "e, 7", "C-c, 130", "c, 1"})
    void howeverItEndsItsPictureStaysAndTheTerminalIsAsItWas(String key, int status) {
        start("printf begun; " + withOptions("inline input"));
        assertThat(tmux.state().alternateScreen()).isFalse();

        tmux.press(key);

        assertThat(tmux.awaitExit()).isEqualTo(status);
        assertRestored();
        assertThat(transcript())
                .startsWith(
                        EARLIER_OUTPUT,
                        "begun",
                        "row 0 of 3x100 ready",
                        "row 1 of 3x100 ready",
                        "row 2 of 3x100 ready");
    }

    @Test
    void orItIsErased() {
        start(withOptions("inline erased"));

        quit();

        assertThat(transcript()).containsExactly(EARLIER_OUTPUT, "the result");
    }

    @Test
    void repaintLinesMendsThePictureInItsPlace() {
        start(withOptions("inline"));
        have("v");
        tmux.type("d");
        awaitTranscript(EARLIER_OUTPUT, "spoiltof 3x100 did v", "spoiltof 3x100 did v", "row 2 of 3x100 did v");

        tmux.type("r");

        awaitTranscript(EARLIER_OUTPUT, "row 0 of 3x100 did v", "row 1 of 3x100 did v", "row 2 of 3x100 did v");
    }

    @Test
    void linesFromFourThreadsGoIntoTheHistoryOnceEachAndInOrder() {
        start(withOptions("inline erased"));

        have("a");
        quit();

        List<String> lines = transcript();
        assertThat(lines).hasSize(802).startsWith(EARLIER_OUTPUT).endsWith("the result");
        for (String thread : List.of("line t0 ", "line t1 ", "line t2 ", "line t3 ")) {
            assertThat(lines)
                    .filteredOn(line -> line.startsWith(thread))
                    .isEqualTo(IntStream.range(0, 200)
                            .mapToObj(line -> thread + line)
                            .toList());
        }
    }

    @Test
    void atTheTopOfTheScreenNoPictureSlipsIntoTheHistory() {
        start("printf '\\033[H\\033[2J'; " + withOptions("inline"));

        have("6");
        have("1");

        awaitTranscript(EARLIER_OUTPUT, "row 0 of 1x100 did 1");
    }

    @Test
    void itsHeightChangesAtTheBottomOfTheScreenAndNeverPassesTheTerminals() {
        start("seq 30; " + withOptions("inline"));

        have("6");
        assertThat(tmux.rows().subList(17, 24))
                .startsWith("30", "row 0 of 6x100 did 6")
                .endsWith("row 5 of 6x100 did 6");
        have("1");
        assertThat(transcript()).hasSize(32).endsWith("30", "row 0 of 1x100 did 1");
        have("6");
        tmux.resize(4, 100);

        tmux.awaitText("row 3 of 4x100");
        assertThat(transcript()).hasSize(35).containsSequence("30", "row 0 of 4x100 did 6");
    }

    @ParameterizedTest
    @CsvSource({"w, screen-256color", "vw, screen-256color", "vw, xterm-256color", "vws, xterm-256color"})
    void rowsThatTheTerminalWrapsAnewLeaveNothingBehind(String keys, String term) {
        start("seq 30; TERM=" + term + " " + withOptions("inline"));
        keys.chars().forEach(key -> have(Character.toString(key)));

        for (int cols : new int[] {70, 30, 100}) {
            tmux.resize(24, cols);
            tmux.awaitText("row 2 of 3x" + cols);
        }

        assertThat(transcript()).hasSize(34).element(30).isEqualTo("30");
    }

    @Test
    void aPictureThatIsTooWideForAProgramThatDoesNotPollCostsNoHistory() throws IOException {
        start("seq 30; " + withOptions("inline"));
        have("v");
        have("w");
        tmux.press("n");
        awaitLogged("waiting");
        recordOutput();

        for (int cols : new int[] {70, 60, 30}) {
            int repaints = sent().split("row 2", -1).length;
            tmux.resize(24, cols);
            Tmux.await("a repaint", this::sent, sent -> sent.split("row 2", -1).length > repaints);
        }

        assertThat(transcript()).containsSequence("27", "28", "29", "30");
    }

    @Test
    void afterCtrlZItComesBackBelowWhatTheShellWrote() {
        start(withOptions("inline"));

        tmux.press("C-z");
        assertThat(tmux.awaitExit()).isGreaterThan(128);
        assertRestored();
        tmux.type("echo meanwhile; fg >/dev/null\r");

        tmux.awaitText("ready");
        quit();
        assertThat(transcript())
                .containsOnlyOnce("row 0 of 3x100 ready")
                .containsSequence("meanwhile", "row 0 of 3x100 ready");
    }

    @Test
    void whatOtherCodePrintsGoesAboveIt() {
        start(withOptions("inline captured erased"));

        have("o");

        assertThat(transcript())
                .startsWith(EARLIER_OUTPUT, "err ^[[2J", "out é goes on", "above", "row 0 of 3x100 did o");
        assertThat(tmux.styledRows()).anyMatch(row -> row.startsWith("out \033[31mé goes on"));
        quit();
        assertThat(transcript()).endsWith("above", "unfinished", "the result");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inline", "inline captured"})
    void soDoesTheTraceOfAnotherThread(String options) {
        start(withOptions(options));

        have("x");

        assertThat(transcript())
                .filteredOn(line -> line.contains("Exception in thread") || line.startsWith("row"))
                .hasSize(4)
                .endsWith("row 0 of 3x100 did x", "row 1 of 3x100 did x", "row 2 of 3x100 did x");
    }
}
