package dev.offpad;

import static dev.offpad.Rect.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutTest extends OnTerminal {
    private static final Rect AREA = new Rect(2, 3, 11, 20);

    @Test
    void sharesDivideWhatFixedSizesLeave() {
        assertThat(AREA.splitRows(1, share(2), 0, share(1), 1))
                .extracting(Rect::rows)
                .containsExactly(1, 6, 0, 3, 1);
        assertThat(AREA.splitCols(5, 4)).containsExactly(new Rect(2, 3, 11, 5), new Rect(2, 8, 11, 4));
    }

    @Test
    void fixedSizesAreServedInOrderWhileRoomLasts() {
        assertThat(AREA.splitRows(8, share(1), 8, 8)).extracting(Rect::rows).containsExactly(8, 0, 3, 0);
    }

    @Test
    void anySplitWithAShareTilesItsArea() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            Rect whole = new Rect(0, -5, 1, round % 9 == 0 ? Integer.MAX_VALUE : random.nextInt(50));
            int[] sizes = random.ints(5, -1000, 1000)
                    .map(size -> size < 0 ? share(-size) : size % 20)
                    .toArray();
            sizes[random.nextInt(sizes.length)] = share(1);
            List<Rect> parts = whole.splitCols(sizes);

            assertThat(parts.stream().mapToLong(Rect::cols).sum()).isEqualTo(whole.cols());
            assertThat(parts.get(4).right()).isEqualTo(whole.right());
        }
    }

    @Test
    void aSizeThatCameOutNegativeIsNoShare() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AREA.splitRows(-1))
                .withMessageContaining("not -1");
        assertThatIllegalArgumentException().isThrownBy(() -> share(0));
    }

    @Test
    void insetsAndCentresStayInside() {
        assertThat(AREA.inset(1, 2)).isEqualTo(new Rect(3, 5, 9, 16));
        assertThat(AREA.inset(Integer.MAX_VALUE, 0)).isEqualTo(new Rect(7, 3, 0, 20));
        assertThat(AREA.centered(3, 100)).isEqualTo(new Rect(6, 3, 3, 20));
    }

    @Test
    void anIntersectionContainsTheCellsOfBoth() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            Rect other = new Rect(random.nextInt(-5, 20), random.nextInt(-5, 30), random.nextInt(9), random.nextInt(9));
            int row = other.top() + random.nextInt(-1, 9);
            int col = other.left() + random.nextInt(-1, 9);

            assertThat(AREA.intersect(other).contains(row, col))
                    .isEqualTo(AREA.contains(row, col) && other.contains(row, col));
        }
        assertThat(List.of(AREA.contains(2, 3), AREA.contains(12, 22))).containsOnly(true);
        assertThat(List.of(AREA.contains(13, 3), AREA.contains(2, 23))).containsOnly(false);
    }

    @Test
    void anEmptyWindowShowsNothingUntilItIsPlacedAgain() {
        Window window = display.newWindow(new Rect(1, 3, 0, 10));
        window.print(0, 0, "x");
        window.refresh();

        assertThat(screen()).isEmpty();
        assertThat(window.area()).isEqualTo(new Rect(0, 0, 0, 0));
        assertThat(window.encloses(1, 3)).isFalse();
        assertThat(window.duplicate().rows()).isZero();

        window.place(new Rect(1, 2, 2, 5));
        window.print(1, 0, "back");
        window.refresh();

        assertThat(screen()).containsExactly("", "", "  back");
    }

    @Test
    void theSubwindowsOfAnEmptyWindowShowNothingEither() {
        Window window = windowWith("abc");
        Window before = window.derive(1, 2, 0, 0);
        window.place(new Rect(0, 0, 3, 0));
        before.refresh();
        window.derive(0, 0, 0, 0).refresh();

        assertThat(screen()).isEmpty();
    }

    @Test
    void aPlacedWindowKeepsWhatFitsAndMayOverhang() {
        Window window = withLines(display.newWindow(new Rect(0, 0, 2, 8)), "abcdef", "gh");
        window.place(new Rect(0, 17, 1, 5));
        window.refresh();

        assertThat(screen()).containsExactly("                 abc");
        assertThat(linesOf(window)).containsExactly("abcde");
    }
}
