package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.Display;
import dev.offpad.Window;
import dev.offpad.lanterna.device.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Shows a screen on a terminal with a byte stream, through a display's diff. */
final class FrameSender implements ScreenOutput {
    private final Terminal terminal;
    private final TerminalStream stream;
    private final Display display;
    private final Window window;
    private final ImagePainter painter;

    FrameSender(Terminal terminal, TerminalStream stream, Size size) {
        this.terminal = terminal;
        this.stream = stream;
        display = stream.newDisplay(size, StreamCapabilities.forScreen(terminal, System.getenv()));
        window = display.newWindow(0, 0, 0, 0);
        painter = new ImagePainter(window);
    }

    @Override
    public void resize(Size size) {
        display.resize(size.rows(), size.cols());
        window.resize(size.rows(), size.cols());
    }

    @Override
    public void show(CellBuffer image, @Nullable CellBuffer shown, @Nullable TerminalPosition cursor)
            throws IOException {
        if (shown == null) {
            painter.paintAll(image);
            display.repaint();
        } else {
            painter.paintChanges(image, shown);
        }
        display.setCursorVisible(cursor != null);
        painter.placeCursor(image, cursor);
        long frames = display.frames();
        try {
            window.refresh();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (display.frames() == frames) {
            // As with TerminalScreen, any refresh brings the cursor back and flushes what the program itself wrote.
            if (cursor != null) {
                terminal.setCursorPosition(window.cursorCol(), window.cursorRow());
            }
            terminal.flush();
        }
    }

    @Override
    public void close() {
        display.close();
        stream.close();
    }
}
