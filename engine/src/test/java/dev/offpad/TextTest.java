package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final String ACUTE = Character.toString(0x301);
    private static final String ZERO_WIDTH_SPACE = Character.toString(0x200B);
    private static final String AS_EMOJI = Character.toString(0xFE0F);
    private static final String FAMILY = String.join(Character.toString(0x200D), "👩", "👩", "👧");

    @Test
    void whatCouldActOnATerminalIsAppendedAsItShows() {
        StringBuilder shown = new StringBuilder();

        IntStream.of('a', 0, '\n', 0x1b, 0x7f, 0x9b, 0x202e, 0xd800, -1, 0x1f642)
                .forEach(codePoint -> Text.appendVisible(shown, codePoint));

        assertThat(shown).hasToString("a^@^J^[^?����🙂");
    }

    @Test
    void widthCountsColumnsNotCharacters() {
        assertThat(Text.width("")).isZero();
        assertThat(Text.width("plain")).isEqualTo(5);
        assertThat(Text.width("漢字 e" + ACUTE)).isEqualTo(6);
        assertThat(Text.width(FAMILY + "🇯🇵👍🏽")).isEqualTo(6);
        assertThat(Text.width("a1" + AS_EMOJI)).isEqualTo(3);
    }

    @Test
    void steppingBackFindsTheClustersThatSteppingForwardDoes() {
        Random random = new Random(5);
        int[] codePoints = "ab \r\n\t漢🇯🇵👩🏽ष्टीกำ한\u1112\u1161\u0301\u200d\u200b\u0600\ufe0f\u202e\udc00"
                .codePoints()
                .toArray();
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(12, 0, codePoints.length).forEach(each -> text.appendCodePoint(codePoints[each]));
            int start = random.nextInt(3);

            assertThat(Text.clusterStart(text, start, start)).isEqualTo(start);
            for (int index = start; index < text.length(); index = Text.clusterEnd(text, index, text.length())) {
                int next = Text.clusterEnd(text, index, text.length());
                assertThat(Text.clusterStart(text, start, next)).as("%s", text).isEqualTo(index);
            }
        }
    }

    @Test
    void controlsTakeTwoColumnsUnlessTheyMoveTheCursor() {
        assertThat(Text.width("\033\0\177")).isEqualTo(6);
        assertThat(Text.width("\n\r\b")).isZero();
    }

    @Test
    void aTabReachesToTheNextStopCountedFromTheStartOfTheRange() {
        String trace = "x\tat 漢\tBar.baz";

        assertThat(Text.width(trace)).isEqualTo(23);
        assertThat(Text.width(trace, 1, 4)).isEqualTo(10);
        assertThat(trace.substring(0, Text.fit(trace, 0, trace.length(), 7))).isEqualTo("x");
        assertThat(trace.substring(0, Text.fit(trace, 0, trace.length(), 9))).isEqualTo("x\ta");
        assertThat(trace.substring(0, Text.fit(trace, 0, trace.length(), 17))).isEqualTo("x\tat 漢\tB");
    }

    @Test
    void whatIsReplacedTakesOneColumn() {
        assertThat(Text.width(new String(new int[] {0x9B, 0x202E, 0xDC00, 0xD800}, 0, 4)))
                .isEqualTo(4);
    }

    @Test
    void aRangeThatEndsInsideASurrogatePairSeesALoneSurrogate() {
        assertThat(Text.width("🚀", 0, 1)).isEqualTo(1);
        assertThat(Text.clusterEnd("🚀", 0, 1)).isEqualTo(1);
    }

    @Test
    void whatIsNotDrawnBelongsToTheClusterBeforeIt() {
        assertThat(clusters(ACUTE + "e" + ZERO_WIDTH_SPACE + ACUTE + "x\r\n" + ACUTE))
                .containsExactly(ACUTE, "e" + ZERO_WIDTH_SPACE + ACUTE, "x", "\r\n", ACUTE);
    }

    @Test
    void theRestOfAnOverlongClusterAddsNoWidth() {
        String vowelSign = Character.toString(0x93F);
        String full = "क" + ACUTE.repeat(Text.MAX_CLUSTER_LENGTH - 2) + vowelSign;
        String overlong = "क" + ACUTE.repeat(Text.MAX_CLUSTER_LENGTH - 1) + vowelSign;

        assertThat(Text.width(full)).isEqualTo(2);
        assertThat(Text.width(overlong)).isEqualTo(1);
        assertThat(clusters(overlong + "x")).containsExactly(overlong, "x");
    }

    @Test
    void fitNeverSplitsACluster() {
        String text = "ae" + ACUTE + "漢" + FAMILY;
        List<String> prefixes = new ArrayList<>();
        for (int columns = 0; columns <= 6; columns++) {
            prefixes.add(text.substring(0, Text.fit(text, 0, text.length(), columns)));
        }

        assertThat(prefixes)
                .containsExactly("", "a", "ae" + ACUTE, "ae" + ACUTE, "ae" + ACUTE + "漢", "ae" + ACUTE + "漢", text);
        assertThat(Text.fit(text, 1, text.length(), Integer.MAX_VALUE)).isEqualTo(text.length());
    }

    @Test
    void theAsciiShortcutAgreesWithGoingClusterByCluster() {
        int[] alphabet = {'a', 'b', '1', ' ', '\n', 1, 0x7F, 0x301, 0xFE0F, 0x200B, 0x200D, 0x600, 0x6F22, 0x1F469};
        Random random = new Random(11);
        for (int round = 0; round < 5_000; round++) {
            int[] codePoints =
                    random.ints(10, 0, alphabet.length).map(i -> alphabet[i]).toArray();
            String text = new String(codePoints, 0, codePoints.length);
            int columns = random.nextInt(12);
            int width = 0;
            int fitting = 0;
            for (String cluster : clusters(text)) {
                width += Text.width(cluster);
                fitting += width <= columns ? cluster.length() : 0;
            }

            assertThat(Text.width(text)).as(text).isEqualTo(width);
            assertThat(Text.fit(text, 0, text.length(), columns)).as(text).isEqualTo(fitting);
        }
    }

    @Test
    void aBadRangeOrWidthIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Text.width("abc", 2, 4))
                .withMessage("the range 2 to 4 is not within a text of length 3");
        assertThatIllegalArgumentException().isThrownBy(() -> Text.clusterEnd("abc", -1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Text.fit("abc", 2, 1, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> Text.fit("abc", 0, 3, -1));
    }

    private static List<String> clusters(String text) {
        List<String> clusters = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = Text.clusterEnd(text, start, text.length());
            clusters.add(text.substring(start, end));
            start = end;
        }
        return clusters;
    }
}
