package dev.offpad.lanterna;

import static dev.offpad.lanterna.VirtualCells.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.input.MouseActionType;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Pad;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.testing.ModelTerminal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@link LanternaDisplay#on}, mostly with Lanterna's virtual terminal, which its Swing terminal is built on. */
class AnyTerminalTest {
    private final DefaultVirtualTerminal virtual = new DefaultVirtualTerminal(new TerminalSize(8, 2));
    private LanternaDisplay terminal;
    private Window window;

    @BeforeEach
    void open() throws IOException {
        virtual.putString("shell");
        terminal = LanternaDisplay.on(virtual);
        window = terminal.display().newWindow(0, 0, 0, 0);
    }

    @AfterEach
    void close() {
        terminal.close();
    }

    @Test
    void aScrollingPadShowsUpToTheLastCell() {
        Pad pad = terminal.display().newPad(3, 8);
        pad.print("one\n日本語ab" + "12345678");

        pad.refresh(0, 0, terminal.display().area());
        assertThat(rows(virtual)).containsExactly("one     ", "日本語ab");

        pad.refresh(1, 0, terminal.display().area());
        assertThat(rows(virtual)).containsExactly("日本語ab", "12345678");
    }

    @Test
    void repaintLinesMendsThoseRowsAlone() {
        window.print("one\n日本");
        window.refresh();
        for (int row = 0; row < 2; row++) {
            virtual.setCursorPosition(0, row);
            virtual.putString("spoilt");
        }

        terminal.display().repaintLines(1, 1);
        terminal.display().update();

        assertThat(rows(virtual)).containsExactly("spoilt  ", "日本    ");
    }

    @Test
    void coloursAttributesAndTheCursorCarryOver() {
        window.print(0, 0, "a", Style.of(Color.RED, Color.palette(12), Attribute.BOLD, Attribute.STRIKETHROUGH));
        window.print(0, 1, "b", Style.of(Color.palette(200), Color.rgb(1, 2, 3)));
        window.print(0, 2, "c", Style.PLAIN.with(Attribute.INVISIBLE));
        window.moveCursor(1, 3);
        window.refresh();

        TextColor blue = TextColor.ANSI.BLUE_BRIGHT;
        assertThat(VirtualCells.cells(virtual).get(0))
                .startsWith(
                        TextCharacter.fromCharacter('a', TextColor.ANSI.RED, blue, SGR.BOLD, SGR.CROSSED_OUT)[0],
                        TextCharacter.fromCharacter('b', new TextColor.Indexed(200), new TextColor.RGB(1, 2, 3))[0],
                        TextCharacter.DEFAULT_CHARACTER);
        assertThat(virtual.getCursorPosition()).isEqualTo(new TerminalPosition(3, 1));
    }

    @Test
    void textThatLanternaMeasuresDifferentlyMovesNothingElse() {
        window.print(0, 0, "e\u0301|✅|🙂|");
        window.print(1, 0, "𝐀|12345e\u0301");
        window.refresh();

        assertThat(rows(virtual)).containsExactly("é|✅ |🙂|", "?|12345é");
    }

    @Test
    void keysArriveInOrderAndTheMouseOnlyWhenAskedFor() throws IOException {
        KeyStroke wheel =
                new com.googlecode.lanterna.input.MouseAction(MouseActionType.SCROLL_UP, 4, new TerminalPosition(5, 1));
        virtual.addInput(wheel);
        virtual.addInput(new KeyStroke('s', true, false));
        virtual.addInput(new KeyStroke(KeyType.F19));
        virtual.addInput(new KeyStroke(KeyType.ReverseTab));
        assertThat(List.of(terminal.poll(), terminal.poll(), terminal.poll(Duration.ofMillis(1))))
                .containsExactly(
                        new Event.Key(KeyCode.CHARACTER, 's', true, false, false),
                        new Event.Key(KeyCode.TAB, 0, false, false, true),
                        new Event.Timeout());

        terminal.setMouseReporting(true);
        virtual.addInput(wheel);

        assertThat(terminal.poll())
                .isEqualTo(new Event.Mouse(Event.Mouse.Action.WHEEL_UP, 0, 1, 5, false, false, false));
    }

    @Test
    void aResizeTakesEffectAtThePoll() throws IOException {
        virtual.setTerminalSize(new TerminalSize(20, 9));
        virtual.setTerminalSize(new TerminalSize(3, 1));
        assertThat(terminal.display().cols()).isEqualTo(8);

        assertThat(terminal.poll()).isEqualTo(new Event.Resize(1, 3));

        window.print("hello");
        window.refresh();
        assertThat(rows(virtual)).containsExactly("hel");
    }

    @Test
    void aWindowTooSmallForACellCountsAsOne() throws IOException {
        virtual.setTerminalSize(TerminalSize.ZERO);

        assertThat(terminal.poll()).isEqualTo(new Event.Resize(1, 1));
    }

    @Test
    void aWakeUpEndsEvenTheLongestWait() throws IOException {
        new Thread(terminal::wake).start();

        assertThat(terminal.poll(ChronoUnit.FOREVER.getDuration())).isEqualTo(new Event.Wake());
    }

    @Test
    void anInterruptEndsTheWaitAndStaysSet() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(terminal::poll).isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void theEndOfInputIsAHangUpOnceAndThenAnError() throws IOException {
        virtual.addInput(new KeyStroke(KeyType.EOF));

        assertThat(terminal.poll()).isEqualTo(new Event.HangUp());
        assertThatThrownBy(terminal::poll).isInstanceOf(EOFException.class);
    }

    @Test
    void closingBringsBackTheMainScreenAndTheCursor() {
        terminal.display().setCursorVisible(false);
        window.print("private");
        window.refresh();

        terminal.close();

        assertThat(rows(virtual)).containsExactly("shell   ", "        ");
        assertThat(virtual.isCursorVisible()).isTrue();
        assertThatIllegalStateException().isThrownBy(terminal::poll).withMessageContaining("closed");
    }

    @Test
    void aTerminalWithAStreamGetsOneWriteAFrameAndKeepsItsEmoji() throws IOException {
        ModelTerminal model = new ModelTerminal(1, 8);
        try (LanternaDisplay bytes = LanternaDisplay.on(new ByteTerminal(model, 1, 8))) {
            Window line = bytes.display().newWindow(0, 0, 0, 0);
            line.print("a🙂b");

            line.refresh();

            assertThat(model.rows()).containsExactly("a🙂b    ");
            assertThat(model.writes()).isOne();
        }
    }
}
