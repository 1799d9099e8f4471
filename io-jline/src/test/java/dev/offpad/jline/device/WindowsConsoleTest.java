package dev.offpad.jline.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be tested of the Windows console without one. */
class WindowsConsoleTest {
    /** ␛ stands for ESC. Held are 2 for the left Alt, 8 for Ctrl, 9 for AltGr and 16 for Shift. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 0x41 | 0x61 | 0  | a
            false | 0x41 | 0x61 | 0  | ''
            true  | 0x41 | 0x61 | 2  | ␛a
            true  | 0x51 | 0x40 | 9  | @
            true  | 0x10 | 0    | 16 | ''
            true  | 0x09 | 0x09 | 16 | ␛[Z
            true  | 0x26 | 0    | 8  | ␛[1;5A
            true  | 0x22 | 0    | 0  | ␛[6;1~
            true  | 0x2e | 0    | 16 | ␛[3;2~
            true  | 0x7b | 0    | 0  | ␛[24;1~
            true  | 0    | 0x1b | 0  | ␛
            false | 0x12 | 0xe9 | 0  | é
            """)
    void aKeyBecomesWhatATerminalSends(boolean down, int key, int typed, int held, String sent) {
        assertThat(ConsoleKeys.sequence(down, key, (char) typed, held)).isEqualTo(sent.replace('␛', '\033'));
    }

    @ParameterizedTest
    @CsvSource({"0x20, 0x20, 8", "0x32, 0, 24", "0, 0, 0"})
    void ctrlSpaceIsNulHoweverTheConsoleSendsIt(int key, int typed, int held) {
        assertThat(ConsoleKeys.sequence(true, key, (char) typed, held)).isEqualTo("\0");
    }

    @Test
    void aClassicConsoleGetsNoPartOfASequenceThatItLacks() {
        String sent = "\033[?69$p\0337\033[>5ua\033[2;3H\033]2;$1\007\033[1 q\033[31m$0\033[c\033[K";

        assertThat(ClassicConsole.onlyBasicSequences(sent)).isEqualTo("a\033[2;3H\033[31m$0\033[K");
    }

    @Test
    void coloursBecomeAttributes() {
        ClassicPen pen = new ClassicPen(0x07);

        pen.apply(new int[] {1, 91, 44});
        assertThat(pen.attributes()).isEqualTo(0x1c);
        pen.apply(new int[] {7, 39, 38, 5, 0});
        assertThat(pen.attributes()).isEqualTo(0x71);
        pen.apply(new int[] {0});
        assertThat(pen.attributes()).isEqualTo(0x07);
    }
}
