package dev.offpad.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Style;
import dev.offpad.bench.Terminals;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Picture;
import dev.offpad.bench.contender.Pictures;
import dev.offpad.bench.contender.Renderer;
import dev.offpad.bench.replay.Player;
import dev.offpad.bench.replay.Trace;
import dev.offpad.bench.replay.TracePrinter;
import dev.offpad.testing.Look;
import dev.offpad.testing.ModelCell;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkloadTest {
    private static final Inputs SMALLEST = new Inputs(new Size(20, 60), Logs.GENERATED, 7, 50);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void noCallIsRefusedOnTheSmallestScreen(Workload workload) {
        Script script = workload.script(SMALLEST);
        Trace trace = script.trace();
        try (Display display =
                Display.on(OutputStream.nullOutputStream(), trace.rows(), trace.cols(), script.terminal())) {
            Player player = new Player(trace, display);
            for (int position = 0; position < trace.end(); position = trace.next(position)) {
                assertThat(player.play(position, trace.next(position)))
                        .as(trace.op(position).name())
                        .isEqualTo(Player.OK);
            }
        }
    }

    /** The second pass shows that a rewind leaves nothing behind, which the timed passes rely on. */
    @ParameterizedTest
    @EnumSource
    void theTerminalShowsThePicturesThatThePeersAreGivenInEveryPass(Workload workload) throws IOException {
        Script script = workload.script(new Inputs(new Size(24, 100), Logs.GENERATED, 3, 40));
        List<Picture> pictures = Pictures.of(script);
        ModelTerminal terminal = Terminals.of(script.trace(), script.terminal());
        try (Renderer offpad = Contender.OFFPAD.open(script, terminal)) {
            for (int pass = 0; pass < 2; pass++) {
                offpad.rewind();
                assertShows(terminal, pictures.get(0));
                for (int frame = 0; frame < script.frames(); frame++) {
                    offpad.play(frame, frame + 1);
                    assertShows(terminal, pictures.get(frame + 1));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TAIL", "TAIL_1K", "TAIL_10M"})
    void aTailEndsOnTheNewestLinesOfTheNamedLog(Workload workload) throws IOException {
        List<String> lines =
                IntStream.range(0, 100).mapToObj(index -> "line " + index).toList();
        String log = Files.write(folder.resolve("log"), lines).toString();

        ModelTerminal terminal = play(workload, new Inputs(new Size(20, 60), log, 1, 50));

        assertThat(terminal.trimmedRows().subList(0, 19)).isEqualTo(lines.subList(52, 71));
        assertThat(terminal.trimmedRows().get(19)).isEqualTo(" following  70 lines");
    }

    @Test
    void variantsEndOnTheScreenOfTheWorkloadThatTheyVary() throws IOException {
        assertThat(lastRows(Workload.PANES_MARGINS)).isEqualTo(lastRows(Workload.PANES));
        assertThat(lastRows(Workload.SIDEBAR_MARGINS)).isEqualTo(lastRows(Workload.SIDEBAR));
        assertThat(lastRows(Workload.ECHO_REFRESH)).isEqualTo(lastRows(Workload.ECHO));
        assertThat(lastRows(Workload.DASHBOARD_SEPARATE)).isEqualTo(lastRows(Workload.DASHBOARD));
        assertThat(lastRows(Workload.RING_10M)).isEqualTo(lastRows(Workload.RING_1K));
    }

    @Test
    void peersAreToldOfAScrollAndDrawOnlyTheNewLineAndTheStatus() {
        Picture second = Pictures.of(Workload.TAIL.script(SMALLEST)).get(1);

        assertThat(second.scroll()).isEqualTo(1);
        assertThat(second.edits()).extracting(Picture.Edit::row).containsOnly(18, 19);
    }

    @Test
    void theSeedAloneDecidesTheCalls() {
        String calls = TracePrinter.print(Workload.TOP.script(SMALLEST).trace());
        Inputs reseeded = new Inputs(SMALLEST.size(), Logs.GENERATED, 8, SMALLEST.frames());

        assertThat(TracePrinter.print(Workload.TOP.script(SMALLEST).trace())).isEqualTo(calls);
        assertThat(TracePrinter.print(Workload.TOP.script(reseeded).trace())).isNotEqualTo(calls);
    }

    @Test
    void aNamedLogIsReducedToPrintableAscii() throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "a\tb\033[1mé\r\nc\n");

        assertThat(Logs.load(log.toString(), 1)).containsExactly("a       b[1m", "c");
    }

    @Test
    void aLogWithoutTextIsRefused() throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "\n\n");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Logs.load(log.toString(), 1))
                .withMessageEndingWith("holds no text");
    }

    private static List<String> lastRows(Workload workload) throws IOException {
        return play(workload, SMALLEST).rows();
    }

    private static ModelTerminal play(Workload workload, Inputs inputs) throws IOException {
        Script script = workload.script(inputs);
        ModelTerminal terminal = Terminals.of(script.trace(), script.terminal());
        terminal.write(Contender.OFFPAD.record(script));
        return terminal;
    }

    private static void assertShows(ModelTerminal terminal, Picture picture) {
        List<String> texts = picture.rows().stream()
                .map(runs -> runs.stream()
                        .map(Picture.Run::text)
                        .collect(Collectors.joining())
                        .stripTrailing())
                .toList();
        assertThat(terminal.trimmedRows()).isEqualTo(texts);
        for (int row = 0; row < texts.size(); row++) {
            for (Picture.Run run : picture.rows().get(row)) {
                ModelCell found = terminal.cell(row, run.col());
                assertThat(found.visible())
                        .isEqualTo(new ModelCell(found.text(), found.width(), look(run.style())).visible());
            }
        }
    }

    private static Look look(Style style) {
        Look.Effect[] effects = List.of(Attribute.values()).stream()
                .filter(style::has)
                .map(attribute -> Look.Effect.valueOf(attribute.name()))
                .toArray(Look.Effect[]::new);
        return Look.of(index(style.foreground()), index(style.background()), effects);
    }

    private static int index(Color color) {
        return color.isDefault() ? Look.DEFAULT : color.paletteIndex();
    }
}
