package dev.offpad.cli.tail.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    @ParameterizedTest
    @CsvSource({
        "error, An ERROR, true",
        "Error, An ERROR, false",
        "ошибка, ОШИБКА, true",
        "err.r, ERROR, true",
        "e\\Sror, ERROR, true",
        "\\p{Greek}x, λX, true",
        "(?P<Name>a), A, true",
        "[A-Z]x, AX, false",
        "(?i)Error, ERROR, true",
        "1\\.2, 1x2, false"
    })
    void caseIsIgnoredUnlessThePatternHasACapital(String pattern, String text, boolean selected) {
        assertThat(Query.of(pattern).selects(text)).isEqualTo(selected);
    }

    @Test
    void aBadPatternIsRefusedWithItsFault() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Query.of("a(b"))
                .withMessage("bad pattern: missing closing )");
    }

    @Test
    void aPatternThatRepeatsItselfIntoGigabytesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Query.of("((a{1000}){1000}){1000}"))
                .withMessageContaining("over 2000 characters");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void lettersWhoseCaseRe2CannotFoldDoNotHangIt() {
        assertThat(Query.of("caf[\\x{80}-\\x{ffff}]+").selects("CAFé")).isTrue();
        assertThat(Query.of("[é-😀]").selects("上")).isTrue();
        assertThat(Query.of("(?i)\u1c80.\\x{1c88}").selects("\u1c80 \u1c88")).isTrue();
    }

    @Test
    void onlyAFilterIsInvertedByAnExclamationMark() {
        assertThat(Query.filter("!debug").selects("DEBUG")).isFalse();
        assertThat(Query.filter("!debug").selects("INFO")).isTrue();
        assertThat(Query.of("!debug").selects("INFO")).isFalse();
    }

    @Test
    void everyMatchIsMarkedAndEmptyOnesAreNot() {
        assertThat(Query.of("a*").matchedIn("baab😀a")).hasToString("{1, 2, 6}");
        assertThat(Query.of("^a").matchedIn("aaa")).hasToString("{0}");
    }

    @Test
    void theTextThatEveryMatchMustContainIsFound() {
        assertThat(Query.of("time ?out after \\d+").requiredTexts()).containsExactly("out after ");
        assertThat(Query.of("ERROR|WARN(ING)?").requiredTexts()).containsExactly("ERROR", "WARN");
        assertThat(Query.of("ERROR|\\d+").requiredTexts()).isEmpty();
    }

    @Test
    void theShortcutsNeverDisagreeWithRe2() {
        String[] tokens =
                "a b ab a b 1 . * + ? | ( ) (?: (?s) [ ] ^ $ {2} {0,1} { } \\. \\d \\x61 \\141 \\Q \\E [[:alpha:]] \\"
                        .split(" ");
        String[] letters = {"a", "b", "A", "1", ".", "{", "}", "]", "|"};
        Random random = new Random(2);
        for (int round = 0; round < 20_000; round++) {
            String source = join(random, tokens);
            Pattern reference;
            try {
                reference =
                        Pattern.compile(source, new PatternShape(source).hasCapitals() ? 0 : Pattern.CASE_INSENSITIVE);
            } catch (PatternSyntaxException e) {
                assertThatIllegalArgumentException().as(source).isThrownBy(() -> Query.of(source));
                continue;
            }
            Query query = Query.of(source);
            for (int i = 0; i < 10; i++) {
                String text = join(random, letters);
                boolean passes = query.requiredTexts().isEmpty()
                        || query.requiredTexts().stream()
                                .anyMatch(part -> lower(text).contains(lower(part)));
                if ((passes && query.selects(text)) != reference.matcher(text).find()) {
                    throw new AssertionError(source + " on " + text);
                }
            }
        }
    }

    @Test
    void aLineInPiecesMatchesAcrossSeamsAndAnchorsOnlyAtItsEnds() {
        String filler = "x".repeat(2 * PieceMatcher.OVERLAP);

        assertThat(inPieces("needle", filler + "nee", "dle" + filler)).isTrue();
        assertThat(inPieces("a.*", "a" + filler, filler)).isTrue();
        assertThat(inPieces("b$", "a" + filler, filler + "b")).isTrue();
        assertThat(inPieces("b$", filler + "b", filler)).isFalse();
        assertThat(inPieces("^x", "a" + filler, filler)).isFalse();
    }

    private static boolean inPieces(String pattern, String first, String last) {
        PieceMatcher matcher = new PieceMatcher(Query.of(pattern));
        matcher.add(first, false);
        matcher.add(last, true);
        return matcher.selects();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static String join(Random random, String[] choices) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(7); i > 0; i--) {
            text.append(choices[random.nextInt(choices.length)]);
        }
        return text.toString();
    }
}
