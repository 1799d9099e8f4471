package dev.offpad.bench.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.bench.Terminals;
import dev.offpad.testing.Look;
import dev.offpad.testing.Look.Effect;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays each trace in the conformance folder. Its comments state what must hold after the call above them. */
class ConformanceTest {
    private static final List<Effect> EFFECT_BITS =
            List.of(Effect.BOLD, Effect.ITALIC, Effect.UNDERLINE, Effect.REVERSE);

    static List<Arguments> cases() throws IOException, URISyntaxException {
        try (Stream<Path> files = Files.list(
                Path.of(ConformanceTest.class.getResource("/conformance").toURI()))) {
            return files.sorted()
                    .map(file -> Named.of(file.getFileName().toString(), file))
                    .flatMap(file -> Stream.of(Arguments.of(file, false), Arguments.of(file, true)))
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}, margins {1}")
    @MethodSource("cases")
    void aTraceGivesTheResultsAndScreensWrittenInIt(Path file, boolean margins) throws IOException {
        List<String> lines = Files.readAllLines(file);
        Trace trace = TraceParser.parse(Files.readString(file));
        Capabilities xterm = Replay.xterm(margins);
        ModelTerminal terminal = Terminals.of(trace, xterm);
        try (Display display = Display.on(terminal, trace.rows(), trace.cols(), xterm)) {
            Player player = new Player(trace, display);
            int position = 0;
            String result = "";
            long bytesBefore = 0;
            for (int index = 0; index < lines.size(); index++) {
                String line = lines.get(index);
                if (line.matches("#([>=@] .*|silent)")) {
                    assertThat(observed(line, result, terminal.bytes() - bytesBefore, terminal))
                            .as("line %d", index + 1)
                            .isEqualTo(line);
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    bytesBefore = terminal.bytes();
                    result = player.play(position, trace.next(position));
                    position = trace.next(position);
                }
            }
        }
    }

    /** The expectation as it would have to read, to be true. */
    private static String observed(String expectation, String result, long bytesSent, ModelTerminal terminal) {
        String[] words = expectation.split(" ");
        return switch (words[0]) {
            case "#>" -> "#> " + result;
            case "#=" -> "#= %s |%s|".formatted(words[1], terminal.trimmedRows().get(Integer.parseInt(words[1])));
            case "#@" -> {
                Look look = terminal.cell(Integer.parseInt(words[1]), Integer.parseInt(words[2]))
                        .look();
                int bits = look.effects().stream()
                        .mapToInt(effect -> 1 << EFFECT_BITS.indexOf(effect))
                        .sum();
                yield "#@ %s %s %s %s %s".formatted(words[1], words[2], bits, look.foreground(), look.background());
            }
            default -> bytesSent == 0 ? "#silent" : bytesSent + " bytes sent";
        };
    }
}
