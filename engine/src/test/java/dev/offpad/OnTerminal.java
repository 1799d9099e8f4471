package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.ModelTerminal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;

/** For tests of a display on a model terminal, 6 by 20 unless they open another. */
abstract class OnTerminal {
    static final Style RED = Style.PLAIN.withForeground(Color.RED);
    static final Style ON_BLUE = Style.PLAIN.withBackground(Color.BLUE);

    ModelTerminal terminal;
    Display display;

    OnTerminal() {
        open(6, 20);
    }

    @AfterEach
    final void closingLeavesNothingSetAndNothingHeld() {
        display.close();
        assertThat(terminal.leftSet()).isEmpty();
        assertThat(display.offHeapBytes()).isZero();
    }

    final void open(int rows, int cols) {
        open(rows, cols, Terminals.CAPABLE);
    }

    final void open(int rows, int cols, Capabilities capabilities) {
        terminal = new ModelTerminal(rows, cols, Terminals.dialectOf(capabilities));
        display = Display.on(terminal, rows, cols, capabilities);
    }

    /** A window of the screen's size with these lines in it. */
    final Window windowWith(String... lines) {
        return withLines(display.newWindow(0, 0, 0, 0), lines);
    }

    static <S extends Surface> S withLines(S surface, String... lines) {
        for (int row = 0; row < lines.length; row++) {
            surface.print(row, 0, lines[row]);
        }
        return surface;
    }

    /** What the terminal shows, without trailing spaces and blank rows. */
    final List<String> screen() {
        return withoutBlankEnd(terminal.rows());
    }

    static List<String> linesOf(Surface surface) {
        return withoutBlankEnd(
                IntStream.range(0, surface.rows()).mapToObj(surface::text).toList());
    }

    static List<Integer> touchedLinesOf(Surface surface) {
        return IntStream.range(0, surface.rows())
                .filter(surface::isLineTouched)
                .boxed()
                .toList();
    }

    static Style pairOf(int number) {
        return Style.of(Color.rgb(number & 0xffffff), Color.rgb(number * 7 & 0xffffff));
    }

    /** Unlike a pair alone, it needs an entry whatever its glyph. */
    static Style rareStyleOf(int number) {
        return pairOf(number).with(Attribute.BOLD);
    }

    static String clusterOf(int number) {
        int[] codePoints = {
            'a' + number % 26, 0x300 + number / 26 % 50, 0x300 + number / 1300 % 50, 0x300 + number / 65_000
        };
        return new String(codePoints, 0, codePoints.length);
    }

    static String cursorOf(Surface surface) {
        return surface.cursorRow() + "," + surface.cursorCol();
    }

    private static List<String> withoutBlankEnd(List<String> rows) {
        int end = rows.size();
        while (end > 0 && rows.get(end - 1).isBlank()) {
            end--;
        }
        return rows.subList(0, end).stream().map(String::stripTrailing).toList();
    }
}
