package dev.offpad.jline;

import dev.offpad.jline.device.TerminalDevice;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import org.jline.terminal.Terminal;

/**
 * Puts a display on a JLine terminal, such as that of an SSH session or of Spring Shell. A program for the user's own
 * terminal needs none of this: with this module present, {@link LanternaDisplay#open()} finds it.
 */
public final class JLineDisplay {
    private JLineDisplay() {}

    /** A display on the whole screen. See {@link #on(Terminal, Options)}. */
    public static LanternaDisplay on(Terminal terminal) throws IOException {
        return on(terminal, Options.fullScreen());
    }

    /**
     * Takes over the terminal until the display closes. It is then as it was, and stays the caller's to close. Ctrl-C
     * and Ctrl-Z are keys, as the process may serve other terminals too.
     *
     * @throws IOException if the terminal is closed, or its type is {@code dumb}
     */
    public static LanternaDisplay on(Terminal terminal, Options options) throws IOException {
        return LanternaDisplay.onDevice(new TerminalDevice(terminal), options.withCtrlCAsKey());
    }
}
