package dev.offpad.lanterna;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.lanterna.adapter.ScreenOutput;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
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
 * <p>Drawing, input and resizing are {@link TerminalScreen}'s own.
 */
public final class OffpadScreen extends TerminalScreen {
    /** The output follows the terminal's real size even if the program never resizes its buffers. */
    private final AtomicReference<@Nullable TerminalSize> newTerminalSize = new AtomicReference<>();

    private TerminalSize terminalSize = getTerminalSize();
    private @Nullable ScreenOutput output;
    private boolean needsRepaint;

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
        if (output != null) {
            return;
        }
        ScreenOutput opened = ScreenOutput.on(getTerminal(), Size.of(terminalSize));
        super.startScreen();
        output = opened;
        needsRepaint = true;
    }

    @Override
    public synchronized void stopScreen(boolean flushInput) throws IOException {
        if (output != null) {
            output.close();
            output = null;
        }
        super.stopScreen(flushInput);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the annotation.
    public synchronized @Nullable TerminalSize doResizeIfNecessary() {
        TerminalSize size = super.doResizeIfNecessary();
        needsRepaint |= size != null;
        return size;
    }

    @Override
    public synchronized void refresh(RefreshType refreshType) throws IOException {
        if (output == null) {
            return;
        }
        TerminalSize reported = newTerminalSize.getAndSet(null);
        if (reported != null) {
            terminalSize = reported;
            output.resize(Size.of(reported));
        }
        boolean repaint = needsRepaint || reported != null || refreshType == RefreshType.COMPLETE;
        // Stays true if the write fails.
        needsRepaint = true;
        output.show(getBackBuffer(), repaint ? null : getFrontBuffer(), getCursorPosition());
        needsRepaint = false;
        getBackBuffer().copyTo(getFrontBuffer());
    }
}
