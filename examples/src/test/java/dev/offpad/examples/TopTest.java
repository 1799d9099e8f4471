package dev.offpad.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.offpad.Attribute;
import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.Event.Mouse.Action;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.testing.Tmux;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TopTest {
    private static final Event DOWN = new Event.Key(KeyCode.DOWN, 0, false, false, false);

    private final Display display =
            Display.on(OutputStream.nullOutputStream(), 10, 80, Capabilities.of(ColorDepth.RGB, Feature.values()));
    private final Top top = new Top(display);

    @AfterEach
    void closeDisplay() {
        display.close();
    }

    @Test
    void theMouseSortsSelectsAndDragsTheScrollBar() {
        click(1, 5);
        click(4, 20);
        assertThat(display.text(4)).startsWith("│     3  ");
        assertThat(display.styleAt(4, 9).background().isPalette()).isTrue();
        assertThat(display.styleAt(4, 9).link()).isEqualTo("https://example.org/jobs/3");

        send(mouse(Action.PRESS, 2, 55));
        send(mouse(Action.DRAG, 9, 10));
        assertThat(display.text(7)).startsWith("│100000  ").contains("█");
    }

    @Test
    void thePopupDimsTheScreenAndLeavesNoTrace() {
        top.draw();
        String before = display.dump();

        type("?");
        assertThat(display.dump()).contains("╔═ keys ═");
        assertThat(display.styleAt(0, 0).has(Attribute.DIM)).isTrue();
        assertThat(display.styleAt(2, 30).has(Attribute.DIM)).isFalse();

        click(0, 0);
        assertThat(display.dump()).isEqualTo(before);
    }

    @Test
    void itComesBackFromEverySmallSize() {
        type("/mail");
        String before = display.dump();
        for (int size = 0; size < 8 * 80; size++) {
            resize(1 + size / 80, 1 + size % 80);
            send(mouse(Action.PRESS, 0, 0, 3));
        }
        resize(10, 80);

        assertThat(display.dump()).isEqualTo(before);
    }

    @Test
    void aFrameMakesNoGarbage() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Event up = new Event.Key(KeyCode.UP, 0, false, false, false);
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int step = 0; step < 200; step++) {
                send(step < 100 ? DOWN : up);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
    }

    @Test
    void inTmuxItFiltersSurvivesOneCellAndRestoresTheTerminal() {
        try (Tmux tmux = Tmux.shell(10, 80)) {
            Tmux.State before = tmux.state();
            tmux.run(Tmux.java(Top.class));
            tmux.awaitText("1 of 100000");

            tmux.type("/queue-77");
            tmux.press("Enter");
            tmux.awaitScreen(rows -> rows.get(9).startsWith("/queue-77 ")
                    && rows.subList(2, 8).stream().allMatch(row -> row.contains("queue-77")));
            tmux.resize(1, 1);
            tmux.resize(10, 80);
            tmux.press("Escape");
            tmux.awaitText("1 of 100000");

            tmux.press("q");
            assertThat(tmux.awaitExit()).isZero();
            assertThat(tmux.state()).isEqualTo(before);
        }
    }

    private void resize(int rows, int cols) {
        display.resize(rows, cols);
        send(new Event.Resize(rows, cols));
    }

    private void type(String keys) {
        keys.chars().forEach(key -> send(new Event.Key(KeyCode.CHARACTER, key, false, false, false)));
    }

    private void click(int row, int col) {
        send(mouse(Action.PRESS, row, col));
        send(mouse(Action.RELEASE, row, col));
    }

    private void send(Event event) {
        top.handle(event);
        top.draw();
    }

    private static Event mouse(Action action, int row, int col) {
        return mouse(action, row, col, 1);
    }

    private static Event mouse(Action action, int row, int col, int button) {
        return new Event.Mouse(action, button, row, col, false, false, false);
    }
}
