package dev.offpad.bench.contender;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.lanterna.OffpadScreen;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A log that scrolls as most Lanterna programs have it: each frame fills the screen with blanks and puts every row. */
public final class RedrawnLog {
    private static final int TIME_COLS = 23;

    private final Screen screen;
    private final TextGraphics graphics;
    private final List<Line> lines;
    private final int rows;
    private int top;

    private record Line(String time, String message, TextColor color) {}

    /** On an {@link OffpadScreen} or on a {@link TerminalScreen}. */
    public RedrawnLog(Inputs inputs, boolean onOffpad, OutputStream out) throws IOException {
        rows = inputs.size().rows();
        int cols = inputs.size().cols();
        lines = Logs.load(inputs.log(), inputs.seed()).stream()
                .map(text -> split(text.substring(0, Math.min(cols, text.length()))))
                .toList();
        StreamTerminal terminal = new StreamTerminal(new TerminalSize(cols, rows), out);
        screen = onOffpad ? new OffpadScreen(terminal) : new TerminalScreen(terminal);
        screen.startScreen();
        graphics = screen.newTextGraphics();
    }

    /** Shows the log one line further on. */
    public void frame() throws IOException {
        graphics.setForegroundColor(TextColor.ANSI.DEFAULT).fill(' ');
        for (int row = 0; row < rows; row++) {
            Line line = lines.get((top + row) % lines.size());
            graphics.setForegroundColor(TextColor.ANSI.CYAN).putString(0, row, line.time());
            graphics.setForegroundColor(line.color()).putString(line.time().length(), row, line.message());
        }
        screen.refresh();
        top = (top + 1) % lines.size();
    }

    private static Line split(String text) {
        int time = Math.min(TIME_COLS, text.length());
        TextColor color = text.contains("ERROR") ? TextColor.ANSI.RED : TextColor.ANSI.DEFAULT;
        return new Line(text.substring(0, time), text.substring(time), color);
    }
}
