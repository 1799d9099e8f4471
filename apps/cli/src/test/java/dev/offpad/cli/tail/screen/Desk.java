package dev.offpad.cli.tail.screen;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** The tailer's controls and screen on a model terminal, without threads or clocks. */
final class Desk {
    final ModelTerminal terminal;
    final Controls controls;
    final Screen screen;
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
        this(rows, cols, Viewer.Options.DEFAULTS, sources);
    }

    Desk(int rows, int cols, Viewer.Options options, Source... sources) {
        terminal = new ModelTerminal(rows, cols);
        display = Display.on(terminal, rows, cols, Capabilities.of(ColorDepth.RGB));
        controls = new Controls(
                Arrays.stream(sources).map(source -> new Pane(source, options)).toList(), true);
        screen = new Screen(display, controls, () -> {});
        settle();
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
            } while (pane.isBusy());
        }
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
        controls.press(new Event.Key(code, code == KeyCode.CHARACTER ? key : 0, false, false, false));
        screen.showFocus();
    }
}
