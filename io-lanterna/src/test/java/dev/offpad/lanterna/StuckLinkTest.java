package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.offpad.testing.Tmux;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A terminal that takes nothing for a while. A stopped tmux server stands for the link. */
class StuckLinkTest extends OptionsInTmux {
    private long server;

    @AfterEach
    void letTheServerGoOn() throws Exception {
        if (server != 0) {
            Tmux.signal("CONT", server);
        }
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "INT, 130"})
    void aSignalAmidAStuckFrameRestoresTheModesAtOnceAndTheScreenWhenTheLinkMoves(String signal, int status)
            throws Exception {
        signalAmidAStuckFrame(withOptions("input"), signal, status);
    }

    @Test
    @Tag("stty")
    void theModesComeBackEvenIfSttyWaitsForOutput() throws Exception {
        // As BusyBox's, this one has no way not to wait.
        signalAmidAStuckFrame(withStty("test \"$1\" != -drain || exit 1") + withOptions("input"), "TERM", 143);
    }

    private void signalAmidAStuckFrame(String command, String signal, int status) throws Exception {
        start(command);
        ProcessHandle jvm = tmux.jvm();
        File device = new File(tmux.format("#{pane_tty}"));
        tmux.press("f");
        Tmux.await("a frame", () -> Files.exists(folder.resolve("frames")), exists -> exists);
        stall();
        awaitStuckFrame();

        Tmux.signal(signal, jvm.pid());

        awaitEnd(jvm);
        Tmux.await("the user's modes", () -> modesOf(device), before.ttyModes()::equals);
        letTheServerGoOn();
        assertThat(tmux.awaitExit()).isEqualTo(status);
        assertRestored();
    }

    @Test
    void pacedUpdatesGoOnAndTheNewestArrivesThoughTheProgramThenDoesNothing() throws Exception {
        start(withOptions("paced"));
        have("z");
        tmux.press("n");
        awaitLogged("waiting");
        stall();

        Files.createFile(folder.resolve("go"));
        awaitLogged("drawn and skipped");
        letTheServerGoOn();

        assertThat(tmux.awaitScreen(
                        rows -> rows.get(23).isEmpty() && rows.get(0).endsWith("newest")))
                .filteredOn(row -> !row.isEmpty())
                .hasSize(6)
                .allMatch(row -> row.matches("row . of 24x100 newest"));
        tmux.press("C-c");
        assertThat(tmux.awaitExit()).isEqualTo(130);
        assertRestored();
    }

    private void stall() throws Exception {
        server = Long.parseLong(tmux.format("#{pid}"));
        Tmux.signal("STOP", server);
    }

    /** The count of frames stands still for several looks. */
    private void awaitStuckFrame() {
        StringBuilder looks = new StringBuilder();
        File frames = folder.resolve("frames").toFile();
        Tmux.await(
                "a stuck frame",
                () -> looks.append(' ')
                        .append(contentOf(frames, StandardCharsets.UTF_8))
                        .toString(),
                seen -> seen.matches(".*( \\d+)\\1{8}"));
    }

    private static String modesOf(File device) {
        try {
            return new ProcessBuilder("stty", "-g")
                    .redirectInput(device)
                    .start()
                    .inputReader()
                    .readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
