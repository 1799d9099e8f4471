package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;

class WindowTest extends OnTerminal {
    @Test
    void aSizeOfZeroReachesTheScreensEdge() {
        Window whole = display.newWindow(0, 0, 0, 0);
        Window corner = display.newWindow(0, 0, 2, 5);

        assertThat(List.of(whole.rows(), whole.cols(), corner.rows(), corner.cols()))
                .containsExactly(6, 20, 4, 15);
    }

    @Test
    void whatLiesOffTheScreenIsLeftOut() {
        withLines(display.newWindow(5, 10, 5, 17), "abcdef", "below").refresh();
        display.newWindow(2, 2, 100, 100).refresh();

        assertThat(screen()).last().isEqualTo("                 abc");
    }

    @Test
    void onlyChangedCellsAreCopiedUntilATouch() {
        Window back = windowWith("..........");
        back.stage();
        withLines(display.newWindow(1, 3, 0, 4), "TOP").stage();

        back.print(0, 0, "x");
        back.refresh();
        assertThat(screen()).containsExactly("x...TOP...");

        back.touchLines(0, 1);
        back.refresh();
        assertThat(screen()).containsExactly("x.........");
    }

    @Test
    void anUntouchedChangeIsNotCopied() {
        Window window = windowWith("one", "two");

        window.untouchLines(0, 1);
        assertThat(window.isTouched()).isTrue();
        window.refresh();

        assertThat(screen()).containsExactly("", "two");
        assertThat(window.isTouched()).isFalse();
    }

    @Test
    void closingLeavesTheImageAndWaitsForSubwindows() {
        Window parent = windowWith("stays");
        Window child = parent.derive(1, 1, 0, 0);
        parent.refresh();

        assertThatIllegalStateException().isThrownBy(parent::close).withMessageContaining("1 still open");
        child.close();
        parent.close();
        display.repaint();
        display.update();

        assertThat(screen()).containsExactly("stays");
    }

    @Test
    void aMoveOffTheScreenIsRefusedAndMovesNothing() {
        Window window = withLines(display.newWindow(2, 5, 0, 0), "here");
        window.moveTo(1, 15);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> window.moveTo(1, 16))
                .withMessage("2x5 cells at 1,16 do not fit a screen of 6x20");
        window.refresh();

