package dev.offpad.lanterna.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
    @Test
    void linesEndOnceAndNoControlActs() {
        assertThat(Printable.lines("")).isEqualTo("\r\n");
        assertThat(Printable.lines("a\tb\r\n\nc\n")).isEqualTo("a\tb\r\n\r\nc\r\n");
        assertThat(Printable.lines("\033[31m\r\b\177\u009b\u202e\ud800🙂"))
                .isEqualTo("^[[31m^M^H^?\ufffd\ufffd\ufffd🙂\r\n");
    }

    @Test
    void capturedOutputKeepsItsColoursOnly() {
        assertThat(Printable.output("\033[1;38:5:9mred\033[2J\033[>4m\033["))
                .isEqualTo("\033[1;38:5:9mred^[[2J^[[>4m^[[\r\n\033[m");
    }

    @Test
    void theColoursOfGrepAndTputLeaveNoMarks() {
        assertThat(Printable.output("\033[01;31m\033[Kfound\033[m\033[K b\033(B\033[m\n"))
                .isEqualTo("\033[01;31mfound\033[m b\033[m\r\n\033[m");
    }

    @Test
    void aTitleCannotEndItsSequence() {
        assertThat(Printable.title("a\007\033\\\u009c\n")).isEqualTo("a^G^[\\\ufffd^J");
        assertThat(Printable.title("🙂".repeat(999))).isEqualTo("🙂".repeat(Printable.MAX_TITLE_LENGTH));
    }
}
