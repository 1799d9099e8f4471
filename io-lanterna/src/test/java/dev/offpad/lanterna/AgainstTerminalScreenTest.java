package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.ScreenBuffer;
import com.googlecode.lanterna.screen.TabBehaviour;
import com.googlecode.lanterna.screen.TerminalScreen;
import dev.offpad.testing.ModelCell;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes the same seeded calls on both screens, and compares all that a program can read back. */
class AgainstTerminalScreenTest {
    private static final int ROWS = 6;
    private static final int COLS = 14;
    private static final int CALLS = 300;
    private static final List<String> NARROW = List.of("a", "b", "word", " ", "  ", "─", "│", "é", "\t", "\n", "\r");
    private static final List<String> ANY = List.of(
            "a", "text", " ", "─", "日", "本語", "ᄀ", "ｶ", "🙂", "e\u0301", "ที่", "✅", "\t", "\n", "\033", "\177");
    private static final List<TextColor> COLORS = Arrays.asList(
            TextColor.ANSI.DEFAULT, TextColor.ANSI.RED, new TextColor.Indexed(99), new TextColor.RGB(1, 2, 3), null);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("offpad.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allThatAProgramCanReadBackIsTheSame(int seed) throws IOException {
        Program theirs = new Program(seed, ANY, OutputStream.nullOutputStream(), TerminalScreen::new);
        Program ours = new Program(seed, ANY, OutputStream.nullOutputStream(), OffpadScreen::new);
        for (int call = 0; call < CALLS; call++) {
            if (call % 50 == 49) {
                theirs.resize();
                ours.resize();
            }
            assertThat(ours.call()).as("the outcome of call %d", call).isEqualTo(theirs.call());
            assertThat(ours.readBack()).as("after call %d", call).isEqualTo(theirs.readBack());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTerminalShowsTheFrontBuffer(int seed) throws IOException {
        ModelTerminal model = new ModelTerminal(ROWS, COLS);
        Program ours = new Program(seed, NARROW, model, OffpadScreen::new);
        for (int call = 0; call < CALLS; call++) {
            ours.call();
        }
        ours.screen.refresh();

        ModelTerminal repainted = new ModelTerminal(ROWS, COLS);
        Screen fresh = new OffpadScreen(new ByteTerminal(repainted, ROWS, COLS));
        fresh.startScreen();
        for (int cell = 0; cell < ROWS * COLS; cell++) {
            fresh.setCharacter(cell % COLS, cell / COLS, ours.screen.getFrontCharacter(cell % COLS, cell / COLS));
        }
        fresh.refresh();
        assertThat(model.rows())
                .isEqualTo(ours.screen
                        .toString()
                        .replace('\t', ' ')
                        .lines()
                        .skip(1)
                        .toList());
        for (int cell = 0; cell < ROWS * COLS; cell++) {
            ModelCell shown = model.cell(cell / COLS, cell % COLS);
            ModelCell wanted = repainted.cell(cell / COLS, cell % COLS);
            assertThat(shown.look().background()).isEqualTo(wanted.look().background());
            if (!wanted.text().isBlank()) {
                assertThat(shown).isEqualTo(wanted);
            }
        }
    }

    private interface ScreenMaker {
        Screen on(ByteTerminal terminal, TextCharacter defaultCharacter) throws IOException;
    }

    /** An image whose blanks are holes. */
    private static final class Sprite extends BasicTextImage {
        Sprite(TerminalSize size) {
            super(size);
        }

        @Override
        public void copyTo(TextImage target, int top, int rows, int left, int cols, int targetTop, int targetLeft) {
            for (int cell = 0; cell < rows * cols; cell++) {
                TextCharacter character = getCharacterAt(left + cell % cols, top + cell / cols);
                if (character != null && !character.is(' ')) {
                    target.setCharacterAt(targetLeft + cell % cols, targetTop + cell / cols, character);
                }
            }
        }
    }

    private static final class Program {
        private final Random random;
        private final List<String> pieces;
        private final ByteTerminal terminal;
        private final Screen screen;
        private TextGraphics graphics;

        Program(int seed, List<String> pieces, OutputStream out, ScreenMaker maker) throws IOException {
            this.random = new Random(seed * 7919L);
            this.pieces = pieces;
            terminal = new ByteTerminal(out, ROWS, COLS);
            screen = maker.on(terminal, seed % 2 == 0 ? TextCharacter.DEFAULT_CHARACTER : character());
            screen.startScreen();
            graphics = screen.newTextGraphics();
        }

        void resize() {
            terminal.resize(1 + random.nextInt(ROWS + 2), 1 + random.nextInt(COLS + 2));
            screen.doResizeIfNecessary();
        }

        /** Returns the refusal, if there is one. */
        String call() throws IOException {
            try {
                if (random.nextInt(3) == 0) {
                    callScreen();
                } else {
                    callGraphics();
                }
                return "";
            } catch (IllegalArgumentException refused) {
                return refused.toString();
            }
        }

        List<Object> readBack() {
            List<Object> all = new ArrayList<>(List.of(screen.toString(), graphics.getSize()));
            for (int row = -1; row <= ROWS + 2; row++) {
                for (int col = -1; col <= COLS + 2; col++) {
                    all.add(screen.getBackCharacter(col, row));
                    all.add(screen.getFrontCharacter(new TerminalPosition(col, row)));
                }
                all.add(graphics.getCharacter(row, row));
            }
            return all;
        }

        private void callScreen() throws IOException {
            switch (random.nextInt(12)) {
                case 0 -> screen.clear();
                case 1, 2 -> screen.scrollLines(near(ROWS), near(ROWS), random.nextInt(17) - 8);
                case 3 -> screen.setTabBehaviour(any(List.of(TabBehaviour.values())));
                case 4, 5 -> screen.setCharacter(position(), character());
                case 6, 7, 8 -> graphics = screen.newTextGraphics();
                default -> screen.refresh();
            }
        }

        private void callGraphics() {
            switch (random.nextInt(22)) {
                case 0, 1 -> graphics = graphics.newTextGraphics(position(), size());
                case 2 -> graphics.setForegroundColor(any(COLORS));
                case 3 -> graphics.setBackgroundColor(any(COLORS));
                case 4 -> graphics.setModifiers(modifiers());
                case 5 -> graphics.setTabBehaviour(any(List.of(TabBehaviour.values())));
                case 6 -> graphics.fill(any(pieces).charAt(0));
                case 7 -> graphics.fillRectangle(position(), size(), any(pieces).charAt(0));
                case 8 -> graphics.fillRectangle(position(), size(), character());
                case 9 -> graphics.setCharacter(position(), any(pieces).charAt(0));
                case 10 -> graphics.setCharacter(position(), character());
                case 11 -> graphics.drawLine(position(), position(), any(pieces).charAt(0));
                case 12 -> graphics.drawImage(position(), image());
                case 13, 14 -> graphics.drawImage(position(), image(), position(), size());
                case 15 -> graphics.putString(position(), text(), SGR.BOLD, SGR.FRAKTUR);
                case 16 -> graphics.putCSIStyledString(position(), text() + "\033[32m" + text());
                default -> graphics.putString(position(), text());
            }
        }

        private TextImage image() {
            TextImage image = switch (random.nextInt(4)) {
                case 0 -> new ScreenBuffer(size(), character());
                case 1 -> new Sprite(size());
                default -> new BasicTextImage(size(), character());
            };
            for (int i = 0; i < 20; i++) {
                image.setCharacterAt(position(), character());
            }
            return image;
        }

        private TextCharacter character() {
            String text = any(pieces).replaceAll("[\n\r\033\177]", "?");
            return TextCharacter.fromString(text, any(COLORS), any(COLORS), modifiers())[0];
        }

        private EnumSet<SGR> modifiers() {
            return random.nextBoolean() ? EnumSet.noneOf(SGR.class) : EnumSet.of(any(List.of(SGR.values())));
        }

        private String text() {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(7); left > 0; left--) {
                text.append(any(pieces));
            }
            return text.toString();
        }

        private TerminalPosition position() {
            return new TerminalPosition(near(COLS), near(ROWS));
        }

        private TerminalSize size() {
            return new TerminalSize(random.nextInt(COLS + 3), random.nextInt(ROWS + 3));
        }

        private int near(int limit) {
            return random.nextInt(limit + 4) - 3;
        }

        private <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
