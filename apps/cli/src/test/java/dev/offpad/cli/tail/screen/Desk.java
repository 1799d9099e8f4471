package dev.offpad.cli.tail.screen;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.Form;
import dev.offpad.cli.tail.view.Reading;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** The tailer's controls and screen on a model terminal, without threads or clocks. */
final class Desk {
    final ModelTerminal terminal;
    final Controls controls;
    final Screen screen;
    final List<String> copied = new ArrayList<>();
    private final Pointer pointer;
    private final Display display;

    record FixedSource(String name, Snapshot snapshot) implements Source {
        @Override
        public void watch(Runnable onChange) {}

        @Override
        public void close() {}
    }

    Desk(int rows, int cols, String text) {
        this(rows, cols, log("app.log", text));
    }

    Desk(int rows, int cols, Source... sources) {
        this(rows, cols, options(sources.length, Criteria.NONE, -1, false), sources);
    }

    Desk(int rows, int cols, Viewer.Options options, Source... sources) {
        terminal = new ModelTerminal(rows, cols);
        display = Display.on(terminal, rows, cols, Capabilities.of(ColorDepth.RGB));
        controls = new Controls(List.of(sources), options, copied::add);
        screen = new Screen(display, controls, () -> {});
        pointer = new Pointer(controls, screen);
        settle();
    }

    static Viewer.Options options(int logs, Criteria filters, long lastLines, boolean merge) {
        return new Viewer.Options(
                new Reading(ZoneOffset.UTC, new long[logs]),
                filters,
                Form.READABLE,
                lastLines,
                false,
                merge,
                false,
                false,
                false,
                true);
    }

    void point(Event.Mouse.Action action, int row, int col) {
        pointer.handle(new Event.Mouse(action, 1, row, col, false, false, false));
        screen.showFocus();
        settle();
    }

    String status() {
        List<String> rows = rows();
        return rows.get(rows.size() - 1);
    }

    static Source log(String name, String text) {
        Snapshot snapshot = Logs.live(text);
        Part part = snapshot.last();
        try {
            boolean more = true;
            while (more) {
                more = part.index().countMore(part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FixedSource(name, snapshot);
    }

    /** Types keys, lets each finish its work, and returns the screen. */
    List<String> type(String keys) {
        keys.codePoints().forEach(key -> {
            press(key);
            settle();
        });
        return rows();
    }

    /** Types keys with the least work that can be done after each. */
    List<String> hurry(String keys) {
        keys.codePoints().forEach(key -> {
            press(key);
            screen.visiblePanes().forEach(pane -> pane.work(() -> true));
        });
        return rows();
    }

    List<String> rows() {
        screen.draw();
        return terminal.trimmedRows();
    }

    void resize(int rows, int cols) {
        terminal.resize(rows, cols);
        display.resize(rows, cols);
        screen.layOut();
        settle();
    }

    void settle() {
        for (Pane pane : screen.visiblePanes()) {
            do {
                pane.work(Budget.UNLIMITED);
                pane.fillFigures(Budget.UNLIMITED);
            } while (pane.isBusy());
        }
        controls.keeper().work(controls.panes().focused(), Budget.UNLIMITED);
    }

    private void press(int key) {
        KeyCode code = switch (key) {
            case '\n' -> KeyCode.ENTER;
            case '\t' -> KeyCode.TAB;
            case '\b' -> KeyCode.BACKSPACE;
            case '\033' -> KeyCode.ESCAPE;
            case '↑' -> KeyCode.UP;
            default -> KeyCode.CHARACTER;
        };
        boolean ctrl = code == KeyCode.CHARACTER && key < ' ';
        int letter = ctrl ? key + 'a' - 1 : key;
        controls.press(new Event.Key(code, code == KeyCode.CHARACTER ? letter : 0, ctrl, false, false));
        screen.showFocus();
    }
}
