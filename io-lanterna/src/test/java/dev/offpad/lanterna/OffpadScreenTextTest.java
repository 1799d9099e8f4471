package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import dev.offpad.Text;
import dev.offpad.testing.Dialect;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that Lanterna and a terminal measure differently. */
class OffpadScreenTextTest {
    private static final int ROWS = 3;
    private static final int COLS = 16;
    private static final List<String> SYLLABLES = List.of("a", "bc", "7", "日", "✅", "⭐", "e\u0301", "ที่", "ลั", "ง");
    private static final List<String> ODD_PIECES = List.of(
            "a", "bc", " ", "\t", "日", "🙂", "✅", "\u0301", "\u200d", "─", "🇫🇮", "\u202e", "षि", "ष्ट्री", "กำ",
            "\u0600");

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            กำลัง ที่นี่      = กำลัง  ที่นี่
            ✅done ⭐⭐       = ✅done ⭐⭐
            ⭐1 2 3    4      = ⭐1 2 3   4
            │ที่นี่│ok│       = │ที่นี่    │ok│
            │    ok   ✅done│ = │    ok  ✅done│
            123456789012   ✅ = 123456789012  ✅
            ⭐⭐ a b c d e fgh = ⭐⭐ a b c defgh
            a              日 = a
            """)
    void wordsStayWholeAndBlanksTakeUpTheDifference(String drawn, String shown) throws IOException {
        ModelTerminal model = new ModelTerminal(1, COLS);

        draw(new OffpadScreen(new ByteTerminal(model, 1, COLS)), drawn, TextColor.ANSI.DEFAULT);

        assertThat(model.trimmedRows()).containsExactly(shown);
    }

    @Test
    void everyWordThatTerminalScreenShowsWholeIsWhole() throws IOException {
        Random random = new Random(3);
        int compared = 0;
        for (int round = 0; round < 500; round++) {
            String line = randomLine(random);
            TextColor background = random.nextBoolean() ? TextColor.ANSI.DEFAULT : TextColor.ANSI.BLUE;
            Dialect xterm = Dialect.FULL.without(Dialect.Ability.GRAPHEME_CLUSTERS);
            // Twice as wide, as TerminalScreen may write past the edge.
            ModelTerminal theirs = new ModelTerminal(1, 2 * COLS, xterm);
            ModelTerminal ours = new ModelTerminal(1, COLS, xterm);

            draw(new TerminalScreen(new ByteTerminal(ByteTerminal.withoutNuls(theirs), 1, COLS)), line, background);
            draw(new OffpadScreen(new ByteTerminal(ours, 1, COLS)), line, background);

            assertThat(ours.rows().get(0).replace(" ", "")).isEqualTo(line.replace(" ", ""));
            for (String word : line.trim().split(" +")) {
                if (theirs.rows().get(0).contains(word)) {
                    assertThat(ours.rows().get(0)).as(line).contains(word);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    @Test
    void afterAnyDrawingTheTerminalShowsWhatAFreshRefreshWould() throws IOException {
        Random random = new Random(2);
        ModelTerminal model = new ModelTerminal(ROWS, COLS);
        Screen screen = new OffpadScreen(new ByteTerminal(model, ROWS, COLS));
        screen.startScreen();
        for (int frame = 0; frame < 1500; frame++) {
            scribble(random, screen);

            ModelTerminal fresh = new ModelTerminal(ROWS, COLS);
            copy(screen, new OffpadScreen(new ByteTerminal(fresh, ROWS, COLS)));
            assertThat(model.rows()).isEqualTo(fresh.rows());
            for (int cell = 0; cell < ROWS * COLS; cell++) {
                assertThat(model.cell(cell / COLS, cell % COLS).visible())
                        .isEqualTo(fresh.cell(cell / COLS, cell % COLS).visible());
            }
        }
    }

    @Test
    void aVirtualTerminalShowsWhatAFreshRefreshWould() throws IOException {
        Random random = new Random(4);
        DefaultVirtualTerminal terminal = virtual();
        Screen screen = new OffpadScreen(terminal);
        screen.startScreen();
        for (int frame = 0; frame < 500; frame++) {
            scribble(random, screen);

            DefaultVirtualTerminal fresh = virtual();
            copy(screen, new OffpadScreen(fresh));
            assertThat(VirtualCells.rows(terminal)).isEqualTo(VirtualCells.rows(fresh));
        }
    }

    @Test
    void aVirtualTerminalKeepsEveryMarkAndGetsEmojiWhole() throws IOException {
        DefaultVirtualTerminal theirs = virtual();
        DefaultVirtualTerminal ours = virtual();

        draw(new TerminalScreen(theirs), "ที่นี่ ✅a⭐⭐", TextColor.ANSI.BLUE);
        Screen screen = new OffpadScreen(ours);
        draw(screen, "ที่นี่ ✅a⭐⭐", TextColor.ANSI.BLUE);
        assertThat(VirtualCells.cells(ours)).isEqualTo(VirtualCells.cells(theirs));

        screen.newTextGraphics().putString(0, 1, "🙂!");
        screen.refresh();
        assertThat(ours.getCharacter(0, 1).getCharacterString()).isEqualTo("🙂");
    }

    private static DefaultVirtualTerminal virtual() {
        return new DefaultVirtualTerminal(new TerminalSize(COLS, ROWS));
    }

    /** Words that fit the row by Lanterna's count, and without their blanks by a terminal's. */
    private static String randomLine(Random random) {
        String line = "";
        while (true) {
            String word = Stream.generate(() -> SYLLABLES.get(random.nextInt(SYLLABLES.size())))
                    .limit(1 + random.nextInt(3))
                    .collect(Collectors.joining());
            String longer = line + " ".repeat(random.nextInt(3)) + word;
            if (longer.replace("日", "..").length() > COLS || Text.width(longer.replace(" ", "")) > COLS) {
                return line;
            }
            line = longer;
        }
    }

    private static void draw(Screen screen, String line, TextColor background) throws IOException {
        screen.startScreen();
        screen.newTextGraphics().setBackgroundColor(background).putString(0, 0, line);
        screen.refresh();
    }

    private static void scribble(Random random, Screen screen) throws IOException {
        String piece = ODD_PIECES.get(random.nextInt(ODD_PIECES.size()));
        TextColor color = TextColor.ANSI.values()[random.nextInt(3)];
        int col = random.nextInt(COLS + 1) - 1;
        int row = random.nextInt(ROWS);
        switch (random.nextInt(8)) {
            case 0 -> screen.scrollLines(0, ROWS - 1, random.nextInt(3) - 1);
            case 1 -> screen.setCharacter(col, row, TextCharacter.fromString(piece, null, color)[0]);
            default -> screen.newTextGraphics().setBackgroundColor(color).putString(col, row, piece);
        }
        screen.refresh();
    }

    private static void copy(Screen from, Screen to) throws IOException {
        BasicTextImage image = new BasicTextImage(from.getTerminalSize());
        for (int cell = ROWS * COLS - 1; cell >= 0; cell--) {
            image.setCharacterAt(cell % COLS, cell / COLS, from.getBackCharacter(cell % COLS, cell / COLS));
        }
        to.startScreen();
        to.newTextGraphics().drawImage(TerminalPosition.TOP_LEFT_CORNER, image);
        to.refresh();
    }
}
