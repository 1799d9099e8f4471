package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The budget is kept, counts only what is in use, and spoils nothing when it refuses. */
class TightBudgetTest {
    private final Display display =
            Display.on(OutputStream.nullOutputStream(), 24, 80, Capabilities.of(ColorDepth.RGB));

    @AfterEach
    void close() {
        display.close();
    }

    @Test
    void theCurrentStyleOutlivesRefusedColors() {
        Pad pad = dotted(500);
        display.setMemoryBudget(display.offHeapBytes());
        pad.setStyle(color(0xffffff));
        StringBuilder text = new StringBuilder();
        for (int rgb = 0; rgb < 0x10000; rgb++) {
            text.append("\033[44;38;2;0;" + (rgb >> 8) + ";" + (rgb & 0xff) + "mx");
        }

        assertRefused(() -> pad.printAnsi(text));
        pad.print(0, 0, "y");

        assertThat(pad.styleAt(0, 0)).isEqualTo(color(0xffffff));
    }

    @Test
    void aRefusedBackgroundChangesNoCell() {
        Pad pad = colorful(50);
        pad.setBackground(OnTerminal.ON_BLUE);
        display.setMemoryBudget(display.offHeapBytes());

        assertRefused(() -> pad.setBackground(Style.of(Color.DEFAULT, Color.RED)));

        assertThat(pad.background()).isEqualTo(OnTerminal.ON_BLUE);
        assertThat(pad.styleAt(0, 0)).isEqualTo(color(0));
    }

    @Test
    void anInsertionWithARefusedClusterLosesNothingOfTheLine() {
        Pad pad = dotted(200);
        pad.print(199, 0, "abcdef");
        display.setMemoryBudget(display.offHeapBytes());
        assertRefused(() -> IntStream.range(0, 19_000)
                .forEach(n -> pad.print(n / 100, n % 100 * 2, Character.toString(0x4e00 + n) + "\u0301")));
        pad.moveCursor(199, 0);

        assertRefused(() -> pad.insert("XYq\u0302"));

        assertThat(pad.text(199)).startsWith("XYqabcdef.");
    }

    @Test
    void aRefusedCopyWithinAPadMovesNothing() {
        Pad pad = display.newPad(400, 200);
        for (int row = 0; row < 400; row++) {
            pad.print(row, 0, row + ".".repeat(row % 2 * 150));
        }
        List<String> before = IntStream.range(0, 400).mapToObj(pad::text).toList();
        display.setMemoryBudget(display.offHeapBytes());

        assertRefused(() -> pad.copyTo(pad, 1, 0, 0, 0, 398, 199, false));

        assertThat(IntStream.range(0, 400).mapToObj(pad::text)).containsExactlyElementsOf(before);
    }

    @Test
    void compactingALongRowStaysWithinTheBudget() {
        // Leaves large slabs in the pool, which would otherwise serve smaller ones.
        dotted(2000).close();
        display.setMemoryBudget(100_000);
        Pad pad = display.newPad(3, 3000);

        pad.fill(new Rect(0, 0, 1, 2100), 'x');

        assertThat(display.offHeapBytes()).isLessThanOrEqualTo(100_000);
        assertThat(pad.text(0).strip()).isEqualTo("x".repeat(2100));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 300, 600})
    void closingAPadGivesItsColorsBack(int rows) {
        colorful(rows).close();

        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void erasingAfterARefusalGivesTheColorsBack() {
        Pad pad = colorful(300);
        display.setMemoryBudget(display.offHeapBytes());
        assertRefused(() -> dotted(500));

        pad.erase();

        assertThat(display.offHeapBytes()).isZero();
    }

    @Test
    void linesThatAnIndentedSubpadClearsGiveTheirMemoryBack() {
        display.setMemoryBudget(200_000);
        Pad pane = display.newPad(Integer.MAX_VALUE, 100).subpad(0, 0, 0, 10);

        for (int row = 100; row < 20_000; row++) {
            pane.print(row, 0, "line");
            pane.moveCursor(row - 100, 0);
            pane.clearToEndOfLine();
        }

        assertThat(pane.text(19_899)).isBlank();
        assertThat(pane.text(19_900)).startsWith("line ");
    }

    private Pad dotted(int rows) {
        Pad pad = display.newPad(rows, 200);
        pad.fill(new Rect(0, 0, rows, 200), '.');
        return pad;
    }

    private Pad colorful(int rows) {
        Pad pad = display.newPad(rows, 200);
        for (int cell = 0; cell < rows * 200; cell++) {
            pad.print(cell / 200, cell % 200, "x", color(cell));
        }
        return pad;
    }

    private static Style color(int rgb) {
        return Style.of(Color.rgb(rgb), Color.BLUE);
    }

    private static void assertRefused(Runnable call) {
        assertThatExceptionOfType(MemoryBudgetException.class).isThrownBy(call::run);
    }
}
