package dev.offpad.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.text.Graphemes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlainGlyphsTest {
    @Test
    void noPlainCharacterJoinsAnotherAndWhatOneMayJoinIsKnown() {
        int[] kinds = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(character -> PlainGlyphs.width(character) > 0)
                .map(Graphemes::properties)
                .distinct()
                .toArray();

        assertThat(kinds).hasSizeGreaterThan(2);
        for (int first : kinds) {
            assertThat(IntStream.of(kinds)).noneMatch(second -> Graphemes.joins(Graphemes.begin(first), second));
        }
        for (String open : List.of("👨\u200d", "क\u094d", "\u1112", "\u0600", "e\u0301")) {
            int state = open.codePoints().map(Graphemes::properties).reduce(0, Graphemes::extend);

            assertThat(PlainGlyphs.mayJoin(state))
                    .isEqualTo(IntStream.of(kinds).anyMatch(kind -> Graphemes.joins(state, kind)));
        }
    }

    @Test
    void everydayCharactersArePlainAndMarksAndControlsAreNot() {
        assertThat("aé─█日한\u0301\u200d\n\u009b".chars().map(PlainGlyphs::width))
                .containsExactly(1, 1, 1, 1, 2, 2, -1, -1, -1, -1);
    }
}
