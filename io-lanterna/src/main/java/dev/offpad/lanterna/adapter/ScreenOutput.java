package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.lanterna.device.Size;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows a Lanterna screen's buffer on its terminal. It writes nothing, and holds nothing, before the first picture. */
public interface ScreenOutput {
    static ScreenOutput on(Terminal terminal, Size size) throws IOException {
        TerminalStream stream = TerminalStream.of(terminal);
        return stream == null ? new CellCopier(terminal, size) : new FrameSender(terminal, stream, size);
    }

    /** Takes up the terminal's new size. The next picture must come without {@code shown}. */
    void resize(Size size);

    /**
     * Shows the image.
     *
     * @param shown the last image, of the same size, or null to clear the terminal and send everything
     * @param cursor null to hide it
     */
    void show(CellBuffer image, @Nullable CellBuffer shown, @Nullable TerminalPosition cursor) throws IOException;

    /** Undoes what pictures have left set, and leaves the terminal open. */
    default void close() {}
}
