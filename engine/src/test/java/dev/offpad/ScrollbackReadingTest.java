package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.Scrollback.Highlighter;
import dev.offpad.Scrollback.Position;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Finding, highlighting, hit-testing and selecting. */
class ScrollbackReadingTest extends OnTerminal {
    private static final Position START = new Position(0, 0);
    private static final Position END = new Position(Long.MAX_VALUE, 0);
    private static final List<String> PIECES = List.of(" ", "  ", "\t", "\n", "ab", "xyzzy", "漢", "🚀", "e\u0301");

    private final Scrollback log = display.newScrollback(10);

    @Test
    void findGoesBothWaysOverColoursAndIntoAnUnfinishedLine() {
        log.append("an e\033[31mrr\033[mor, an error\nfine\nerror");
        Pattern error = Pattern.compile("(error)?");

        assertThat(log.find(error, START, false)).contains(new Position(0, 3));
        assertThat(log.find(error, new Position(0, 4), false)).contains(new Position(0, 13));
        assertThat(log.find(error, new Position(0, 14), false)).contains(new Position(2, 0));
        assertThat(log.find(error, new Position(2, 1), false)).isEmpty();
        assertThat(log.find(error, END, true)).contains(new Position(2, 0));
        assertThat(log.find(error, new Position(2, 0), true)).contains(new Position(0, 13));
        assertThat(log.find(error, new Position(0, 3), true)).isEmpty();
    }

    @Test
    void aMatchDeepInALongLineComesIntoViewWrappedOrCut() {
        log.appendLine("hay ".repeat(200) + "needle" + " hay".repeat(200));
        Position needle = log.find(Pattern.compile("needle"), START, false).orElseThrow();

        log.scrollTo(needle);
        assertThat(show().get(0)).startsWith("needle");
        log.setWrapping(false);
        log.scrollTo(needle);
        assertThat(show().get(0)).contains("needle");
    }

    @Test
    void marksLieOverTheLinesColoursAndOnlyNewLinesInViewAreMarked() {
        List<Long> asked = new ArrayList<>();
        log.append("plain \033[31mred\033[m\n".repeat(8));
        log.setHighlighter((line, text, marks) -> {
            asked.add(line);
            marks.add(4, 8, ON_BLUE);
        });

        show();
        log.appendLine("one more line");
        show();

        assertThat(asked).containsExactly(2L, 3L, 4L, 5L, 6L, 7L, 8L);
        assertThat(IntStream.of(3, 4, 6, 8).mapToObj(col -> display.styleAt(0, col)))
                .containsExactly(Style.PLAIN, ON_BLUE, RED.withBackground(Color.BLUE), RED);
        log.setHighlighter(Highlighter.NONE);
        show();
        assertThat(display.styleAt(0, 4)).isEqualTo(Style.PLAIN);
    }

    @Test
    void aLinkIsWholeAcrossRowsAndUnderMarksAndOnlyTheProgramMakesOne() {
        Style link = RED.withLink("https://example.org/a").withUnderlineColor(Color.BLUE);
        Style curly = Style.PLAIN.withUnderline(Underline.CURLY);
        log.append("0123456789".repeat(3), link);
        log.append("\n\033]8;;x\007y\n");
        log.setHighlighter((line, text, marks) -> marks.add(1, 2, line == 0 ? curly : curly.withLink("mailto:a")));

        assertThat(show()).endsWith("^[]8;;x^Gy");
        assertThat(List.of(display.styleAt(0, 1), display.styleAt(1, 9), display.styleAt(2, 1), display.styleAt(2, 9)))
                .containsExactly(link.withUnderline(Underline.CURLY), link, curly.withLink("mailto:a"), Style.PLAIN);
    }

    @Test
    void linksThatPassALinesLimitGoOnInTheNext() {
        for (char letter = 'a'; letter < 'k'; letter++) {
            log.append("" + letter, Style.PLAIN.withLink(("" + letter).repeat(Style.MAX_LINK_LENGTH)));
        }

        assertThat(show()).containsExactly("abcdefgh", "ij");
        assertThat(display.styleAt(1, 0).link()).isEqualTo("i".repeat(Style.MAX_LINK_LENGTH));
    }

    @Test
    void aMarkOutsideItsLineIsRefusedAndTheNextFrameIsWhole() {
        log.append("one\ntwo\n");
        int[] end = {4};
        log.setHighlighter((line, text, marks) -> marks.add(0, end[0], RED));

        assertThatIllegalArgumentException().isThrownBy(this::show).withMessageContaining("a mark's end");
        end[0] = 3;

        assertThat(show()).containsExactly("one", "two");
    }

