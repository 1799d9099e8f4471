package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where surfaces are, in their parents and on the screen, and what the screen holds there. */
class PlacesTest extends OnTerminal {
    @Test
    void aWindowEnclosesItsOwnCells() {
        Window window = display.newWindow(2, 3, 1, 4);

        assertThat(enclosedBy(window)).containsExactly("........", "....###.", "....###.", "........");
        assertThat(List.of(window.rowAt(2), window.colAt(4), window.rowAt(3), window.colAt(Integer.MIN_VALUE)))
                .containsExactly(1, 0, -1, -1);
        assertThat(List.of(window.screenRowOf(0), window.screenColOf(2), window.screenColOf(3)))
                .containsExactly(1, 6, -1);
    }

    @Test
    void aPadCountsWhereItWasLastStaged() {
        Pad pad = display.newPad(100, 10);
        assertThat(pad.encloses(0, 0)).isFalse();

        pad.stage(50, 8, new Rect(1, 2, 2, 6));

        assertThat(enclosedBy(pad)).containsExactly("........", "..##....", "..##....", "........");
        assertThat(List.of(pad.rowAt(2), pad.colAt(3), pad.screenRowOf(50), pad.screenRowOf(49)))
                .containsExactly(51, 9, 1, -1);
        pad.resize(51, 10);
        assertThat(pad.rowAt(2)).isEqualTo(-1);
    }

    @Test
    void aDerivedSurfaceKnowsItsPlaceInItsParent() {
        Window root = display.newWindow(4, 10, 1, 1);
        Window grandchild = root.derive(0, 0, 1, 2).derive(1, 1, 0, 0);

        grandchild.moveInParent(2, 3);

        assertThat(List.of(grandchild.rowInParent(), grandchild.colInParent())).containsExactly(2, 3);
        assertThat(List.of(root.rowInParent(), root.colInParent())).containsExactly(-1, -1);
    }

    @Test
    void repaintingLinesMendsThemAndSendsNoOthers() {
        windowWith("first", "second", "third").refresh();
        Window lower = withLines(display.newWindow(1, 4, 1, 10), "win");
        lower.refresh();
        terminal.write("\033[2;3H\033[41mnoise and more");

        lower.repaintLines(0, Integer.MAX_VALUE);
        lower.refresh();

        assertThat(screen()).containsExactly("first", "second    win", "third");
        assertThat(terminal.cell(1, 15).look()).isEqualTo(Terminals.lookOf(Style.PLAIN));
        assertThat(terminal.lastWrite()).doesNotContain("first", "third");
    }

    @Test
    void theScreenReadsBackAsItIsComposed() {
        open(1, 6);
        windowWith("漢字x").stage();
        Window over = display.newWindow(1, 2, 0, 1);
        over.print(0, 0, "a", RED);
        over.stage();

        assertThat(display.text(0)).isEqualTo(" a  x ");
        assertThat(display.styleAt(0, 1)).isEqualTo(RED);
        assertThat(List.of(display.cursorRow(), display.cursorCol())).containsExactly(0, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> display.text(1));
    }

    private static List<String> enclosedBy(Surface surface) {
        return IntStream.range(0, 4)
                .mapToObj(row -> IntStream.range(0, 8)
                        .mapToObj(col -> surface.encloses(row, col) ? "#" : ".")
                        .reduce("", String::concat))
                .toList();
    }
}
