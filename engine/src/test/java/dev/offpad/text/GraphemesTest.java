package dev.offpad.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphemesTest {
    private final BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);

    @Test
    void theTableHoldsWhatIcuSaysOfEveryCodePoint() {
        assertThat(codePointsWhere(c -> Graphemes.properties(c) != IcuProperties.of(c)))
                .isEmpty();
    }

    @Test
    void everyCodePointBreaksAsInIcuBesideALetterAndAMark() {
        assertThat(codePointsWhere(c -> {
                    String text = new String(new int[] {'a', c, 'a', c, 0x301}, 0, 5);
                    return !boundaries(text).equals(icuBoundaries(text));
                }))
                .isEmpty();
    }

    @Test
    void randomStringsBreakAsInIcu() {
        Map<Integer, List<Integer>> byProperties = new TreeMap<>();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            byProperties
                    .computeIfAbsent(Graphemes.properties(c), unused -> new ArrayList<>())
                    .add(c);
        }
        List<List<Integer>> groups = List.copyOf(byProperties.values());
        Random random = new Random(29);
        for (int round = 0; round < 100_000; round++) {
            // Few groups at a time, so that the long patterns of GB9c, GB11 and GB12 turn up.
            int[] chosen = random.ints(1 + random.nextInt(5), 0, groups.size()).toArray();
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 12; i++) {
                List<Integer> group = groups.get(chosen[random.nextInt(chosen.length)]);
                text.appendCodePoint(group.get(random.nextInt(group.size())));
            }
            assertThat(boundaries(text.toString()))
                    .as(() -> hex(text.codePoints()).toString())
                    .isEqualTo(icuBoundaries(text.toString()));
        }
    }

    @Test
    void everyCodePointThatIsNoMarkIsAsWideAsUax11AndTheEmojiDataSay() {
        UnicodeSet wide = new UnicodeSet("[[:ea=W:][:ea=F:][:Emoji_Presentation:]]").freeze();
        UnicodeSet visible = new UnicodeSet("[[:L:][:N:][:P:][:S:][:Zs:][:Mc:][:Co:]-[:hst=V:]-[:hst=T:]]").freeze();

        assertThat(codePointsWhere(c -> visible.contains(c) && width(c) != (wide.contains(c) ? 2 : 1)))
                .isEmpty();
    }

    @Test
    void everyRecommendedEmojiIsOneClusterOfTwoColumns() {
        UnicodeSet emoji = new UnicodeSet("[:RGI_Emoji:]");
        assertThat(emoji.size()).isGreaterThan(3000);
        for (String each : emoji) {
            assertThat(boundaries(each)).as(each).containsExactly(0);
            assertThat(Graphemes.width(stateOf(each))).as(each).isEqualTo(2);
            if (each.codePointCount(0, each.length()) > 1) {
                assertThat(Graphemes.isDisputed(stateOf(each))).as(each).isTrue();
            }
        }
    }

    @Test
    void aCodePointAdvancesByItsWidthOrByMoreIfDisputed() {
        assertThat(codePointsWhere(c -> {
                    int properties = Graphemes.properties(c);
                    int excess = Graphemes.advance(properties) - width(c);
                    return excess < 0 || (excess > 0 && !Graphemes.isDisputed(Graphemes.begin(properties)));
                }))
                .isEmpty();
    }

    @Test
    void onlyControlsSeparatorsAndWhatIsNoCharacterAreReplaced() {
        UnicodeSet replaced = new UnicodeSet("[[:Cs:][:Cc:][:Bidi_Control:][:Zl:][:Zp:]-[:ASCII:]]").freeze();

        assertThat(codePointsWhere(c -> Graphemes.printable(c) != (replaced.contains(c) ? 0xFFFD : c)))
                .isEmpty();
        assertThat(IntStream.of(-1, Integer.MIN_VALUE, 0x110000, Integer.MAX_VALUE)
                        .map(Graphemes::printable))
                .containsOnly(0xFFFD);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a letter,                   61,                    1, false",
        "an accented letter,         65 301 323,            1, false",
        "an ideograph,               6F22,                  2, false",
        "a Hangul syllable,          D55C,                  2, false",
        "a box corner,               256D,                  1, false",
        "a block,                    2588,                  1, false",
        "braille,                    28FF,                  1, false",
        "the replacement character,  FFFD,                  1, false",
        "the rocket,                 1F680,                 2, false",
        "a heart as text,            2764,                  1, false",
        "a lone mark,                301,                   0, false",
        "a heart as emoji,           2764 FE0F,             2, true",
        "a watch as text,            231A FE0E,             2, true",
        "a selector on a letter,     61 FE0F,               1, true",
        "a keycap,                   31 FE0F 20E3,          2, true",
        "a flag,                     1F1EF 1F1F5,           2, true",
        "half a flag,                1F1EF,                 2, true",
        "a skin tone,                261D 1F3FD,            2, true",
        "a joined emoji,             1F469 200D 1F4BB,      2, true",
        "a recent emoji,             1FAE0,                 2, true",
        "jamo,                       1112 1161 11AB,        2, true",
        "a spacing vowel sign,       915 93F,               2, true",
        "a conjunct,                 915 94D 937,           2, true",
        "a prepended sign,           600 661,               2, true",
        "a trigram that grew wide,   2630,                  2, true",
        "a soft hyphen,              AD,                    1, true",
        "a zero-width space,         200B,                  0, true",
        "an unassigned code point,   50000,                 1, true",
    })
    void aClusterHasItsWidthAndIsDisputedOrNot(String name, String codePoints, int width, boolean disputed) {
        StringBuilder text = new StringBuilder();
        for (String codePoint : codePoints.split(" ", -1)) {
            text.appendCodePoint(Integer.parseInt(codePoint, 16));
        }
        int state = stateOf(text.toString());

        assertThat(boundaries(text.toString())).containsExactly(0);
        assertThat(Graphemes.width(state)).isEqualTo(width);
        assertThat(Graphemes.isDisputed(state)).isEqualTo(disputed);
    }

    private static int width(int codePoint) {
        return Graphemes.width(Graphemes.begin(Graphemes.properties(codePoint)));
    }

    private static int stateOf(String cluster) {
        return cluster.codePoints().map(Graphemes::properties).reduce(0, Graphemes::extend);
    }

    private static List<Integer> boundaries(String text) {
        List<Integer> starts = new ArrayList<>();
        int state = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int properties = Graphemes.properties(text.codePointAt(i));
            if (Graphemes.joins(state, properties)) {
                state = Graphemes.extend(state, properties);
            } else {
                state = Graphemes.begin(properties);
                starts.add(i);
            }
        }
        return starts;
    }

    private List<Integer> icuBoundaries(String text) {
        List<Integer> starts = new ArrayList<>();
        icu.setText(text);
        for (int start = icu.first(); start < text.length(); start = icu.next()) {
            starts.add(start);
        }
        return starts;
    }

    private static List<String> codePointsWhere(IntPredicate isWrong) {
        return hex(
                IntStream.rangeClosed(0, UCharacter.MAX_VALUE).filter(isWrong).limit(20));
    }

    private static List<String> hex(IntStream codePoints) {
        return codePoints.mapToObj("U+%04X"::formatted).toList();
    }
}