    @Test
    void aCellWithoutTextGivesTheNearestPosition() {
        assertThat(log.positionAt(3, 3)).isEqualTo(START);
        log.append("one 漢字 three\nend\n");
        log.stage(new Rect(1, 2, 5, 9));

        assertThat(log.positionAt(1, 7)).isEqualTo(new Position(0, 4));
        assertThat(log.positionAt(1, 19)).isEqualTo(new Position(0, 7));
        assertThat(log.positionAt(2, Integer.MIN_VALUE)).isEqualTo(new Position(0, 7));
        assertThat(log.positionAt(0, 9)).isEqualTo(START);
        assertThat(log.positionAt(Integer.MAX_VALUE, 0)).isEqualTo(new Position(1, 3));
    }

    @Test
    void aSelectionIsCopiedWithoutWrapsAndLosesOnlyWhatIsDropped() {
        log.append("the quick brown fox jumps over\n\nthe lazy dog\n");
        show();
        log.select(log.positionAt(3, 8), log.positionAt(0, 10));
        assertThat(log.selectedText()).isEqualTo("brown fox jumps over\n\nthe lazy");

        log.append("more\n".repeat(9));
        assertThat(log.selectedText()).isEqualTo("the lazy");
        log.select(new Position(11, 2), END);
        log.appendLine("later");
        assertThat(log.selectedText()).isEqualTo("re");
        log.select(START, START);
        assertThat(log.selectedText()).isEmpty();
    }

    @Property(tries = 150, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyCellShowsTheTextMarkAndSelectionOfItsPosition(@ForAll long seed) {
        Random random = new Random(seed);
        try (Display own = Display.on(OutputStream.nullOutputStream(), 6, 20, Terminals.CAPABLE)) {
            Scrollback lines = own.newScrollback(1000);
            lines.setHighlighter(marking("zz"));
            Position[] ends = {START, START};
            Rect area = own.area();
            for (int step = 0; step < 30; step++) {
                switch (random.nextInt(7)) {
                    case 0 -> area = new Rect(random.nextInt(2), random.nextInt(3), 5, random.nextInt(2, 18));
                    case 1 -> lines.setWrapping(random.nextBoolean());
                    case 2 -> lines.pan(random.nextInt(-3, 6));
                    case 3 -> lines.scroll(random.nextInt(-4, 5));
                    case 4 -> {
                        ends[random.nextInt(2)] = lines.positionAt(random.nextInt(7), random.nextInt(21));
                        lines.select(ends[0], ends[1]);
                    }
                    default -> {
                        random.ints(9, 0, PIECES.size()).forEach(piece -> lines.append(PIECES.get(piece)));
                        lines.append("\n");
                    }
                }
                lines.stage(area);
                checkCells(own, lines, area, ends);
            }
        }
    }

    @Test
    void highlightsLinksAndASelectionMakeNoGarbage() {
        try (Display quiet = Display.on(OutputStream.nullOutputStream(), 10, 30, Terminals.CAPABLE)) {
            Scrollback lines = quiet.newScrollback(1000);
            lines.setHighlighter(marking("fox"));
            Style link = RED.withLink("https://example.org/");

            long garbage = Garbage.of(5000, () -> {
                lines.append("a fox's link", link);
                lines.appendLine("the quick brown fox jumps over the lazy fox");
                lines.stage(quiet.area());
                quiet.update();
            });
            lines.select(START, END);

            assertThat(garbage
                            + Garbage.of(100, () -> {
                                lines.scroll(-1);
                                lines.stage(quiet.area());
                            }))
                    .isZero();
        }
    }

    private static Highlighter marking(String word) {
        Matcher matcher = Pattern.compile(word).matcher("");
        return (line, text, marks) -> {
            for (matcher.reset(text); matcher.find(); ) {
                marks.add(matcher.start(), matcher.end(), RED);
            }
        };
    }

    private static void checkCells(Display own, Scrollback lines, Rect area, Position[] ends) {
        for (int row = area.top(); row < area.bottom(); row++) {
            for (int col = area.left(); col < area.right(); col++) {
                String shown = own.textAt(row, col);
                if (!shown.isBlank()) {
                    Position at = lines.positionAt(row, col);
                    Style style = shown.equals("z") ? RED : Style.PLAIN;
                    boolean selected = isBefore(at, ends[0]) != isBefore(at, ends[1]);
                    assertThat(lines.text(at.line()).substring(at.offset())).startsWith(shown);
                    assertThat(own.styleAt(row, col)).isEqualTo(selected ? style.with(Attribute.REVERSE) : style);
                }
            }
        }
    }

    private static boolean isBefore(Position one, Position other) {
        return one.line() < other.line() || (one.line() == other.line() && one.offset() < other.offset());
    }

    private List<String> show() {
        log.stage(display.area());
        display.update();
        return screen();
    }
}
