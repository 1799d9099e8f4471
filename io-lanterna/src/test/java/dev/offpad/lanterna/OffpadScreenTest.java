package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import dev.offpad.testing.Look;
import dev.offpad.testing.ModelTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OffpadScreenTest {
    private static final int LOG_ROWS = 24;
    private static final int LOG_COLS = 80;
    private static final int LOG_FRAMES = 150;

    private final ModelTerminal model = new ModelTerminal(3, 10);
    private final ByteTerminal terminal = new ByteTerminal(model, 3, 10);

    @Test
    void aScrollingLogCostsAtMostATenthOfTerminalScreensBytes() throws IOException {
        List<String> log = log();
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        ModelTerminal ours = new ModelTerminal(LOG_ROWS, LOG_COLS);

        scroll(log, new TerminalScreen(new ByteTerminal(theirs, LOG_ROWS, LOG_COLS)));
        scroll(log, new OffpadScreen(new ByteTerminal(ours, LOG_ROWS, LOG_COLS)));

        assertThat(ours.trimmedRows()).isEqualTo(log.subList(LOG_FRAMES - 1, LOG_FRAMES - 1 + LOG_ROWS));
        assertThat(ours.bytes()).isLessThanOrEqualTo(theirs.size() / 10);
    }

    @Test
    void aRefreshIsOneWriteAndNoneIfNothingChanged() throws IOException {
        Screen screen = started();
        screen.setCursorPosition(null);
        int writes = model.writes();

        screen.newTextGraphics().putString(1, 1, "hello");
        screen.refresh();
        screen.clear();
        screen.newTextGraphics().putString(1, 1, "hello");
        screen.refresh();

        assertThat(model.trimmedRows()).containsExactly("", " hello", "");
        assertThat(model.writes()).isEqualTo(writes + 1);
        assertThat(screen.getFrontCharacter(1, 1).getCharacterString()).isEqualTo("h");
    }

    @Test
    void everyKindOfColourIsSentAsGiven() throws IOException {
        Screen screen = started();
        TextColor rgb = new TextColor.RGB(1, 2, 3);
        screen.setCharacter(0, 0, TextCharacter.fromCharacter('a', TextColor.ANSI.RED_BRIGHT, rgb, SGR.ITALIC)[0]);
        screen.setCharacter(1, 0, TextCharacter.fromCharacter('b', new TextColor.Indexed(99), null, SGR.FRAKTUR)[0]);

        screen.refresh();

        assertThat(List.of(model.cell(0, 0).look(), model.cell(0, 1).look()))
                .containsExactly(Look.of(9, Look.rgb(0x010203), Look.Effect.ITALIC), Look.of(99, Look.DEFAULT));
    }

    @Test
    void everyCellStaysInTheColumnThatLanternaGaveIt() throws IOException {
        Screen screen = started();
        TextGraphics graphics = screen.newTextGraphics();
        graphics.putString(0, 0, "日🙂e\u0301|\u009b|本");
        graphics.putString(0, 1, "✅ ok ✅no");
        graphics.putString(0, 2, "a\tb");

        screen.refresh();

        assertThat(model.rows()).containsExactly("日🙂e\u0301 |�| ", "✅ok ✅no ", "a   b     ");
    }

    @Test
    void clustersThatLanternaCutsApartAreShownWhole() throws IOException {
        Screen screen = started();
        TextGraphics graphics = screen.newTextGraphics();
        graphics.fill('.');
        screen.refresh();

        graphics.putString(0, 0, "👍🏽|");
        graphics.putString(0, 1, "❤\ufe0f|");
        screen.setCharacter(0, 2, TextCharacter.fromString("🙂")[0]);
        screen.refresh();

        assertThat(model.rows()).containsExactly("👍🏽  |.....", "❤\ufe0f|.......", "🙂........");
    }

    @Test
    void textAfterACombiningAccentStaysInTheColumnThatLanternaGaveIt() throws IOException {
        Screen screen = started();

        screen.newTextGraphics().putString(0, 0, "e\u0301|");
        screen.refresh();

        assertThat(screen.getBackCharacter(2, 0).getCharacterString()).isEqualTo("|");
        assertThat(model.trimmedRows()).startsWith("e\u0301 |");
    }

    @Test
    void whatTheProgramDoesToTheTerminalBetweenRefreshesMisleadsNone() throws IOException {
        Screen screen = started();
        screen.newTextGraphics().putString(0, 0, "ab");
        screen.setCursorPosition(new TerminalPosition(2, 0));
        screen.refresh();

        // Lanterna's size query does this on a terminal that cannot restore the cursor.
        terminal.setCursorPosition(9, 2);
        terminal.setBackgroundColor(TextColor.ANSI.RED);
        terminal.setCursorVisible(false);
        screen.newTextGraphics().putString(2, 0, "c");
        screen.refresh();
        assertThat(model.trimmedRows()).containsExactly("abc", "", "");
        assertThat(model.cell(0, 2).look()).isEqualTo(Look.PLAIN);
        assertThat(model.isCursorVisible()).isTrue();

        terminal.setCursorPosition(9, 2);
        screen.refresh();
        assertThat(List.of(model.cursorRow(), model.cursorCol())).containsExactly(0, 2);
    }

    @Test
    void aScrollBetweenFixedRowsLeavesNoRegionSet() throws IOException {
        ModelTerminal tall = new ModelTerminal(8, LOG_COLS);
        Screen screen = new OffpadScreen(new ByteTerminal(tall, 8, LOG_COLS));
        screen.startScreen();
        List<String> log = log();
        for (int top = 0; top < 4; top++) {
            screen.clear();
            screen.newTextGraphics().putString(0, 0, "header").putString(0, 7, "footer");
            for (int row = 1; row < 7; row++) {
                screen.newTextGraphics().putString(0, row, log.get(top + row));
            }
            screen.refresh();
        }

        assertThat(tall.lastWrite()).contains("[2;7r");
        assertThat(tall.leftSet()).isEmpty();
    }

    @Test
    void theCursorIsPlacedOnWholeCharactersOrHidden() throws IOException {
        Screen screen = started();
        screen.newTextGraphics().putString(2, 1, "日");

        screen.setCursorPosition(new TerminalPosition(3, 1));
        screen.refresh();
        assertThat(List.of(model.cursorRow(), model.cursorCol())).containsExactly(1, 2);
        assertThat(model.isCursorVisible()).isTrue();

        screen.setCursorPosition(null);
        screen.refresh();
        assertThat(model.isCursorVisible()).isFalse();
    }

    @Test
    void aResizedTerminalIsRightBothBeforeAndAfterTheProgramNotices() throws IOException {
        Screen screen = started();
        screen.newTextGraphics().putString(0, 0, "0123456789");
        screen.refresh();

        model.resize(4, 4);
        terminal.resize(4, 4);
        screen.refresh();
        assertThat(model.rows()).containsExactly("0123", "    ", "    ", "    ");

        assertThat(screen.doResizeIfNecessary()).isEqualTo(new TerminalSize(4, 4));
        screen.newTextGraphics().putString(0, 3, "last");
        screen.refresh();
        assertThat(model.rows()).containsExactly("0123", "    ", "    ", "last");
    }

    @Test
    void aCompleteRefreshMendsWhatOthersWrote() throws IOException {
        Screen screen = started();
        screen.newTextGraphics().putString(0, 0, "ours");
        screen.refresh();
        model.write("\033[2;1H\033[31mtheirs");

        screen.refresh(Screen.RefreshType.COMPLETE);

        assertThat(model.trimmedRows()).containsExactly("ours", "", "");
    }

    @Test
    void aStoppedScreenLeavesNothingSetAndCanStartAgain() throws IOException {
        Screen screen = started();
        screen.setCursorPosition(null);
        screen.newTextGraphics().setBackgroundColor(TextColor.ANSI.BLUE).putString(0, 2, "kept");
        screen.refresh();

        screen.stopScreen();
        long bytes = model.bytes();
        screen.refresh();
        assertThat(model.leftSet()).isEmpty();
        assertThat(model.bytes()).isEqualTo(bytes);

        screen.startScreen();
        screen.refresh();
        assertThat(model.trimmedRows()).containsExactly("", "", "kept");
    }

    @Test
    void aFailedWriteIsAnIoExceptionAndTheNextRefreshRepaints() throws IOException {
        boolean[] broken = {false};
        OutputStream flaky = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                if (broken[0]) {
                    throw new IOException("line dropped");
                }
                model.write(b);
            }
        };
        Screen screen = new OffpadScreen(new ByteTerminal(flaky, 3, 10));
        screen.startScreen();
        screen.refresh();
        screen.newTextGraphics().putString(0, 0, "hello");

        broken[0] = true;
        assertThatIOException().isThrownBy(screen::refresh).withMessage("line dropped");
        broken[0] = false;
        screen.refresh();

        assertThat(model.trimmedRows()).containsExactly("hello", "", "");
    }

    @Test
    void aTerminalInAnotherCharsetGetsWhatLanternaWouldSend() throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Screen screen = new OffpadScreen(new ByteTerminal(sent, 1, 10, ISO_8859_1));
        screen.startScreen();

        screen.newTextGraphics().putString(0, 0, "é─日x🙂y");
        screen.refresh();

        assertThat(sent.toString(ISO_8859_1)).contains("é\033(0q\033(B??x??").contains("y");
    }

    @Test
    void aCharsetWithMarksGetsThem() throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Screen screen = new OffpadScreen(new ByteTerminal(sent, 1, 10, Charset.forName("TIS-620")));
        screen.startScreen();

        screen.newTextGraphics().putString(0, 0, "ที่นี่");
        screen.refresh();

        assertThat(sent.toString(Charset.forName("TIS-620"))).contains("ที่นี่");
    }

    private Screen started() throws IOException {
        Screen screen = new OffpadScreen(terminal);
        screen.startScreen();
        return screen;
    }

    private static List<String> log() {
        Random random = new Random(1);
        List<String> messages = List.of(
                "INFO  GET /orders/%d answered 200",
                "DEBUG pool has %d idle connections, and none is waited for",
                "WARN  retrying block %d after a timeout",
                "ERROR task %d failed: no space left on device");
        return IntStream.range(0, LOG_FRAMES + LOG_ROWS)
                .mapToObj(line -> "12:%02d:%02d.%03d ".formatted(line / 60, line % 60, random.nextInt(1000))
                        + messages.get(random.nextInt(messages.size())).formatted(random.nextInt(100_000)))
                .toList();
    }

    /** Redraws every row in every frame, without clear(), which would make TerminalScreen send still more. */
    private static void scroll(List<String> log, Screen screen) throws IOException {
        screen.startScreen();
        TextGraphics graphics = screen.newTextGraphics();
        for (int top = 0; top < LOG_FRAMES; top++) {
            for (int row = 0; row < LOG_ROWS; row++) {
                String line = log.get(top + row);
                graphics.setForegroundColor(line.contains("ERROR") ? TextColor.ANSI.RED : TextColor.ANSI.DEFAULT);
                graphics.putString(0, row, line + " ".repeat(LOG_COLS - line.length()));
            }
            screen.refresh();
        }
    }
}
