package dev.offpad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScrollbackTest extends OnTerminal {
    private Scrollback log = display.newScrollback(1);

    @BeforeEach
    void openThreeRowsOfTwelve() {
        open(3, 12);
        log = display.newScrollback(10);
    }

    @Test
    void linesWrapAtWordsAndWhereTheyMust() {
        open(8, 12);
        log = display.newScrollback(10);

        log.append("the quick brown fox   \n  abcdefghijklmn\nok 接続しました。切断\n\nend");

        assertThat(shown())
                .containsExactly("the quick", "brown fox", "  abcdefghij", "klmn", "ok 接続しま", "した。切断", "", "end");
    }

    @Test
    void aCharacterWiderThanTheAreaIsAnEllipsis() {
        log.appendLine("a漢b");

        log.stage(new Rect(0, 0, 3, 1));
        display.update();

        assertThat(screen()).containsExactly("a", "…", "b");
    }

    @Test
    void aClusterOfThreeColumnsIsNeverSplitBetweenRows() {
        String cluster = "क्षि";
        log.appendLine("x".repeat(10) + cluster + "y");

        log.stage(display.area());

        assertThat(Text.width(cluster)).isEqualTo(3);
        assertThat(List.of(display.text(0), display.text(1))).containsExactly("xxxxxxxxxx  ", cluster + "y        ");
    }

    @Test
    void cutLinesPanAsFarAsTheWidestReaches() {
        log.setWrapping(false);
        log.append("0123456789abcdef\n漢字漢字漢字漢\n");
        assertThat(shown()).containsExactly("0123456789ab", "漢字漢字漢字");

        log.pan(1);
        assertThat(shown()).containsExactly("123456789abc", " 字漢字漢字");
        log.pan(Integer.MAX_VALUE);
        assertThat(shown()).containsExactly("456789abcdef", "漢字漢字漢");
        log.pan(Integer.MIN_VALUE);
        assertThat(shown()).startsWith("0123456789ab");
    }

    @Test
    void theReadersPlaceHoldsUntilItsLineGoes() {
        appendNumbers(0, 8);
        shown();
        log.scroll(-2);
        appendNumbers(8, 13);
        assertThat(shown()).containsExactly("3", "4", "5");

        appendNumbers(13, 15);
        assertThat(shown()).containsExactly("5", "6", "7");

        log.scroll(Integer.MAX_VALUE);
        appendNumbers(15, 16);
        assertThat(shown()).containsExactly("13", "14", "15");
        assertThat(log.isFollowing()).isTrue();
    }

    @Test
    void theReadersWordStaysInTheTopRowAtEveryWidth() {
        log.append("one two three four five six seven eight nine\na\nb\nc\n");
        log.scrollTo(0);
        log.scroll(2);
        assertThat(shown()).startsWith("five six");

        terminal.resize(3, 25);
        display.resize(3, 25);
        assertThat(shown()).startsWith("one two three four five");
        terminal.resize(3, 12);
        display.resize(3, 12);
        assertThat(shown()).startsWith("five six");
    }

    @Test
    void aFollowedLineCostsAScrollAndItsText() {
        appendNumbers(1_000_000, 1_000_003);
        shown();

        log.appendLine("new");
        shown();

        assertThat(terminal.lastWrite()).contains("new").doesNotContain("1000");
    }

    @Test
    void anUnfinishedLineShowsWhatIsSureOfIt() throws IOException {
        OutputStream out = log.outputStream();
        byte[] bytes = "a\033[31m漢\r\nb".getBytes(UTF_8);
        for (int next = 0; next < bytes.length - 1; next++) {
            out.write(bytes[next]);
            assertThat(shown()).containsExactly(next < 8 ? "a" : "a漢");
        }
        out.write('b');

        assertThat(shown()).containsExactly("a漢", "b");
        assertThat(terminal.cell(1, 0).look()).isEqualTo(Terminals.lookOf(RED));
        assertThat(log.endLine()).isOne();
        out.close();
        assertThat(log.text(1)).isEqualTo("b");
    }

    @Test
    void nothingButColoursLineEndsAndTabsActs() throws IOException {
        log.append("漢\tb\033[2J\033]0;t\007\rc\b\u009b\ud800d\r\033[m\033[K\n");
        log.append("\033[1m\t\r\n", RED);
        log.outputStream().write(new byte[] {'e', -1, -2, (byte) 0xe6, 0, '\n'});

        assertThat(kept())
                .containsExactly("漢      b^[[2J^[]0;t^G^Mc^H\ufffd\ufffdd", "^[[1m   ", "e\ufffd\ufffd\ufffd^@");
    }

    @Test
    void whatPassesTheLimitOfALineStartsTheNext() {
        String full = "x".repeat(Scrollback.MAX_LINE_BYTES);

        log.append(full + "\r\n" + full + "y\n" + full.substring(2) + "漢\n" + "\t".repeat(full.length()) + "\n");

        assertThat(kept()).containsExactly(full, full, "y", full.substring(2), "漢", " ".repeat(8 * full.length()));
    }

    @Test
    void aLimitInBytesCountsLineEndsAndKeepsTheNewestLine() {
        log = display.newScrollback(100, 10);

        log.append("1111\n2222\n3333\n");
        assertThat(kept()).containsExactly("2222", "3333");
        assertThat(log.text(0)).isEmpty();
        log.appendLine("more than ten bytes");
        assertThat(kept()).containsExactly("more than ten bytes");
    }

    @Test
    void itComesBackFromUnderAWindowAndLeavesTheCursor() {
        log.appendLine("log");
        shown();
        windowWith("window").refresh();

        assertThat(shown()).containsExactly("log");
        assertThat(terminal.cursorCol()).isEqualTo(6);
    }

    @Test
    void misuseIsRefusedButALateAppendIsNot() {
        assertThatIllegalArgumentException().isThrownBy(() -> display.newScrollback(0));
        assertThatIllegalArgumentException().isThrownBy(() -> display.newScrollback(1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> log.stage(new Rect(1, 0, 3, 12)));
        assertThatIllegalArgumentException().isThrownBy(() -> log.text(0));
        log.stage(new Rect(9, 9, 0, 0));

        display.close();
        log.appendLine("late");

        assertThatIOException().isThrownBy(() -> log.outputStream().write('x'));
        assertThatIllegalStateException().isThrownBy(() -> log.scroll(1));
    }

    private void appendNumbers(int from, int to) {
        IntStream.range(from, to).forEach(number -> log.appendLine(Integer.toString(number)));
    }

    private List<String> shown() {
        log.stage(display.area());
        display.update();
        return screen();
    }

    private List<String> kept() {
        return LongStream.range(log.firstLine(), log.endLine())
                .mapToObj(log::text)
                .toList();
    }
}
