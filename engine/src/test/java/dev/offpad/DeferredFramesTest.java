package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.driver.DeferredPresenter;
import dev.offpad.testing.ModelCell;
import dev.offpad.testing.ModelTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that are encoded some time after their update, for a whole screen or inline. */
class DeferredFramesTest {
    private static final int ROWS = 14;
    private static final int COLS = 30;
    private static final List<String> WORDS = List.of("a", "word ", "          ", "日本", "e\u0301", "=========", "\n");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void howeverManyUpdatesAreSkippedTheTerminalShowsTheNewestUnderAllLines(boolean inline) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Capabilities capabilities = Capabilities.of(ColorDepth.RGB);
            for (Feature feature : Feature.values()) {
                capabilities = random.nextInt(4) > 0 ? capabilities.with(feature) : capabilities;
            }
            play(new Wire(inline, capabilities), inline, random);
        }
    }

    @Test
    void anInlineLogThatScrollsSendsOnlyItsNewLine() throws IOException {
        Wire wire = new Wire(true, Terminals.CAPABLE);
        wire.display.resize(4, COLS);
        wire.display.setCursorVisible(false);
        Pad log = wire.display.newPad(5, COLS);
        log.print("the first of several lines\nand here comes another one\n");
        log.print("followed by a third of them\nthen number four\nlast");
        log.refresh(0, 0, wire.display.area());
        wire.send();

        log.refresh(1, 0, wire.display.area());
        wire.send();

        assertThat(wire.terminal.trimmedRows())
                .startsWith(log.text(1).strip(), log.text(2).strip(), "then number four", "last", "");
        assertThat(wire.terminal.lastWrite()).contains("last").doesNotContain("four");
    }

    @Test
    void whatIsStagedAfterAnUpdateIsNotSent() throws IOException {
        Wire wire = new Wire(false, Terminals.CAPABLE);
        Window window = wire.display.newWindow(0, 0, 0, 0);
        window.print("updated");
        window.refresh();
        window.print(0, 0, "half drawn");
        window.stage();

        wire.send();

        assertThat(wire.terminal.trimmedRows()).startsWith("updated");
        assertThat(wire.display.frames()).isEqualTo(1);
    }

    @Test
    void anotherThreadMayEncodeWhileColoursAndClustersComeAndGo() throws Exception {
        Wire wire = new Wire(false, Terminals.CAPABLE);
        Window window = wire.display.newWindow(0, 0, 0, 0);
        AtomicBoolean drawing = new AtomicBoolean(true);
        FutureTask<Integer> sender = new FutureTask<>(() -> {
            int looks = 0;
            for (boolean last = false; !last; looks++) {
                last = !drawing.get();
                wire.send();
                wire.checkThatEachLetterHasItsOwnColour();
            }
            return looks;
        });
        new Thread(sender).start();

        Random random = new Random(1);
        for (int step = 0; step < 100_000; step++) {
            char letter = (char) ('a' + random.nextInt(26));
            String cluster = "" + letter + (char) (0x300 + random.nextInt(32)) + (char) (0x300 + random.nextInt(32));
            Style style = Style.of(Color.rgb(random.nextInt(1 << 16) << 8 | letter), Color.BLUE);
            window.print(random.nextInt(ROWS), random.nextInt(COLS - 1), cluster, style);
            window.refresh();
        }
        drawing.set(false);

        assertThat(sender.get()).isPositive();
        for (int row = 0; row < ROWS; row++) {
            assertThat(wire.terminal.trimmedRows().get(row))
                    .isEqualTo(window.text(row).stripTrailing());
        }
    }

    @Test
    void aDeferredFrameMakesNoGarbage() {
        Wire wire = new Wire(true, Terminals.CAPABLE);
        Window window = wire.display.newWindow(0, 0, 0, 0);
        window.setScrolling(true);
        Random random = new Random(1);

        long garbage = Garbage.of(500, () -> {
            window.printNumber(random.nextLong());
            window.refresh();
            wire.discardFrame();
        });

        assertThat(garbage).isZero();
    }

    private static void play(Wire wire, boolean inline, Random random) throws IOException {
        Display display = wire.display;
        Pad pad = display.newPad(40, COLS);
        pad.setScrolling(true);
        List<String> printed = new ArrayList<>();
        int padRow = 0;
        int top = 0;
        for (int step = 0; step < 60; step++) {
            if (inline && (step == 0 || random.nextInt(12) == 0)) {
                display.resize(1 + random.nextInt(ROWS), COLS);
            }
            scribble(pad, random);
            padRow = Math.max(0, Math.min(40 - ROWS, padRow + random.nextInt(5) - 2));
            display.setCursorVisible(random.nextBoolean());
            pad.refresh(padRow, 0, display.area());
            if (random.nextInt(3) == 0) {
                continue;
            }
            if (inline && random.nextInt(5) == 0) {
                printed.add("line " + step);
                byte[] line = ("line " + step + "\r\n").getBytes(UTF_8);
                wire.presenter.encodeBelow(() -> wire.writeBytes(line));
                top++;
            }
            wire.send();
            int rows = display.rows();
            top = Math.min(top, ROWS - rows);
            List<String> expected = new ArrayList<>(printed.subList(printed.size() - top, printed.size()));
            IntStream.range(padRow, padRow + rows)
                    .forEach(row -> expected.add(pad.text(row).stripTrailing()));
            IntStream.range(top + rows, ROWS).forEach(row -> expected.add(""));
            assertThat(wire.terminal.trimmedRows())
                    .as(wire.terminal.lastWrite())
                    .isEqualTo(expected);
        }
    }

    private static void scribble(Pad pad, Random random) {
        pad.moveCursor(random.nextInt(pad.rows()), 0);
        for (int count = random.nextInt(30); count > 0; count--) {
            pad.setStyle(Style.of(Color.rgb(random.nextInt(1 << 24)), Color.BLUE));
            pad.print(WORDS.get(random.nextInt(WORDS.size())));
        }
    }

    private static final class Wire extends ByteArrayOutputStream {
        final DeferredPresenter presenter;
        final ModelTerminal terminal;
        final Display display;

        Wire(boolean inline, Capabilities capabilities) {
            presenter = new DeferredPresenter(this, inline, () -> {});
            terminal = new ModelTerminal(ROWS, COLS, Terminals.dialectOf(capabilities));
            display = Display.presentedBy(presenter, ROWS, COLS, capabilities);
        }

        void send() throws IOException {
            presenter.encode();
            writeTo(terminal);
            reset();
        }

        void checkThatEachLetterHasItsOwnColour() {
            for (int index = 0; index < ROWS * COLS; index++) {
                ModelCell cell = terminal.cell(index / COLS, index % COLS);
                if (!cell.text().isBlank()) {
                    assertThat(cell.look().foreground() & 0xff)
                            .isEqualTo(cell.text().charAt(0));
                }
            }
        }

        void discardFrame() {
            try {
                presenter.encode();
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            reset();
        }
    }
}
