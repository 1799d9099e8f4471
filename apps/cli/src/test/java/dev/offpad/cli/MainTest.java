package dev.offpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final CommandLine main = Main.commandLine();

    @Test
    void withoutACommandItListsThem() {
        assertThat(run()).isZero();
        assertThat(out.toString()).contains("Usage: offpad", "demo", "bench", "replay");
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString()).matches("offpad \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void everyCommandHasHelp() {
        for (String command : main.getSubcommands().keySet()) {
            assertThat(run(command, "--help")).isZero();
            assertThat(out.toString()).contains("Usage: offpad " + command);
        }
    }

    @Test
    void misuseGetsOneLineInWhichArgumentsAreHarmless() {
        assertThat(run("demo", "--x\033[2J\n")).isEqualTo(2);
        assertThat(err.toString().lines())
                .containsExactly("offpad demo: Unknown option: '--x?[2J?'; see 'offpad demo --help'");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void anUnknownCommandIsNamedAsOne() {
        assertThat(run("tial", "x")).isEqualTo(2);
        assertThat(err.toString().lines()).containsExactly("offpad: Unknown command: 'tial'; see 'offpad --help'");
    }

    @Test
    void aFailureGetsOneLineThatNamesItsCause() {
        Runnable failing = () -> {
            throw new UncheckedIOException(new IOException("the disk is full"));
        };
        main.addSubcommand("fail", CommandSpec.wrapWithoutInspection(failing));

        assertThat(run("fail")).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("offpad fail: the disk is full");
    }

    private int run(String... arguments) {
        return main.setOut(new PrintWriter(out)).setErr(new PrintWriter(err)).execute(arguments);
    }
}
