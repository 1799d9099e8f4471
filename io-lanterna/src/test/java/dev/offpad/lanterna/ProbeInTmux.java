package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.offpad.testing.Tmux;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** A shell in tmux with unusual tty modes and some text on its screen, and the means to run the {@link Probe} there. */
@Tag("open")
abstract class ProbeInTmux {
    static final String EARLIER_OUTPUT = "earlier output";

    /** io-jline runs the tests that are tagged "open" but not "stty" once more, in this way. */
    static final boolean WITHOUT_STTY = Boolean.getBoolean("offpad.withoutStty");

    @TempDir
    Path folder;

    Tmux tmux;
    Tmux.State before;

    @BeforeEach
    void startShell() throws IOException {
        tmux = Tmux.shell(24, 100);
        tmux.run("stty -ixon erase ^H; echo " + EARLIER_OUTPUT);
        tmux.awaitText(EARLIER_OUTPUT);
        before = tmux.state();
        if (WITHOUT_STTY) {
            // The shell's own commands keep stty, as a function, which no child inherits.
            tmux.run("real=$(command -v stty); stty() { \"$real\" \"$@\"; }; PATH=" + programsButStty());
            assertThat(tmux.awaitExit()).isZero();
        }
    }

    private static synchronized String programsButStty() throws IOException {
        Path links = Path.of("target", "programs-but-stty").toAbsolutePath();
        if (!Files.exists(links)) {
            Path made = Files.createTempDirectory(links.getParent(), "programs");
            try (Stream<Path> programs = Files.list(Path.of("/usr/bin"))) {
                for (Path each : programs.filter(path -> !path.endsWith("stty")).toList()) {
                    Files.createSymbolicLink(made.resolve(each.getFileName()), each);
                }
            }
            Files.move(made, links);
        }
        return Tmux.quote(links.toString());
    }

    @AfterEach
    void endShell() {
        if (tmux != null) {
            tmux.close();
        }
    }

    /** A prefix for a command, whose stty then runs this line of shell before it runs the real one. */
    String withStty(String line) throws IOException {
        Path stty = Files.createDirectory(folder.resolve("bin")).resolve("stty");
        Files.writeString(stty, "#!/bin/sh\n" + line + "\nPATH=${PATH#*:} exec stty \"$@\"\n");
        assertThat(stty.toFile().setExecutable(true)).isTrue();
        return "PATH=" + stty.getParent() + ":$PATH ";
    }

    String probe(String behaviour) {
        return Tmux.java(Probe.class, folder.resolve("log").toString(), behaviour);
    }

    void start(String command) {
        tmux.run(command);
        tmux.awaitText("ready");
    }

    /** Starts the probe, and sees to it that there is something of every kind to restore. */
    void startAndChangeEverything(String command) {
        start(command);
        tmux.press("m");
        Tmux.State during = Tmux.await("margins", tmux::state, Tmux.State::margins);
        assertThat(during).isEqualTo(new Tmux.State(during.ttyModes(), true, false, true, true, true));
        assertThat(during.ttyModes()).isNotEqualTo(before.ttyModes());
    }

    void assertRestored() {
        assertThat(tmux.state()).isEqualTo(before);
        assertThat(String.join("\n", tmux.rows())).contains(EARLIER_OUTPUT).doesNotContain("probe 24x100", "^[");
    }

    List<String> log() {
        try {
            Path log = folder.resolve("log");
            return Files.exists(log) ? Files.readAllLines(log) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void awaitLogged(Object line) {
        Tmux.await(line + " in the log", this::log, lines -> lines.contains(line.toString()));
    }

    /** From now on, keeps all that is written to the terminal. */
    void recordOutput() throws IOException {
        tmux.command(
                "pipe-pane",
                "cat >" + Tmux.quote(Files.createFile(folder.resolve("sent")).toString()));
    }

    String sent() {
        return contentOf(folder.resolve("sent").toFile());
    }

    String awaitSent(String text) {
        return Tmux.await("the output", this::sent, sent -> sent.contains(text));
    }

    static Event.Key character(int codePoint) {
        return new Event.Key(KeyCode.CHARACTER, codePoint, false, false, false);
    }

    /** An orphan that nobody reaps counts as alive, but has no command any more. */
    static void awaitEnd(ProcessHandle process) {
        Tmux.await("the JVM's end", () -> process.info().command(), command -> command.isEmpty());
    }
}
