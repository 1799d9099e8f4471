package dev.offpad.lanterna.adapter;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import com.googlecode.lanterna.terminal.ansi.UnixLikeTerminal;
import dev.offpad.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The byte stream under a Lanterna terminal, whose putString() drops ESC and emoji. Frames get there through its
 * {@link ProtectedMethods}, or else in an {@link Envelope}.
 */
final class TerminalStream extends OutputStream {
    /** Setting margins moves the cursor, hence the save and the restore. */
    private static final byte[] RESET_MARGINS = "\033[s\033[r\033[u".getBytes(US_ASCII);

    private final ANSITerminal terminal;
    private final @Nullable ProtectedMethods methods;
    private final boolean utf8;

    /** Lanterna's own hook leaves private mode but knows nothing of margins, which would confine the user's shell. */
    private final Thread shutdownHook = new Thread(this::onShutdown, "offpad-shutdown");

    private boolean shutDown;

    private TerminalStream(ANSITerminal terminal, @Nullable ProtectedMethods methods, boolean utf8) {
        this.terminal = terminal;
        this.methods = methods;
        this.utf8 = utf8;
        if (terminal instanceof UnixLikeTerminal) {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
        }
    }

    /** The terminal's stream, or null if its text needs translating and only its putString() can do that. */
    static @Nullable TerminalStream of(ANSITerminal terminal) throws IOException {
        ProtectedMethods methods = ProtectedMethods.of(terminal);
        boolean utf8 = (methods == null ? Charset.defaultCharset() : methods.getCharset()).equals(UTF_8);
        return utf8 || methods != null ? new TerminalStream(terminal, methods, utf8) : null;
    }

    boolean isUtf8() {
        return utf8;
    }

    @Override
    public void write(byte[] frame, int offset, int length) throws IOException {
        byte[] bytes = utf8 || methods == null
                ? Arrays.copyOfRange(frame, offset, offset + length)
                : translate(new String(frame, offset, length, UTF_8), methods);
        // Lanterna holds this lock while it has the cursor in the far corner to find the size, on a signal thread too.
        synchronized (terminal) {
            send(bytes);
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void flush() throws IOException {
        terminal.flush();
    }

    /** Leaves the terminal open. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException expected) {
            // Closed from another shutdown hook. Resetting the margins twice does no harm.
        }
    }

    private synchronized void send(byte[] bytes) throws IOException {
        if (shutDown) {
            return;
        }
        if (methods == null) {
            terminal.setForegroundColor(new Envelope(bytes));
        } else {
            methods.writeToTerminal(bytes);
        }
    }

    private synchronized void onShutdown() {
        try {
            send(RESET_MARGINS);
            terminal.flush();
        } catch (IOException expected) {
            // A terminal that is gone needs no restoring.
        }
        shutDown = true;
    }

    /** In another charset, lines are drawn as Lanterna draws them, and what it lacks is one ? for each column. */
    private static byte[] translate(String frame, ProtectedMethods methods) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(frame.length());
        int start = 0;
        while (start < frame.length()) {
            char first = frame.charAt(start);
            int end = first < ' ' ? start + 1 : Text.clusterEnd(frame, start, frame.length());
            if (first < 0x80) {
                bytes.write(first);
            } else {
                byte[] translated = methods.translateCharacter(first);
                int width = Text.width(frame, start, end);
                bytes.writeBytes(translated[0] == '?' ? "?".repeat(width).getBytes(US_ASCII) : translated);
            }
            start = end;
        }
        return bytes.toByteArray();
    }
}
