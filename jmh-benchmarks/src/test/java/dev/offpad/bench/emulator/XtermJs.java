package dev.offpad.bench.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Capabilities;
import dev.offpad.Feature;
import dev.offpad.bench.measure.Sight;
import dev.offpad.testing.Tmux;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Assumptions;

/** VS Code's terminal, without its window, in a Node process. */
final class XtermJs implements Emulator {
    private static final Path FOLDER = Path.of("src/test/node");
    private static final Map<String, String> VS_CODE =
            Map.of("TERM", "xterm-256color", "COLORTERM", "truecolor", "TERM_PROGRAM", "vscode");

    private final Process node;
    private final BufferedReader answers;
    private final List<Feature> added;
    private final StringBuilder screen = new StringBuilder();

    /** The features come on top of those that VS Code's environment promises. */
    XtermJs(Feature... added) throws IOException {
        Tmux.assumeInstalled("node");
        Assumptions.assumeTrue(Files.isDirectory(FOLDER.resolve("node_modules")), "npm ci has not run in " + FOLDER);
        this.added = List.of(added);
        node = new ProcessBuilder("node", "emulate.js", "" + SIZE.rows(), "" + SIZE.cols())
                .directory(FOLDER.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answers = node.inputReader(UTF_8);
    }

    @Override
    public Capabilities capabilities() {
        Capabilities capabilities = Emulator.capabilitiesIn(VS_CODE);
        for (Feature feature : added) {
            capabilities = capabilities.with(feature);
        }
        return capabilities;
    }

    @Override
    public void play(byte[] output) throws IOException {
        ask(Base64.getEncoder().encode(output));
    }

    /** A line for each row, with a word for each cell: its link, or else its underline's shape and colour. */
    String decorations() throws IOException {
        ask(new byte[] {'?'});
        return screen.toString();
    }

    private void ask(byte[] request) throws IOException {
        node.getOutputStream().write(request);
        node.getOutputStream().write('\n');
        node.getOutputStream().flush();
        screen.setLength(0);
        for (int row = 0; row < SIZE.rows(); row++) {
            screen.append(Objects.requireNonNull(answers.readLine(), "node has ended"))
                    .append('\n');
        }
    }

    @Override
    public Optional<String> judge(Function<Sight, Optional<String>> check) {
        return check.apply(Sight.parse(screen.toString()));
    }

    @Override
    public void close() {
        node.destroy();
    }
}
