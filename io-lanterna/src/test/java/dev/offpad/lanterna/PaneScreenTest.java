package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.input.MouseAction;
import dev.offpad.Capabilities;
import dev.offpad.Color;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.lanterna.Event.Mouse.Action;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PaneScreenTest {
    private final Display display = Display.on(OutputStream.nullOutputStream(), 4, 12, Capabilities.of(ColorDepth.RGB));
    private final Window pane = display.newWindow(new Rect(1, 3, 2, 6));
    private final AtomicInteger refreshes = new AtomicInteger();
    private final PaneScreen screen = new PaneScreen(pane, refreshes::incrementAndGet);

    @AfterEach
    void close() {
        display.close();
    }

    @Test
    void onlyWhatWasRefreshedShowsInThePaneWithItsCursor() throws IOException {
        screen.newTextGraphics().setForegroundColor(TextColor.ANSI.RED).putString(0, 1, "a漢bcdefg");
        screen.setCursorPosition(new TerminalPosition(3, 1));
        screen.refresh();
        screen.newTextGraphics().putString(0, 0, "later");

        screen.stage();

        assertThat(List.of(display.text(1).strip(), display.text(2))).containsExactly("", "   a漢bcd   ");
        assertThat(display.styleAt(2, 3).foreground()).isEqualTo(Color.RED);
        assertThat(List.of(display.cursorRow(), display.cursorCol(), refreshes.get()))
                .containsExactly(2, 6, 1);
    }

    @Test
    void itFollowsItsWindowThroughAnEmptyArea() throws IOException {
        screen.newTextGraphics().putString(0, 0, "abcdef");
        screen.refresh();
        pane.place(new Rect(0, 0, 0, 0));
        screen.stage();
        pane.place(new Rect(0, 0, 1, 4));
        screen.stage();

        assertThat(display.text(0).strip()).isEqualTo("abcd");
        assertThat(screen.doResizeIfNecessary()).isEqualTo(new TerminalSize(4, 1));
    }

    @Test
    void stagingMakesNoGarbage() throws Throwable {
        // The tests are compiled into the module, which does not read jdk.management.
        Object threads = Class.forName("java.lang.management.ManagementFactory")
                .getMethod("getThreadMXBean")
                .invoke(null);
        MethodHandle allocated = MethodHandles.publicLookup()
                .findVirtual(
                        Class.forName("com.sun.management.ThreadMXBean"),
                        "getCurrentThreadAllocatedBytes",
                        MethodType.methodType(long.class))
                .bindTo(threads);
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            screen.newTextGraphics().putString(0, 0, "n" + round);
            screen.refresh();
            long before = (long) allocated.invokeExact();
            screen.stage();
            screen.stage();
            least = Math.min(least, (long) allocated.invokeExact() - before);
        }

        assertThat(least).isZero();
    }

    @Test
    void everyKeyHasAStroke() {
        for (KeyCode code : KeyCode.values()) {
            screen.offer(new Event.Key(code, code == KeyCode.CHARACTER ? 'x' : 0, true, false, false));
        }
        screen.offer(new Event.Key(KeyCode.TAB, 0, false, false, true));

        List<KeyStroke> strokes = strokes();
        assertThat(strokes).hasSize(KeyCode.values().length + 1).doesNotHaveDuplicates();
        assertThat(strokes).startsWith(new KeyStroke('x', true, false)).endsWith(new KeyStroke(KeyType.ReverseTab));
    }

    @Test
    void aPasteIsTypedWithoutItsControls() {
        screen.offer(new Event.Paste("a\n\033🚀", false));

        assertThat(strokes()).map(KeyStroke::getCharacter).containsExactly('a', ' ', ' ', '\ud83d', '\ude80');
    }

    @Test
    void theMouseIsThePanesWithinItAndInADragFromIt() {
        assertThat(List.of(
                        offer(Action.PRESS, 0, 0),
                        offer(Action.DRAG, 1, 4),
                        offer(Action.RELEASE, 1, 4),
                        offer(Action.PRESS, 2, 4),
                        offer(Action.DRAG, 0, 11),
                        offer(Action.RELEASE, 0, 11),
                        offer(Action.WHEEL_UP, 0, 11)))
                .containsExactly(false, false, false, true, true, true, false);
        assertThat(strokes())
                .map(stroke -> ((MouseAction) stroke).getPosition().toString())
                .containsExactly("[1:1]", "[5:0]", "[5:0]");
    }

    @Test
    void afterTheKeysBeforeItAHangUpIsTheEndForEveryReader() throws IOException {
        screen.offer(new Event.Key(KeyCode.ENTER, 0, false, false, false));
        screen.offer(new Event.HangUp());

        assertThat(List.of(screen.readInput(), screen.readInput(), screen.readInput()))
                .map(KeyStroke::getKeyType)
                .containsExactly(KeyType.Enter, KeyType.EOF, KeyType.EOF);
    }

    private boolean offer(Action action, int row, int col) {
        return screen.offer(new Event.Mouse(action, 1, row, col, false, false, false));
    }

    private List<KeyStroke> strokes() {
        return Stream.generate(screen::pollInput).takeWhile(Objects::nonNull).toList();
    }
}
