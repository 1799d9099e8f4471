package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BorderTest extends OnTerminal {
    private final Window window = windowWith();

    @Test
    void thereAreFourKindsOfLine() {
        for (Border kind : Border.values()) {
            window.border(new Rect(0, 4 * kind.compareTo(Border.LIGHT), 3, 3), kind, RED);
        }
        window.refresh();

        assertThat(screen()).containsExactly("┌─┐ ╭─╮ ┏━┓ ╔═╗", "│ │ │ │ ┃ ┃ ║ ║", "└─┘ ╰─╯ ┗━┛ ╚═╝");
        assertThat(window.styleAt(1, 0)).isEqualTo(RED);
        assertThat(window.styleAt(1, 1)).isEqualTo(Style.PLAIN);
    }

    @Test
    void linesThatMeetJoin() {
        window.border(new Rect(0, 0, 5, 5), Border.ROUNDED, RED);
        window.border(new Rect(0, 4, 5, 5), Border.HEAVY, RED);
        window.border(new Rect(0, 11, 5, 5), Border.DOUBLE, RED);
        window.border(new Rect(2, 0, 1, 18), Border.LIGHT, RED);
        window.border(new Rect(0, 13, 5, 1), Border.LIGHT, RED);

        assertThat(linesOf(window))
                .containsExactly(
                        "╭───┲━━━┓  ╔═╤═╗",
                        "│   ┃   ┃  ║ │ ║",
                        "├───╂───╂──╫─┼─╫──",
                        "│   ┃   ┃  ║ │ ║",
                        "╰───┺━━━┛  ╚═╧═╝");
    }

    @Test
    void aJunctionThatUnicodeLacksTakesTheNewWeight() {
        window.border(new Rect(0, 0, 2, 3), Border.HEAVY, RED);
        window.border(new Rect(0, 2, 2, 3), Border.DOUBLE, RED);

        assertThat(linesOf(window)).containsExactly("┏━╦═╗", "┗━╩═╝");
    }

    @Test
    void aTitleIsCutToFitAndReplacesTheLast() {
        window.border(new Rect(0, 0, 2, 12), Border.LIGHT, RED, "a long title", ON_BLUE);
        assertThat(linesOf(window)).containsExactly("┌─ a lon… ─┐", "└──────────┘");

        window.border(new Rect(0, 0, 2, 12), Border.LIGHT, RED, "漢", ON_BLUE);
        assertThat(linesOf(window)).containsExactly("┌─ 漢 ─────┐", "└──────────┘");
        assertThat(cursorOf(window)).isEqualTo("0,0");
    }

    @Test
    void aBorderMarksExactlyTheOutlineThatTheSurfaceHas() {
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            Rect area = new Rect(random.nextInt(-3, 8), random.nextInt(-5, 22), random.nextInt(9), random.nextInt(25));
            window.addStyle(window.area(), ON_BLUE);
            window.border(area, Border.values()[random.nextInt(4)], RED);

            for (int cell = 0; cell < 6 * 20; cell++) {
                int row = cell / 20;
                int col = cell % 20;
                boolean outline = area.contains(row, col) && !area.inset(1, 1).contains(row, col);
                assertThat(window.styleAt(row, col).equals(RED)).isEqualTo(outline && area.rows() * area.cols() > 1);
                assertThat(window.styleAt(row, col).equals(RED)
                                && window.textAt(row, col).isBlank())
                        .isFalse();
            }
            window.border(area, Border.LIGHT, RED, "title", RED);
        }
    }
}
