package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClippedPrintingTest extends OnTerminal {
    @ParameterizedTest
    @CsvSource({
        "abcde,  5, .abcde.., .abcde..",
        "abcdef, 5, .abcd….., .…cdef..",
        "abcdef, 1, .…......, .…......",
        "abcdef, 0, ........, ........",
        "'',     5, ........, ........",
        "漢字漢字, 4, .漢…...., .…字....",
        "漢,      1, .…......, .…......",
        "e\u0301e\u0301e\u0301, 2, .e\u0301…....., .…e\u0301.....",
        "\u0301ab, 2, .ab....., .ab.....",
        "aक्षिb, 5, .aक्षिb.., .aक्षिb..",
        "aक्षिb, 4, .a…....., .…b.....",
        "0123456789, 2147483647, .012345…, .…456789"
    })
    void textThatIsTooLongLosesOneEndToAnEllipsis(String text, int width, String keptStart, String keptEnd) {
        Pad pad = withLines(display.newPad(3, 8), "........", "........");

        int taken = pad.printClipped(0, 1, width, text, RED);
        int takenAtStart = pad.printClippedAtStart(1, 1, width, text, RED);

        assertThat(linesOf(pad)).containsExactly(keptStart, keptEnd);
        assertThat(taken).isEqualTo(takenAtStart).isEqualTo(Text.width(keptStart.replace(".", "")));
    }

    @Test
    void controlsShowAndMoveNothing() {
        Pad pad = display.newPad(2, 20);

        pad.printClipped(0, 0, 20, "a\r\n\u0301\t\b\033[m\u007f\u009b", RED);
        pad.printClipped(1, 0, 3, "a\nb", RED);

        assertThat(linesOf(pad)).containsExactly("a^M^J^I^H^[[m^?\ufffd", "a…");
    }

    @Test
    void theLastCellScrollsNothingAndTheCursorAndStyleStay() {
        Pad pad = withLines(display.newPad(2, 4), "to");
        pad.setScrolling(true);

        pad.printClipped(1, 0, 4, "full", RED);
        pad.print("p");

        assertThat(linesOf(pad)).containsExactly("top", "full");
        assertThat(pad.styleAt(1, 3)).isEqualTo(RED);
        assertThat(pad.styleAt(0, 2)).isEqualTo(Style.PLAIN);
        pad.scroll(1);
        assertThat(linesOf(pad)).containsExactly("full");
    }

    @Test
    void aNegativeWidthOrACellOutsideIsRefused() {
        Pad pad = display.newPad(2, 4);

        assertThatIllegalArgumentException().isThrownBy(() -> pad.printClipped(0, 0, -1, "a", RED));
        assertThatIllegalArgumentException().isThrownBy(() -> pad.printClipped(0, 4, 1, "a", RED));
    }

    @Test
    void itMakesNoGarbage() {
        Pad pad = display.newPad(2, 12);

        assertThat(Garbage.of(2000, () -> {
                    pad.printClipped(0, 0, 12, "e\u0301\t漢字 and more than fits", RED);
                    pad.printClippedAtStart(1, 0, 12, "more than fits and e\u0301\t漢字", RED);
                }))
                .isZero();
    }
}
