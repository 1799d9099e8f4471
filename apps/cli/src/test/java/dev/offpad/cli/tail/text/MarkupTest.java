package dev.offpad.cli.tail.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Attribute;
import dev.offpad.Style;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MarkupTest {
    @Test
    void whatChangesNoTextIsDropped() {
        assertThat(text("\033[31mFAIL\033[m\017")).isEqualTo("FAIL");
        assertThat(text("\033[?25l\033[1Gadded\033[?25h\033[0J")).isEqualTo("added");
        assertThat(text("\033[?2004h\033=\033)0\033[2 q\033[>4;2m\033[6n\033]0;title\007$ ls"))
                .isEqualTo("$ ls");
    }

    @Test
    void aLinkIsItsLabel() {
        assertThat(text("see \033]8;;file:///é\033\\this\033]8;;\033\\ and \033]8;id=1;x\007that\033]8;;\007"))
                .isEqualTo("see this and that");
    }

    @Test
    void whatCouldHideOtherLinesOrIsUnknownStaysToBeSeen() {
        for (String sequence : List.of(
                "[2J",
                "[1J",
                "[A",
                "[3F",
                "[H",
                "[2M",
                "[?1049h",
                "[?25;047h",
                "c",
                "M",
                "]52;c;eA==\007",
                "]8;;open",
                "Pq")) {
            assertThat(text("a\033" + sequence + "b")).isEqualTo("a\033" + sequence + "b");
        }
    }

    @Test
    void strikingOverMakesBoldAndUnderline() {
        Style bold = Style.PLAIN.with(Attribute.BOLD);
        Line line = Markup.read("N\bNA\bA _\bx上\b\b上😀\b😀", true);

        assertThat(line.text()).isEqualTo("NA x上😀");
        assertThat(line.runs())
                .containsExactly(
                        new Line.Run(0, bold),
                        new Line.Run(2, Style.PLAIN),
                        new Line.Run(3, Style.PLAIN.with(Attribute.UNDERLINE)),
                        new Line.Run(4, bold));
    }

    @Test
    void goingBackWritesOverTheText() {
        assertThat(text("wait |\b/\b-\bdone")).isEqualTo("wait done");
        assertThat(text("at 10%\b\b\b20%\033[3D35%")).isEqualTo("at 35%");
        assertThat(text("\b\btypo\b\b\033[K")).isEqualTo("ty");
    }

    @Test
    void aLineThatStartsAgainIsItsLastStateWithText() {
        for (String back : List.of("\r", "\r\033[K", "\033[2K\033[G", "\033[0G", "\033[1000D")) {
            assertThat(text("downloading 99%" + back + "done" + back)).isEqualTo("done");
        }
    }

    @Test
    void aMoveToTheRightIsSpaceAndLosesNoText() {
        assertThat(text("a\033[3Cb")).isEqualTo("a   b");
        assertThat(text("start\033[9G[ OK ]")).isEqualTo("start   [ OK ]");
        assertThat(text("a long name\033[9G[ OK ]")).isEqualTo("a long name [ OK ]");
        assertThat(text("a\033[999999999Cb")).hasSize(258);
    }

    @Test
    void aSequenceThatIsSplitWaitsForItsRest() {
        String whole = "a\033]8;;x\033\\b\033[?25lc\033(Bd";
        for (int split = 0; split <= whole.length(); split++) {
            Line first = Markup.read(whole.substring(0, split), false);

            assertThat(first.text() + text(whole.substring(split - first.undecoded())))
                    .isEqualTo("abcd");
        }
    }

    @Test
    void anyMarkupGivesWholeCharactersAndRunsInOrder() {
        String[] pieces = {
            "a",
            "_",
            " ",
            "\t",
            "上",
            "😀",
            "\u0301",
            "\b",
            "\b",
            "\r",
            "\033",
            "[",
            "]8;",
            "\007",
            "\033[2C",
            "\033[2D",
            "\033[5G",
            "\033[K",
            "\033[31m",
            "?",
            "h"
        };
        Random random = new Random(9);
        for (int round = 0; round < 5000; round++) {
            String raw = random.ints(round % 60, 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            Line line = Markup.read(raw, random.nextBoolean());

            assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(line.text()))
                    .isTrue();
            assertThat(line.text()).doesNotContain("\r", "\b");
            assertThat(line.runs().stream().map(Line.Run::start).toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
        assertThat(text("\033[999C".repeat(5000))).hasSizeLessThan(10_000);
    }

    private static String text(String raw) {
        return Markup.read(raw, true).text();
    }
}
