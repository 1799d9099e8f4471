package dev.offpad.bench.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.ModelTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private static final String HELLO = """
            screen 2 10
            newwin 1 0 0 0 0
            start
            style 1 bu #0a0b0c 200
            mvwaddstr 1 1 1 a\\x5cb é
            getyx 1
            wmove 7 0 0
            wmove 4096 0 0
            wrefresh 1
            """;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void recordingPrintsEachResultAndHowManyBytesHaveBeenSent() throws IOException {
        Path stream = folder.resolve("stream");

        assertThat(replay("record", saved(HELLO), stream.toString())).isZero();

        List<String> results = out.toString(UTF_8).lines().toList();
        assertThat(results).hasSize(9).startsWith("OK 0", "OK 0", "OK 0", "OK 0", "OK 0", "1,6 0", "ERR 0", "ERR 0");
        ModelTerminal terminal = new ModelTerminal(2, 10);
        terminal.write(
                Files.readAllBytes(stream), 0, Integer.parseInt(results.get(8).substring("OK ".length())));
        assertThat(terminal.trimmedRows()).containsExactly("", " a\\b é");
    }

    @Test
    void timingMakesAtLeastOnePass() throws IOException {
        assertThat(replay("time", saved(HELLO), "0")).isZero();

        assertThat(out.toString(UTF_8)).matches("[1-9][0-9]*\n");
    }

    @Test
    void aPacedRunTimesEachFrameAfterTheStart() throws IOException {
        String trace = HELLO.replace("start", "wrefresh 1\nstart") + "wnoutrefresh 1\ndoupdate\nwerase 1\n";

        assertThat(replay("paced", saved(trace), "1000")).isZero();

        assertThat(out.toString(UTF_8)).matches("([1-9][0-9]*\n){2}");
    }

    @Test
    void aPacedRunNeedsARate() throws IOException {
        assertThat(replay("paced", saved(HELLO), "0")).isEqualTo(2);

        assertThat(err.toString(UTF_8)).contains("the rate must be above 0");
    }

    @Test
    void aParsedTracePrintsAsItWasWritten() {
        assertThat(TracePrinter.print(TraceParser.parse(HELLO))).isEqualTo(HELLO);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "screen 2 10;#;wfoo 1          | line 3: unknown call 'wfoo'",
                "screen 2 10;wmove 1 x 0       | line 2: expected a number, found 'x'",
                "screen 2 10;wmove 1 0         | line 2: expected a number, found ''",
                "screen 2 10;style 1 q -1 -1   | line 2: expected letters of 'biur' or '-', found 'q'",
                "screen 2 10;pechochar 1 ab    | line 2: expected one character, found 'ab'",
                "doupdate                      | line 1: a trace begins with screen, not doupdate",
                "# nothing                     | the trace holds no calls"
            })
    void aMalformedTraceIsRefusedWithItsLine(String calls, String complaint) throws IOException {
        String trace = saved(calls.replace(';', '\n'));

        assertThat(replay("time", trace, "0")).isEqualTo(2);

        assertThat(err.toString(UTF_8).strip()).isEqualTo("offpad replay: " + trace + ": " + complaint);
    }

    @Test
    void wrongArgumentsShowTheUsage() {
        assertThat(replay("record", "only-a-trace")).isEqualTo(2);

        assertThat(err.toString(UTF_8)).startsWith("usage: offpad replay record");
    }

    private String saved(String trace) throws IOException {
        return Files.writeString(folder.resolve("trace"), trace).toString();
    }

    private int replay(String... args) {
        return Replay.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    }
}
