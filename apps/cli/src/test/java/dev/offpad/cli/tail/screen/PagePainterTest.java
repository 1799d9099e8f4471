package dev.offpad.cli.tail.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.view.Reading;
import dev.offpad.cli.tail.view.View;
import dev.offpad.testing.ModelCell;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagePainterTest {
    private static final List<String> KEYS = List.of(
            "j",
            "j",
            "k",
            "k",
            "3k",
            "f",
            "b",
            "d",
            "g",
            "G",
            "l",
            "h",
            "w",
            "n",
            "N",
            "H",
            "\t",
            "\033",
            "/",
            "/needle\n",
            "/a",
            "\n",
            "&e\n",
            "&zz\n",
            "&\n",
            "E",
            "o",
            "M",
            "z",
            "-",
            "C");

    @Test
    void aGrowingLogIsReadAndDrawnOnlyWhereItIsNew() throws IOException {
        Store whole = Logs.store(Logs.numbered(100, 300).getBytes(UTF_8));
        AtomicInteger reads = new AtomicInteger();
        Store counted = (offset, into) -> {
            reads.incrementAndGet();
            whole.read(offset, into);
        };
        int line = "line 100\n".length();
        Part part = Part.of(counted, Encoding.UTF_8, 0, 0);
        View view = new View(new Reading(ZoneOffset.UTC, 0));
        view.resize(40, 20);
        try (Display display = Display.on(OutputStream.nullOutputStream(), 41, 20, Capabilities.of(ColorDepth.RGB))) {
            PagePainter painter = new PagePainter(display, new Rect(0, 0, 40, 20));
            List<Integer> drawn = new ArrayList<>();
            for (int lines : List.of(100, 100, 103, 104)) {
                reads.set(0);
                view.update(List.of(Logs.live(part.withSize((long) lines * line))));
                view.settle(Budget.UNLIMITED);
                drawn.add(painter.paint(view.page(), Marks.NONE));
            }

            assertThat(drawn).containsExactly(40, 0, 3, 1);
            assertThat(reads).hasValue(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 9, 16})
    void afterAnyKeyTheScreenIsAsIfDrawnAnew(int rows) {
        Random random = new Random(rows);
        String one = Logs.random(random, 40).replaceAll("x{100,}", "x".repeat(100));
        Desk kept = new Desk(rows, 24, Desk.log("one", one), Desk.log("two", Logs.numbered(1, 30)));
        Desk anew = new Desk(rows, 24, Desk.log("one", one), Desk.log("two", Logs.numbered(1, 30)));
        for (int step = 0; step < 400; step++) {
            String keys = KEYS.get(random.nextInt(KEYS.size()));
            kept.type(keys);
            anew.type(keys);
            anew.screen.layOut();

            assertThat(kept.rows()).as("step %d", step).isEqualTo(anew.rows());
            assertThat(textCells(kept, rows)).as("step %d", step).isEqualTo(textCells(anew, rows));
        }
    }

    private static List<ModelCell> textCells(Desk desk, int rows) {
        List<ModelCell> cells = new ArrayList<>();
        for (int cell = 0; cell < rows * 24; cell++) {
            cells.add(desk.terminal.cell(cell / 24, cell % 24));
        }
        return cells.stream().filter(cell -> !cell.text().isBlank()).toList();
    }
}
