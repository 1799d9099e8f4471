package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which scrolls small frames get. {@link FewestBytesTest} holds the same choices to an oracle on random ones. */
class ScrollChoiceTest extends OnTerminal {
    private static final List<String> WORDS = List.of(
            "apple pie",
            "blueberry jam",
            "cherry tart",
            "damson wine",
            "elder cordial",
            "fig roll",
            "grape juice",
            "honeydew melon",
            "iced lemon tea",
            "juniper gin");

    /** The frame that docs/architecture.md follows. */
    @Test
    void linesThatMoveInsideABorderAreScrolledThoughOnlyTheirTextIsWritten() {
        open(6, 20, Terminals.CAPABLE.without(Feature.MARGINS));
        display.setCursorVisible(false);
        Window window = display.newWindow(0, 0, 0, 0);
        window.box();
        list(window, new Rect(1, 1, 4, 14), 0);
        window.refresh();

        list(window, new Rect(1, 1, 4, 14), 1);
        window.refresh();

        assertThat(screen())
                .containsExactly(
                        "┌──────────────────┐",
                        "│blueberry jam     │",
                        "│cherry tart       │",
                        "│damson wine       │",
                        "│elder cordial     │",
                        "└──────────────────┘");
        assertThat(terminal.lastWrite()).isEqualTo("\\e[2;5r\\e[5H\\n│elder cordial\\e[5C│");
    }

    @Test
    void twoStackedListsThatMoveApartGetAScrollEach() {
        Window window = windowOf(12, 20, Terminals.CAPABLE);
        frame(window, new Rect(0, 0, 6, 20), 0, new Rect(6, 0, 6, 20), 4);

        frame(window, new Rect(0, 0, 6, 20), 1, new Rect(6, 0, 6, 20), 3);

        assertThat(wordsSent()).containsExactly("damson wine", "grape juice");
    }

    @Test
    void withMarginsTwoListsSideBySideGetAScrollEach() {
        Window window = windowOf(7, 40, Terminals.CAPABLE);
        frame(window, new Rect(0, 0, 7, 20), 0, new Rect(0, 20, 7, 20), 3);

        frame(window, new Rect(0, 0, 7, 20), 1, new Rect(0, 20, 7, 20), 2);

        assertThat(wordsSent()).containsExactly("cherry tart", "honeydew melon");
    }

    @Test
    void aViewportsMoveIsNotFollowedWhenTheLinesAreNearlyAlike() {
        open(6, 60);
        Pad pad = display.newPad(20, 60);
        for (int row = 0; row < 10; row++) {
            pad.print(row, 0, "The queue of the orders service is empty for minute " + row);
        }
        pad.refresh(0, 0, display.area());

        pad.refresh(3, 0, display.area());

        assertThat(screen()).last().isEqualTo("The queue of the orders service is empty for minute 8");
        assertThat(terminal.lastWrite()).doesNotContain("queue");
    }

    @Test
    void aRegionThatWasLeftSetDoesNotMakeErasingBesideItCostly() {
        Window window = windowOf(7, 80, Capabilities.of(ColorDepth.RGB, Feature.SCROLLING, Feature.SHIFTING));
        window.print(6, 0, "a".repeat(70) + "end");
        for (int first = 0; first < 2; first++) {
            list(window, new Rect(0, 0, 6, 20), first);
            window.refresh();
        }
        assertThat(terminal.lastWrite()).contains("\\e[1;6r");

        window.fill(new Rect(6, 0, 1, 70), ' ');
        window.refresh();

        assertThat(screen()).last().isEqualTo(" ".repeat(70) + "end");
        assertThat(terminal.lastWrite()).contains("\\e[70P\\e[70@");
    }

    @Test
    void searchingMakesNoGarbage() {
        try (Display quiet = Display.on(OutputStream.nullOutputStream(), 7, 40, Terminals.CAPABLE)) {
            Window window = quiet.newWindow(0, 0, 0, 0);
            Rect left = new Rect(0, 0, 7, 20);
            Rect right = new Rect(0, 20, 7, 20);
            int[] frames = {0};

            assertThat(Garbage.of(2000, () -> frame(window, left, frames[0] % 4, right, ++frames[0] % 3)))
                    .isZero();
        }
    }

    private Window windowOf(int rows, int cols, Capabilities capabilities) {
        open(rows, cols, capabilities);
        return display.newWindow(0, 0, 0, 0);
    }

    private static void frame(Window window, Rect one, int firstOfOne, Rect other, int firstOfOther) {
        list(window, one, firstOfOne);
        list(window, other, firstOfOther);
        window.refresh();
    }

    private static void list(Window window, Rect area, int first) {
        window.fill(area, ' ');
        for (int row = 0; row < area.rows(); row++) {
            window.print(area.top() + row, area.left(), WORDS.get(first + row));
        }
    }

    private List<String> wordsSent() {
        return WORDS.stream()
                .filter(words -> terminal.lastWrite().contains(words.substring(0, 4)))
                .toList();
    }
}
