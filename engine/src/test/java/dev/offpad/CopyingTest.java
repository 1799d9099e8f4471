package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class CopyingTest extends OnTerminal {
    @Test
    void anOverlayLeavesOutSpacesAndOverwritingDoesNot() {
        Window under = windowWith("........", "........", "........");
        Window over = withLines(display.newWindow(2, 4, 1, 2), "a b");

        over.overlay(under);
        assertThat(linesOf(under)).containsExactly("........", "..a.b...", "........");
        over.overwrite(under);
        assertThat(linesOf(under)).containsExactly("........", "..a b ..", "..    ..");
    }

    @Test
    void aLargerSourceGivesThePartThatOverlaps() {
        Window small = display.newWindow(1, 3, 1, 2);

        windowWith("0123456", "abcdefg").overwrite(small);

        assertThat(linesOf(small)).containsExactly("cde");
    }

    @Test
    void onlyAnOverlayTakesOnTheTargetsBackground() {
        Pad source = display.newPad(1, 1);
        source.print(0, 0, "a", RED);
        Pad target = display.newPad(1, 2);
        target.setBackground(ON_BLUE);

        source.copyTo(target, 0, 0, 0, 0, 0, 0, true);
        source.copyTo(target, 0, 0, 0, 1, 0, 1, false);

        assertThat(target.styleAt(0, 0)).isEqualTo(RED.withBackground(Color.BLUE));
        assertThat(target.styleAt(0, 1)).isEqualTo(RED);
    }

    @Test
    void viewsOfTheSameCellsCopyAsIfTheSourceWereReadFirst() {
        Pad pad = withLines(display.newPad(4, 6), "abc", "def", "ghi");

        pad.copyTo(pad.subpad(0, 0, 1, 1), 0, 0, 0, 0, 2, 2, false);
        assertThat(linesOf(pad)).containsExactly("abc", "dabc", "gdef", " ghi");
        pad.copyTo(pad, 1, 1, 0, 0, 2, 2, false);
        assertThat(linesOf(pad)).containsExactly("abc", "defc", "ghif", " ghi");
    }

    @Test
    void halvesOfWideCharactersAtAnEdgeBecomeSpaces() {
        Pad source = withLines(display.newPad(1, 8), "漢字漢");
        Pad target = withLines(display.newPad(2, 8), "日本語", "......");

        source.copyTo(target, 0, 1, 0, 1, 0, 4, false);
        source.copyTo(target, 0, 1, 1, 1, 1, 4, true);

        assertThat(linesOf(target)).containsExactly("  字", "..字..");
    }

    @Test
    void aChangeTouchesTheRectanglesLinesAndNoChangeNone() {
        Window source = windowWith("a");
        Window target = windowWith();
        target.untouch();

        source.copyTo(target, 1, 0, 0, 0, 3, 3, false);
        assertThat(touchedLinesOf(target)).isEmpty();
        source.copyTo(target, 0, 0, 1, 0, 2, 3, false);
        assertThat(touchedLinesOf(target)).containsExactly(1, 2);
    }

    @Test
    void aHugePadCostsItsWrittenRows() {
        Pad pad = display.newPad(Integer.MAX_VALUE, 10);
        pad.print(1_000_000_000, 0, "far");

        pad.copyTo(pad, 0, 0, 1, 0, Integer.MAX_VALUE - 1, 9, false);

        assertThat(pad.text(1_000_000_000)).isBlank();
        assertThat(pad.text(1_000_000_001)).startsWith("far");
        assertThat(display.offHeapBytes()).isLessThan(10_000_000);
    }

    @Test
    void whatDoesNotFitIsRefused() {
        Window window = display.newWindow(2, 2, 0, 0);
        Window apart = display.newWindow(3, 3, 0, 2);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> window.overlay(apart))
                .withMessage("2x2 cells at 0,0 and 3x3 cells at 0,2 do not overlap");
        assertThatIllegalArgumentException().isThrownBy(() -> window.copyTo(apart, 0, 0, 0, 0, 2, 1, false));
        assertThatIllegalArgumentException().isThrownBy(() -> apart.copyTo(window, 0, 0, 0, 0, 1, 2, false));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> window.copyTo(apart, Integer.MIN_VALUE, 0, 0, 0, 1, 1, false));
        try (Display other = Display.on(OutputStream.nullOutputStream(), 2, 2, Terminals.CAPABLE)) {
            assertThatIllegalArgumentException().isThrownBy(() -> window.overwrite(other.newPad(2, 2)));
        }
    }

    @Test
    void copyingMakesNoGarbage() {
        Window letters = windowWith("a b 漢");
        Window dots = windowWith(".......");
        Window target = windowWith();

        assertThat(Garbage.of(2000, () -> {
                    dots.overwrite(target);
                    letters.overlay(target);
                }))
                .isZero();
    }
}
