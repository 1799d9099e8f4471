package dev.offpad.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.text.Graphemes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlainGlyphsTest {
    @Test
    void noPlainCharacterJoinsAnother() {
        int[] kinds = IntStream.rangeClosed(0, Character.MAX_VALUE)
                .filter(character -> PlainGlyphs.width(character) > 0)
                .map(Graphemes::properties)
                .distinct()
                .toArray();

        assertThat(kinds).hasSizeGreaterThan(2);
        for (int first : kinds) {
            assertThat(IntStream.of(kinds)).noneMatch(second -> Graphemes.joins(Graphemes.begin(first), second));
        }
    }

    @Test
    void everydayCharactersArePlainAndMarksAndControlsAreNot() {
        assertThat("aé─█日한\u0301\u200d\n\u009b".chars().map(PlainGlyphs::width))
                .containsExactly(1, 1, 1, 1, 2, 2, -1, -1, -1, -1);
    }
}
