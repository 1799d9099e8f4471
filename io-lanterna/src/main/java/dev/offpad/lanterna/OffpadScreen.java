package dev.offpad.lanterna;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Window;
import dev.offpad.lanterna.adapter.ImagePainter;
import dev.offpad.lanterna.adapter.TerminalOutput;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lanterna's screen, refreshed by offpad, which finds what has scrolled and sends only the rest. An existing program
 * changes one line:
 *
 * <pre>{@code
 * Screen screen = new OffpadScreen(terminal);   // was: new TerminalScreen(terminal)
 * }</pre>
 *
 * <p>Drawing, input and resizing are {@link TerminalScreen}'s own. The screen remembers the terminal's cursor and
 * colours between refreshes, so after writing to the terminal directly, refresh with {@link RefreshType#COMPLETE}.
 */
public final class OffpadScreen extends TerminalScreen {
    /** The display follows the terminal's real size even if the program never resizes its buffers. */
    private final AtomicReference<@Nullable TerminalSize> newTerminalSize = new AtomicReference<>();

    private TerminalSize terminalSize = getTerminalSize();
    private @Nullable Started started;
    private boolean windowIsStale;

    private record Started(TerminalOutput output, Window window, ImagePainter painter) {}

    /** A screen on the terminal, blank at first. Nothing is shown before {@link #startScreen}. */
    public OffpadScreen(Terminal terminal) throws IOException {
        this(terminal, DEFAULT_CHARACTER);
    }

    /** A screen on the terminal, which has {@code defaultCharacter} wherever nothing was drawn. */
    public OffpadScreen(Terminal terminal, TextCharacter defaultCharacter) throws IOException {
        super(terminal, defaultCharacter);
        terminal.addResizeListener((resized, size) -> newTerminalSize.set(size));
    }

    @Override
    public synchronized void startScreen() throws IOException {
        if (started != null) {
            return;
        }
        TerminalOutput output = new TerminalOutput(getTerminal(), Size.of(terminalSize));
        super.startScreen();
        Display display = output.display();
        // TerminalScreen sends the colours that it is given, whatever the environment says.
        display.setCapabilities(display.capabilities().withColorDepth(ColorDepth.RGB));
        Window window = display.newWindow(0, 0, 0, 0);
        started = new Started(output, window, new ImagePainter(window));
        windowIsStale = true;
    }

    @Override
    public synchronized void stopScreen(boolean flushInput) throws IOException {
        if (started != null) {
            started.output().close();
            started = null;
        }
        super.stopScreen(flushInput);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the annotation.
    public synchronized @Nullable TerminalSize doResizeIfNecessary() {
        TerminalSize size = super.doResizeIfNecessary();
        windowIsStale |= size != null;
        return size;
    }

    @Override
    public synchronized void refresh(RefreshType refreshType) throws IOException {
        if (started == null) {
            return;
        }
        Display display = started.output().display();
        Window window = started.window();
        followTerminalSize(display, window);
        if (windowIsStale) {
            started.painter().paintAll(getBackBuffer());
        } else {
            started.painter().paintChanges(getBackBuffer(), getFrontBuffer());
        }
        windowIsStale = false;
        getBackBuffer().copyTo(getFrontBuffer());
        placeCursor(display, window);
        if (refreshType == RefreshType.COMPLETE) {
            display.repaint();
        }
        try {
            window.refresh();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void followTerminalSize(Display display, Window window) {
        TerminalSize reported = newTerminalSize.getAndSet(null);
        if (reported != null) {
            terminalSize = reported;
            Size size = Size.of(reported);
            display.resize(size.rows(), size.cols());
            window.resize(size.rows(), size.cols());
            windowIsStale = true;
        }
    }

    private void placeCursor(Display display, Window window) {
        TerminalPosition cursor = getCursorPosition();
        display.setCursorVisible(cursor != null);
        window.setLeaveCursor(cursor == null);
        if (cursor != null) {
            int row = Math.max(0, Math.min(cursor.getRow(), window.rows() - 1));
            int col = Math.max(0, Math.min(cursor.getColumn(), window.cols() - 1));
            boolean onSecondHalf = window.textAt(row, col).isEmpty();
            window.moveCursor(row, onSecondHalf ? col - 1 : col);
        }
    }
}
