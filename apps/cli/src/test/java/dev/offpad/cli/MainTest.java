package dev.offpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.FullParser;
import dev.offpad.cli.command.PlainParser;
import dev.offpad.cli.command.Syntax;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final CommandLine main = FullCommandLine.of(Main.COMMANDS);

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
        Command failing = new Command() {
            @Override
            public Syntax syntax() {
                return new Syntax("fail", List.of(), Syntax.Operands.NONE, List.of(), List.of());
            }

            @Override
            public int run(Arguments arguments) {
                throw new UncheckedIOException(new IOException("the disk is full"));
            }
        };

        assertThat(FullCommandLine.of(List.of(failing))
                        .setErr(new PrintWriter(err))
                        .execute("fail"))
                .isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("offpad fail: the disk is full");
    }

    @Test
    void aValueThatMakesNoSenseIsAMisuse() {
        assertThat(run("demo", "--frames=0")).isEqualTo(2);
        assertThat(err.toString().lines())
                .containsExactly("offpad demo: --frames must be at least 1, not 0; see 'offpad demo --help'");
    }

    @Test
    void whateverThePlainParserTakesPicocliReadsAlike() {
        List<String> vocabulary = new ArrayList<>(List.of(
                "",
                "-",
                "--",
                "-5",
                "+5",
                "5",
                "0x1f",
                "a.log",
                "a b",
                "a=b",
                "@a",
                "\"q\"",
                "${a}",
                "tail",
                "true",
                "\0",
                "-wf",
                "-n5",
                "--lines=5",
                "--gre"));
        Random random = new Random(1);
        for (Command command : Main.COMMANDS) {
            vocabulary.addAll(
                    FullParser.specOf(command.syntax(), given -> 0).optionsMap().keySet());
            int plainLines = 0;
            for (int i = 0; i < 3000; i++) {
                List<String> words = random.ints(random.nextInt(5), 0, vocabulary.size())
                        .mapToObj(vocabulary::get)
                        .toList();
                Arguments plain = PlainParser.parse(command.syntax(), words);
                if (plain != null) {
                    assertThat(readByPicocli(command.syntax(), words))
                            .as("%s", words)
                            .containsExactly(plain);
                    plainLines += words.isEmpty() ? 0 : 1;
                }
            }
            assertThat(plainLines).isPositive();
        }
    }

    private static List<Arguments> readByPicocli(Syntax syntax, List<String> words) {
        List<Arguments> read = new ArrayList<>();
        new CommandLine(FullParser.specOf(syntax, given -> read.add(given) ? 0 : 1))
                .setExpandAtFiles(false)
                .execute(words.toArray(String[]::new));
        return read;
    }

    private int run(String... arguments) {
        return main.setOut(new PrintWriter(out)).setErr(new PrintWriter(err)).execute(arguments);
    }
}
