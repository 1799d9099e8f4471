package dev.offpad.lanterna;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.lanterna.adapter.CellBuffer;
import dev.offpad.lanterna.adapter.Looks;
import dev.offpad.lanterna.adapter.ScreenGraphics;
import dev.offpad.lanterna.adapter.ScreenOutput;
import dev.offpad.lanterna.device.Size;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lanterna's screen, drawn and refreshed by offpad, which finds what has scrolled and sends only the rest. An existing
 * program changes one line:
 *
 * <pre>{@code
 * Screen screen = new OffpadScreen(terminal);   // was: new TerminalScreen(terminal)
 * }</pre>
 *
 * <p>Drawing builds no object for each character, and reads back as it does from a {@link TerminalScreen}. Input and
 * resizing are that class's own.
 */
public final class OffpadScreen extends TerminalScreen {
    /** The output follows the terminal's real size even if the program never resizes its buffers. */
    private final AtomicReference<@Nullable TerminalSize> newTerminalSize = new AtomicReference<>();

    /** These stand in for the superclass's buffers, which can only be drawn on one TextCharacter at a time. */
    private final CellBuffer back;

    private final CellBuffer front;
    private final Looks looks = new Looks();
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
        back = new CellBuffer(terminalSize, defaultCharacter);
        front = new CellBuffer(terminalSize, defaultCharacter);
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
        if (size != null) {
            back.resize(size);
            front.resize(size);
            needsRepaint = true;
        }
        return size;
    }

    @Override
    public TextGraphics newTextGraphics() {
        return new ScreenGraphics(this, back, looks);
    }

    @Override
    public synchronized void setCharacter(int column, int row, TextCharacter character) {
        if (!character.is('\t')) {
            back.put(row, column, character);
            return;
        }
        TextCharacter blank = character.withCharacter(' ');
        int blanks = getTabBehaviour().getTabReplacement(column).length();
        for (int i = 0; i < blanks; i++) {
            back.put(row, column + i, blank);
        }
    }

    @Override
    @SuppressWarnings("exports")
    public synchronized @Nullable TextCharacter getBackCharacter(int column, int row) {
        return back.characterAt(row, column);
    }

    @Override
    @SuppressWarnings("exports")
    public synchronized @Nullable TextCharacter getFrontCharacter(int column, int row) {
        return front.characterAt(row, column);
    }

    @Override
    public synchronized void clear() {
        back.clear();
    }

    @Override
    public synchronized void scrollLines(int firstLine, int lastLine, int distance) {
        back.scroll(firstLine, lastLine, distance);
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
        output.show(back, repaint ? null : front, getCursorPosition());
        needsRepaint = false;
        front.copyFrom(back);
    }

    @Override
    public synchronized String toString() {
        return back.toString();
    }
}