        assertThat(screen()).containsExactly("", "               here");
    }

    @Test
    void aSubwindowIsPlacedOnTheScreenAndADerivedOneInItsParent() {
        Window parent = display.newWindow(4, 10, 1, 2);

        parent.subwindow(1, 3, 2, 4).print("s");
        parent.derive(1, 3, 2, 4).print("d");
        parent.refresh();

        assertThat(screen()).containsExactly("", "", "    s", "      d");
    }

    @Test
    void movingInTheParentShowsOtherCellsInTheSamePlaceAndTakesDescendantsAlong() {
        Window parent = windowWith("first", "", "    second");
        Window child = parent.derive(1, 8, 0, 0);
        Window grandchild = child.derive(1, 3, 0, 1);
        parent.untouch();
        child.refresh();

        child.moveInParent(2, 4);
        grandchild.print("XX");
        child.refresh();

        assertThat(screen()).containsExactly("sXXond");
    }

    @Test
    void aDuplicateHasTheSameSettingsAndItsOwnCells() {
        Window parent = windowWith("", " abcdef");
        Window original = parent.derive(2, 4, 1, 2);
        original.setBackground(ON_BLUE);
        original.setStyle(RED);
        original.setScrolling(true);
        original.moveCursor(1, 1);
        original.untouchLines(0, 1);

        Window copy = original.duplicate();

        assertThat(linesOf(copy)).containsExactly("bcde");
        assertThat(touchedLinesOf(copy)).containsExactly(1);
        assertThat(List.of(copy.top(), copy.left(), copy.style(), copy.background()))
                .containsExactly(1, 2, RED, ON_BLUE);
        copy.print("x\n");
        assertThat(linesOf(copy)).containsExactly(" x");
        assertThat(linesOf(original)).containsExactly("bcde");
    }

    @Test
    void syncUpTouchesTheChangedCellsOfEveryAncestor() {
        Window root = windowWith();
        Window child = root.derive(4, 10, 1, 1);
        Window grandchild = child.derive(2, 5, 1, 1);
        List.of(root, child, grandchild).forEach(Surface::untouch);

        grandchild.print(1, 0, "ab");
        assertThat(touchedLinesOf(root)).isEmpty();
        grandchild.syncUp();

        assertThat(touchedLinesOf(child)).containsExactly(2);
        assertThat(touchedLinesOf(root)).containsExactly(3);
    }

    @Test
    void withSyncOnEveryChangeReachesTheParent() {
        Window root = windowWith();
        Window child = root.derive(3, 5, 1, 1);
        child.untouch();
        root.refresh();
        child.setSync(true);

        child.print("a");
        child.horizontalLine(2, 0, 2);
        root.refresh();

        assertThat(screen()).containsExactly("", " a", "", " ──");
    }

    @Test
    void syncDownTouchesOnlyWhatLiesUnderTheWindow() {
        Window root = windowWith();
        Window child = root.derive(2, 5, 1, 10);
        List.of(root, child).forEach(Surface::untouch);
        root.print(1, 0, "beside");
        root.print(2, 9, "under");

        child.syncDown();

        assertThat(touchedLinesOf(child)).containsExactly(1);
    }

    @Test
    void syncCursorUpMovesEveryAncestorsCursor() {
        Window root = windowWith();
        Window child = root.derive(4, 10, 1, 2);
        Window grandchild = child.derive(2, 5, 1, 1);
        grandchild.moveCursor(1, 3);

        grandchild.syncCursorUp();

        assertThat(List.of(cursorOf(child), cursorOf(root))).containsExactly("2,4", "3,6");
    }

    @Test
    void anEchoRefreshesTheWindow() {
        display.newWindow(1, 5, 1, 1).echo('x');

        assertThat(screen()).containsExactly("", " x");
    }

    @Test
    void aResizeKeepsWhatFitsAndCutsDescendantsToFit() {
        Window window = withLines(display.newWindow(3, 8, 0, 0), "abcd日本", "efghij", "klmnop");
        Window child = window.derive(2, 4, 1, 3);

        window.resize(2, 5);
        assertThat(linesOf(window)).containsExactly("abcd", "efghi");
        assertThat(linesOf(child)).containsExactly("hi");
        assertThat(cursorOf(window)).isEqualTo("1,4");

        window.resize(4, 9);
        child.resize(2, 6);
        child.print(1, 0, "new");
        window.refresh();
        assertThat(screen()).containsExactly("abcd", "efghi", "   new");
    }

    @Test
    void aWindowScrollsToItsNewBottomAfterAResize() {
        Window window = display.newWindow(2, 8, 0, 0);
        window.setScrolling(true);

        window.resize(3, 8);
        window.print("1\n2\n3\n4");

        assertThat(linesOf(window)).containsExactly("2", "3", "4");
    }

    @Test
    void theCopyOfASubwindowGrowsInItsOwnBackground() {
        Window child = windowWith().derive(2, 2, 0, 0);
        child.setBackground(ON_BLUE);
        Window copy = child.duplicate();

        copy.resize(3, 3);

        assertThat(copy.styleAt(0, 2)).isEqualTo(ON_BLUE);
        assertThat(copy.styleAt(2, 0)).isEqualTo(ON_BLUE);
    }

    @Test
    void viewsNestToAnyDepth() {
        Window outer = windowWith().derive(1, 5, 0, 0);
        Window inner = outer;
        for (int depth = 0; depth < 20_000; depth++) {
            inner = inner.derive(0, 0, 0, 0);
        }

        outer.moveInParent(2, 2);
        inner.print("deep");
        inner.refresh();

        assertThat(screen()).containsExactly("deep");
    }
}
