package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SgrTest extends OnTerminal {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                    | default on default []
            1;0                   | default on default []
            1;                    | default on default []
            01;32                 | palette 2 on default [BOLD]
            39;97;104             | palette 15 on palette 12 []
            1;2;3;4;7;9           | palette 1 on default [BOLD, DIM, ITALIC, UNDERLINE, REVERSE, STRIKETHROUGH]
            1;2;3;4;7;9;22;23;24;27;29 | palette 1 on default []
            5;8                   | palette 1 on default []
            4:3                   | palette 1 on default [UNDERLINE] CURLY
            4;4:0                 | palette 1 on default []
            4;0                   | default on default []
            38;5;200;1            | palette 200 on default [BOLD]
            48:5:200;1            | palette 1 on palette 200 [BOLD]
            38;2;1;2;3;48;2;4;5;6 | '#010203 on #040506 []'
            38:2:1:2:3            | '#010203 on default []'
            38:2::1:2:3;42;49     | '#010203 on default []'
            58;2;1;2;3;4          | palette 1 on default [UNDERLINE] underline #010203
            38;5;256              | palette 1 on default []
            38;2;1;2;99999999999  | palette 1 on default []
            38;2;1                | palette 1 on default []
            38                    | palette 1 on default []
            """)
    void aSequenceChangesARedStyle(String parameters, String expected) {
        String text = "a\033[" + parameters + "mb";

        assertThat(Text.sgrEnd(text, 1, text.length())).isEqualTo(text.length() - 1);
        assertThat(RED.withSgr(text, 1, text.length() - 1)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "a, 0", "~, -1", "~[3;, -1", "~(, -1", "~[K, 3", "~(B, 3", "~[2J, 0", "~[>4m, 0", "~]0;, 0"})
    void onlyColoursAndWhatComesWithThemAreSequences(String text, int end) {
        assertThat(Text.sgrEnd(text.replace('~', '\033'), 0, text.length())).isEqualTo(end);
    }

    @Test
    void whatIsNoWholeSequenceIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> RED.withSgr("\033[1mx", 0, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> RED.withSgr("\033[1m", 0, 0));
    }

    @Test
    void coloursLieOverTheCurrentStyleUntilTheCallEnds() {
        Pad pad = display.newPad(1, 20);
        pad.setBackground(ON_BLUE);
        pad.setStyle(RED);
        Style base = RED.withBackground(Color.BLUE);

        pad.printAnsi("a\033[1;32m\033[Kb\033(B\033[mc\033[2J\033[4m\033[");
        pad.print("d");

        assertThat(linesOf(pad)).containsExactly("abc^[[2J^[[d");
        assertThat(pad.styleAt(0, 1)).isEqualTo(base.withForeground(Color.GREEN).with(Attribute.BOLD));
        assertThat(pad.styleAt(0, 0))
                .isEqualTo(pad.styleAt(0, 2))
                .isEqualTo(pad.styleAt(0, 11))
                .isEqualTo(base);
    }

    @Test
    void textStopsAfterTheLastCell() {
        Pad pad = display.newPad(1, 3);

        assertThat(pad.printAnsi("abc\033[31md")).isFalse();

        assertThat(linesOf(pad)).containsExactly("abc");
    }

    @Test
    void printingMakesNoGarbage() {
        Pad pad = display.newPad(2, 20);
        pad.setScrolling(true);

        assertThat(Garbage.of(2000, () -> pad.printAnsi("\033[1;38;2;1;2;3mone\033[0m two\n")))
                .isZero();
    }
}
