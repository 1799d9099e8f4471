package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes of typical frames. That they give the right screen is for {@link AgainstPlainModelTest} to show. */
class EncodingTest extends OnTerminal {
    private static final String[] LOG = IntStream.range(0, 12)
            .mapToObj(seed -> new Random(seed)
                    .ints(38, 'a', 'z')
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString())
            .toArray(String[]::new);

    EncodingTest() {
        openQuietly(Terminals.CAPABLE);
    }

    @Test
    void aFollowedLogCostsALineFeedAndItsNewLine() {
        Pad pad = withLines(display.newPad(12, 40), LOG);
        Rect area = new Rect(0, 0, 5, 40);
        pad.refresh(0, 0, area);
        pad.refresh(1, 0, area);

        pad.refresh(2, 0, area);

        assertThat(lastFrame()).isEqualTo("␍␊" + LOG[6]);
    }

    @Test
    void linesThatWereRedrawnElsewhereAreFoundByTheirHashes() {
        Window window = windowWith(LOG[0], LOG[1], LOG[2], LOG[3], LOG[4], LOG[5]);
        window.refresh();

        withLines(window, LOG[0], LOG[4], LOG[1], LOG[2], LOG[3], LOG[5]).refresh();

        assertThat(lastFrame()).isEqualTo("␛[2;5r␛[2H␛M" + LOG[4]);
    }

    @Test
    void repeatedAndBlankLinesMoveAlongWithTheRest() {
        Window window = windowWith(LOG[0], LOG[1], "", LOG[1], "", LOG[1]);
        window.refresh();

        window.erase();
        withLines(window, LOG[1], "", LOG[1], "", LOG[1], LOG[2]).refresh();

        assertThat(lastFrame()).isEqualTo("␍␊" + LOG[2]);
    }

    @Test
    void nothingScrollsWhereRewritingIsShorter() {
        Pad pad = withLines(display.newPad(3, 40), "1" + LOG[0], "2" + LOG[0], "3" + LOG[0]);
        pad.refresh(0, 0, new Rect(0, 0, 2, 40));

        pad.refresh(1, 0, new Rect(0, 0, 2, 40));

        assertThat(lastFrame()).isEqualTo("␍3␛M␈2");
    }

    @Test
    void panningDeletesAndInsertsCharacters() {
        Pad pad = withLines(display.newPad(1, 80), LOG[0] + LOG[1]);
        pad.refresh(0, 0, display.area());

        pad.refresh(0, 7, display.area());
        assertThat(lastFrame()).isEqualTo("␍␛[7P␛[33C" + LOG[1].substring(2, 9));

        pad.refresh(0, 0, display.area());
        assertThat(lastFrame()).isEqualTo("␍␛[7@" + LOG[0].substring(0, 7));
    }

    @Test
    void aViewThatIsRedrawnFarToOneSideIsShiftedThere() {
        Window window = windowWith(LOG[0], LOG[1]);
        window.refresh();

        window.erase();
        withLines(window, LOG[0].substring(11), LOG[1].substring(11)).refresh();

        assertThat(lastFrame()).isEqualTo("␍␛M␛[11P␊␛[11P");
    }

    @Test
    void linesThatMovedAreFoundThoughTheirNumbersStayed() {
        Window window = windowWith("1 " + LOG[0], "2 " + LOG[1], "3 " + LOG[2], "4 " + LOG[3]);
        window.refresh();

        withLines(window, "1 " + LOG[1], "2 " + LOG[2], "3 " + LOG[3], "4 " + LOG[4])
                .refresh();

        assertThat(lastFrame()).doesNotContain(LOG[1], LOG[2], LOG[3]).contains(LOG[4]);
    }

    @Test
    void repeatedLinesWithNumbersBesideThemMoveInOneScrollWithTheRest() {
        Window window = windowWith();
        int[] lines = {0, 1, 1, 2, 2, 3, 4};
        for (int frame = 0; frame < 2; frame++) {
            for (int row = 0; row < 6; row++) {
                window.print(row, 0, row + " " + LOG[lines[row + frame]].substring(1));
            }
            window.refresh();
        }

        assertThat(lastFrame()).doesNotContain("r␛").hasSizeLessThan(75);
    }

    @Test
    void aHighlightedBarStaysWhileLinesPassThroughIt() {
        open(11, 160);
        Window window = display.newWindow(0, 0, 0, 0);
        for (int first = 0; first < 2; first++) {
            window.erase();
            for (int row = 0; row < 11; row++) {
                window.print(row, 0, LOG[first + row]);
            }
            window.restyle(5, 0, 160, Style.PLAIN.with(Attribute.REVERSE));
            window.refresh();
        }

        assertThat(lastFrame()).contains("␛[1;5r", "␛[7H␛[M", LOG[5], LOG[11]).doesNotContain("    ", LOG[7]);
    }

