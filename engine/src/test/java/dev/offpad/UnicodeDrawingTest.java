package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.testing.ModelTerminal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnicodeDrawingTest extends OnTerminal {
    private final Window window = display.newWindow(2, 6, 0, 0);

    @ParameterizedTest
    @ValueSource(strings = {"e\u0301\u0323", "🇩🇪", "👍🏽", "👨‍👩‍👧", "❤️", "1️⃣", "\u1112\u1161\u11ab", "\u06001"})
    void aClusterIsOneCellHoweverCallsDivideIt(String cluster) {
        window.print(0, 0, cluster + "|");
        window.moveCursor(1, 0);
        (cluster + "|").codePoints().forEach(window::printCodePoint);

        for (int row = 0; row < 2; row++) {
            assertThat(window.textAt(row, 0)).isEqualTo(cluster);
            assertThat(window.textAt(row, Text.width(cluster))).isEqualTo("|");
        }
    }

    @Test
    void aMarkJoinsTheCellBeforeTheCursorEvenAfterAMove() {
        window.print("e日");

        window.print(0, 1, "\u0301");
        window.print(0, 3, "\u0301");

        assertThat(linesOf(window)).containsExactly("e\u0301日\u0301");
    }

    @Test
    void aMarkJoinsItsBaseAcrossAWrapAScrollAndTheLastCell() {
        window.print(1, 5, "e");
        window.print("\u0301");
        assertThat(window.textAt(1, 5)).isEqualTo("e\u0301");

        window.setScrolling(true);
        window.print(1, 5, "a");
        window.print("\u0301");
        assertThat(linesOf(window)).containsExactly("     a\u0301");
    }

    @Test
    void aMarkWithNothingBeforeItIsDropped() {
        window.print("\u0301a\u200bb");

        assertThat(linesOf(window)).containsExactly("ab");
    }

    @Test
    void flagsDrawnSideBySideAfterAMoveStayApart() {
        window.print("🇩");

        window.print(0, 2, "🇪");

        assertThat(List.of(window.textAt(0, 0), window.textAt(0, 2))).containsExactly("🇩", "🇪");
    }

    @Test
    void aClusterThatGrowsWideInTheLastColumnMovesToTheNextLine() {
        window.print(0, 4, "a❤");

        window.print("\ufe0fb");

        assertThat(linesOf(window)).containsExactly("    a", "❤️b");
    }

    @Test
    void aClusterEndsAtTheStatedLimit() {
        window.print("e" + "\u0301".repeat(10_000) + "x");
        window.refresh();

        assertThat(screen()).containsExactly("e" + "\u0301".repeat(Text.MAX_CLUSTER_LENGTH - 1) + "x");
    }

    @Test
    void aWideCharacterWrapsWholeAndFillsTheLastCellsOrNone() {
        assertThat(window.print(0, 5, "日本x")).isTrue();
        assertThat(window.print("語")).isFalse();

        assertThat(linesOf(window)).containsExactly("", "日本x");
    }

    @Test
    void aWideCharacterInTheScreensLastCellsScrollsNothing() {
        Window whole = windowWith("top");

        whole.print(5, 18, "界");
        whole.refresh();

        assertThat(screen()).containsExactly("top", "", "", "", "", " ".repeat(18) + "界");
    }

    @Test
    void aSurfaceOneCellWideTakesNoWideCharacter() {
        Pad narrow = display.newPad(3, 1);

        assertThat(narrow.print("界")).isFalse();
        assertThat(linesOf(narrow)).isEmpty();
    }

    @Test
    void overwritingHalfOfAWideCharacterBlanksTheOther() {
        window.print("日本語");

        window.print(0, 1, "x");
        window.print(0, 4, "y");

        assertThat(linesOf(window)).containsExactly(" x本y");
    }

    @Test
    void theEdgesOfViewportsSubpadsAndWindowsShowBlanks() {
        windowWith("..........", "..........", "日本語").stage();
        Pad pad = withLines(display.newPad(2, 10), "日本語日本");

        pad.stage(0, 1, new Rect(0, 2, 1, 6));
        pad.subpad(1, 4, 0, 3).stage(0, 0, new Rect(1, 0, 1, 4));
        withLines(display.newWindow(1, 2, 2, 1), "a").refresh();

        assertThat(screen()).containsExactly(".. 本語 ..", " 語 ......", " a  語");
    }

    @Test
    void insertingAndDeletingMoveWideCharactersWhole() {
        withLines(window, "日本語", "a日本").moveCursor(0, 0);
        window.insert("x");
        window.moveCursor(1, 2);
        window.deleteCharacter();

        assertThat(linesOf(window)).containsExactly("x日本", "a本");
    }

    @Test
    void insertingIntoAWideCharacterBlanksBothHalves() {
        withLines(window, "日本").moveCursor(0, 1);

        window.insert("x");

        assertThat(linesOf(window)).containsExactly(" x 本");
    }

    @Test
    void controlsAndLoneSurrogatesShowAsStandIns() {
        windowWith("a\033[2Jb\007\177\0", "\u009b\u202e\u2028\ud83dx\ude80").refresh();

        assertThat(screen()).containsExactly("a^[[2Jb^G^?^@", "����x�");
        assertThat(terminal.bells()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"80, �", "c080, ��", "e282, �", "e28241, �A", "eda080, ���", "f4908080, ����", "f09f9a, �", "c29b, �"})
    void invalidUtf8BecomesReplacementCharacters(String hex, String expected) {
        byte[] bytes = HexFormat.of().parseHex(hex);

        window.printUtf8(bytes, 0, bytes.length);

        assertThat(linesOf(window)).containsExactly(expected);
    }

    @Test
    void noCodePointReachesTheTerminalAsAControl() {
        Pad pad = display.newPad(1, 8);
        for (int codePoint = -2; codePoint <= Character.MAX_CODE_POINT + 2; codePoint++) {
            pad.erase();
            pad.printCodePoint(codePoint);

            if (pad.text(0).codePoints().anyMatch(UnicodeDrawingTest::isUnsafe)) {
                assertThat(pad.text(0)).as("U+%04X", codePoint).isEqualTo("harmless");
            }
        }
    }

    @Test
    void drawingTakesTheWidthThatTextMeasuresAndTheSameCellsByEveryRoute() {
        int[] codePoints = "a1 é日한❤👨👍🏽🇩🇪\u0301\u200d\ufe0f\u200b\u0600\u1112\u1161कि\u094d\033"
                .codePoints()
                .toArray();
        Random random = new Random(7);
        Pad pad = display.newPad(3, 80);
        for (int round = 0; round < 5000; round++) {
            int[] chosen = IntStream.generate(() -> codePoints[random.nextInt(codePoints.length)])
                    .limit(random.nextInt(12))
                    .toArray();
            String text = new String(chosen, 0, chosen.length);
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            pad.erase();

            pad.printUtf8(utf8, 0, utf8.length);
            pad.moveCursor(2, 0);
            IntStream.of(chosen).forEach(pad::printCodePoint);
            pad.print(1, 0, text);

            assertThat(pad.cursorCol())
                    .as("%s", text.codePoints().boxed().toList())
                    .isEqualTo(Text.width(text));
            assertThat(cellsOf(pad, 1)).isEqualTo(cellsOf(pad, 0)).isEqualTo(cellsOf(pad, 2));
        }
    }

    @Test
    void textAfterADisputedClusterStaysAlignedOnATerminalThatDrawsItWider() {
        open(2, 12, Terminals.CAPABLE.without(Feature.GRAPHEME_CLUSTERS));
        Window whole = windowWith("  |after", "last row");
        whole.refresh();

        whole.print(0, 0, "👨‍👩‍👧");
        whole.print(1, 10, "👨‍👩‍👧");
        whole.refresh();

        assertThat(screen().get(0)).endsWith("|after");
        assertThat(terminal.cell(0, 2).text()).isEqualTo("|");
        assertThat(screen().get(1)).startsWith("last row");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"abc 日本e\u0301👨‍👩‍👧c", "日本語日本👩🏽‍❤️‍💋‍👨🏻", "🇩🇪 🇩🇪 🇩🇪  👍🏽", "0123456789❤️‍🔥"})
    void anEmojiAtTheEdgeStaysWholeOnATerminalThatMeasuresClustersWithoutSayingSo(String line) {
        ModelTerminal whole = new ModelTerminal(1, 12);
        try (Display unaware = Display.on(whole, 1, 12, Terminals.CAPABLE.without(Feature.GRAPHEME_CLUSTERS))) {
            Window window = unaware.newWindow(0, 0, 0, 0);
            window.print(0, 0, line, Style.PLAIN.with(Attribute.ITALIC));
            window.refresh();

            assertThat(whole.rows()).containsExactly(line);
        }
    }

    @Test
    void aWideCharacterThatADisputedClusterHalfCoveredIsPaintedAgain() {
        open(1, 20, Terminals.CAPABLE.without(Feature.GRAPHEME_CLUSTERS));
        Window whole = windowWith("  a日b-");
        whole.refresh();

        whole.print(0, 0, "👍🏽");
        whole.print(0, 6, "+");
        whole.refresh();

        assertThat(screen().get(0)).endsWith("a日b+");
    }

    private static List<String> cellsOf(Surface surface, int row) {
        return IntStream.range(0, 24).mapToObj(col -> surface.textAt(row, col)).toList();
    }

    private static boolean isUnsafe(int codePoint) {
        return Character.isISOControl(codePoint)
                || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)
                || (codePoint >= 0x2028 && codePoint <= 0x202e)
                || (codePoint >= 0x2066 && codePoint <= 0x2069);
    }
}
