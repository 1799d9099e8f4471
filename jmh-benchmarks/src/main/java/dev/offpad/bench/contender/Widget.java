package dev.offpad.bench.contender;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.gui2.ActionListBox;
import com.googlecode.lanterna.gui2.BasicWindow;
import com.googlecode.lanterna.gui2.Component;
import com.googlecode.lanterna.gui2.MultiWindowTextGUI;
import com.googlecode.lanterna.gui2.TextBox;
import com.googlecode.lanterna.gui2.Window;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.lanterna.OffpadScreen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Lanterna's own widgets, filling the screen with a log and a scroll bar while the down arrow is held. */
public enum Widget {
    LIST("ActionListBox"),
    TEXT_BOX("TextBox");

    private static final KeyStroke DOWN = new KeyStroke(KeyType.ArrowDown);
    private static final int FRAMES = 100;

    private final String label;

    Widget(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The bytes of a frame that scrolls by a line, on {@link OffpadScreen} or on {@link TerminalScreen}. */
    public double bytesPerFrame(Inputs inputs, boolean onOffpad) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int rows = inputs.size().rows();
        StreamTerminal terminal =
                new StreamTerminal(new TerminalSize(inputs.size().cols(), rows), out);
        List<String> log = Logs.load(inputs.log(), inputs.seed());
        BasicWindow window = new BasicWindow("log");
        window.setHints(List.of(Window.Hint.FULL_SCREEN));
        window.setComponent(component(IntStream.range(0, 2 * rows + FRAMES)
                .mapToObj(index -> log.get(index % log.size()))
                .toList()));
        Screen screen = onOffpad ? new OffpadScreen(terminal) : new TerminalScreen(terminal);
        screen.startScreen();
        try {
            MultiWindowTextGUI gui = new MultiWindowTextGUI(screen);
            gui.addWindow(window);
            // Until the selection has reached the bottom, nothing scrolls.
            pressDown(gui, rows);
            out.reset();
            pressDown(gui, FRAMES);
            return (double) out.size() / FRAMES;
        } finally {
            screen.stopScreen();
        }
    }

    private Component component(List<String> lines) {
        if (this == TEXT_BOX) {
            return new TextBox(String.join("\n", lines), TextBox.Style.MULTI_LINE).setReadOnly(true);
        }
        ActionListBox list = new ActionListBox();
        lines.forEach(line -> list.addItem(line, () -> {}));
        return list;
    }

    private static void pressDown(MultiWindowTextGUI gui, int times) throws IOException {
        for (int i = 0; i < times; i++) {
            gui.handleInput(DOWN);
            gui.updateScreen();
        }
    }
}