    @Test
    void twoRedrawnPanesAreFoundAndScrolledEachTheirOwnWay() {
        Window window = windowWith();
        for (int frame = 0; frame < 2; frame++) {
            for (int row = 0; row < 6; row++) {
                window.print(row, 0, LOG[row + frame].substring(0, 16) + LOG[row + 6 - frame].substring(16));
            }
            window.refresh();
        }

        assertThat(lastFrame()).contains("␛[?69h").doesNotContain(LOG[2].substring(0, 16), LOG[8].substring(16));
    }

    @Test
    void aLongGapIsDeletedAndInsertedWhereItCanBeNeitherErasedNorRepeated() {
        openQuietly(Capabilities.of(ColorDepth.RGB, Feature.SHIFTING));
        Window window = windowWith(LOG[0]);
        window.refresh();

        withLines(window, " ".repeat(30)).refresh();

        assertThat(lastFrame()).isEqualTo("␍␛[30P␛[30@");
    }

    @Test
    void aPaneScrollsAloneBetweenMargins() {
        withLines(display.newPad(12, 40), LOG).stage(6, 0, new Rect(0, 20, 6, 20));
        Pad pane = withLines(display.newPad(12, 40), LOG);
        pane.refresh(0, 0, new Rect(0, 0, 6, 20));

        pane.refresh(1, 0, new Rect(0, 0, 6, 20));

        assertThat(lastFrame()).isEqualTo("␛[?69h␛[1;20s␛[S␛[1;40s␛[6H" + LOG[6].substring(0, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "0123456789abcdefghij, 0123456789abcdefghiJ, '␈J'",
        "0123456789abcdefghij, 0X2X456789abcdefgXij, '␍0X2X␛[13CX'",
        "0123456789abcdefghij, 01, '␍01␛[K'",
        "0123456789abcdefghij, ====================, '␍=␛[19b'",
        "0123456789abcdefghij, 0                  j, '␍0␛[18X'"
    })
    void aChangedLineTakesTheShortestSequences(String before, String after, String expected) {
        Window window = windowWith(before);
        window.refresh();

        window.erase();
        withLines(window, after).refresh();

        assertThat(lastFrame()).isEqualTo(expected);
    }

    @Test
    void onlyTheAttributesAndColoursThatChangeAreSent() {
        Window window = windowWith();
        Style boldRed = RED.with(Attribute.BOLD);

        window.print(0, 0, "a", boldRed);
        window.print(0, 1, "b", boldRed.withBackground(Color.palette(200)));
        window.print(0, 2, "c", RED.withBackground(Color.palette(200)));
        window.print(0, 3, "d", Style.PLAIN.with(Attribute.ITALIC));
        window.print(0, 4, " e", Style.PLAIN.withForeground(Color.rgb(0x0a0b0c)));
        window.print(0, 6, "f");
        window.refresh();

        assertThat(lastFrame()).isEqualTo("␛[1;31ma␛[48;5;200mb␛[22mc␛[0;3md␛[0;38;2;10;11;12m e␛[mf");
    }

    @ParameterizedTest
    @CsvSource({"RGB, ␛[38;2;250;10;10mx", "PALETTE_256, ␛[38;5;196mx", "PALETTE_16, ␛[91mx", "NONE, x"})
    void aColourDegradesToTheNearestThatTheTerminalHas(ColorDepth depth, String expected) {
        openQuietly(Terminals.CAPABLE.withColorDepth(depth));
        Window window = windowWith();

        window.print(0, 0, "x", Style.PLAIN.withForeground(Color.rgb(250, 10, 10)));
        window.refresh();

        assertThat(lastFrame()).isEqualTo(expected);
    }

    @Test
    void aFrameIsBracketedWhereOutputCanBeSynchronized() {
        openQuietly(Terminals.CAPABLE.with(Feature.SYNCHRONIZED_OUTPUT));

        windowWith("x").refresh();

        assertThat(lastFrame()).isEqualTo("␛[?2026hx␛[?2026l");
    }

    private void openQuietly(Capabilities capabilities) {
        open(6, 40, capabilities);
        display.setCursorVisible(false);
        display.update();
    }

    private String lastFrame() {
        return terminal.lastWrite()
                .replace("\\e", "␛")
                .replace("\\r", "␍")
                .replace("\\n", "␊")
                .replace("\\b", "␈");
    }
}
