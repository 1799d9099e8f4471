package dev.offpad.lanterna.adapter;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import com.googlecode.lanterna.terminal.ansi.UnixLikeTerminal;
import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.Text;
import dev.offpad.lanterna.device.Size;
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
    private final ANSITerminal terminal;
    private final @Nullable ProtectedMethods methods;
    private final boolean utf8;

    /** Lanterna's own hook leaves private mode, after which a frame would land on the user's shell. */
    private @Nullable Thread shutdownHook;

    private volatile boolean shutDown;

    private TerminalStream(ANSITerminal terminal, @Nullable ProtectedMethods methods, boolean utf8) {
        this.terminal = terminal;
        this.methods = methods;
        this.utf8 = utf8;
    }

    /** The terminal's stream, or null if it has none, or only putString() can translate its text. */
    static @Nullable TerminalStream of(Terminal terminal) throws IOException {
        if (!(terminal instanceof ANSITerminal ansi)) {
            return null;
        }
        ProtectedMethods methods = ProtectedMethods.of(ansi);
        boolean utf8 = (methods == null ? Charset.defaultCharset() : methods.getCharset()).equals(UTF_8);
        return utf8 || methods != null ? new TerminalStream(ansi, methods, utf8) : null;
    }

    /** A display on this stream. Lanterna and the program write to the terminal too, if only to ask for its size. */
    Display newDisplay(Size size, Capabilities capabilities) {
        Capabilities usable = utf8 ? capabilities : capabilities.without(Feature.REPEAT);
        Display display = Display.on(this, size.rows(), size.cols(), usable);
        display.setTerminalShared(true);
        return display;
    }

    @Override
    public void write(byte[] frame, int offset, int length) throws IOException {
        byte[] bytes = utf8 || methods == null
                ? Arrays.copyOfRange(frame, offset, offset + length)
                : translate(new String(frame, offset, length, UTF_8), methods);
        // Lanterna holds this lock while it has the cursor in the far corner to find the size, on a signal thread too.
        synchronized (terminal) {
            watchForShutdown();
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
            if (shutdownHook != null) {
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            }
        } catch (IllegalStateException expected) {
            // Closed from another shutdown hook.
        }
    }

    /** Waits for the first frame, so that a display which is refused leaves no hook behind. */
    private void watchForShutdown() {
        if (shutdownHook == null && terminal instanceof UnixLikeTerminal) {
            shutdownHook = new Thread(() -> shutDown = true, "offpad-shutdown");
            try {
                Runtime.getRuntime().addShutdownHook(shutdownHook);
            } catch (IllegalStateException exiting) {
                shutDown = true;
            }
        }
    }

    private void send(byte[] bytes) throws IOException {
        if (shutDown) {
            return;
        }
        if (methods == null) {
            terminal.setForegroundColor(new Envelope(bytes));
        } else {
            methods.writeToTerminal(bytes);
        }
    }

    /** In another charset, lines are drawn as Lanterna draws them, and what it lacks is one ? for each column. */
    private static byte[] translate(String frame, ProtectedMethods methods) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(frame.length());
        int start = 0;
        while (start < frame.length()) {
            char first = frame.charAt(start);
            int end = first < ' ' ? start + 1 : Text.clusterEnd(frame, start, frame.length());
            if (first >= 0x80 && methods.translateCharacter(first)[0] == '?') {
                bytes.writeBytes(questionMarks(frame, start, end));
            } else {
                translateEachPart(frame, start, end, methods, bytes);
            }
            start = end;
        }
        return bytes.toByteArray();
    }

    private static void translateEachPart(
            String frame, int start, int end, ProtectedMethods methods, ByteArrayOutputStream bytes)
            throws IOException {
        for (int index = start; index < end; index = frame.offsetByCodePoints(index, 1)) {
            char part = frame.charAt(index);
            if (part < 0x80) {
                bytes.write(part);
            } else {
                byte[] translated = methods.translateCharacter(part);
                int partEnd = frame.offsetByCodePoints(index, 1);
                bytes.writeBytes(translated[0] == '?' ? questionMarks(frame, index, partEnd) : translated);
            }
        }
    }

    private static byte[] questionMarks(String frame, int start, int end) {
        return "?".repeat(Text.width(frame, start, end)).getBytes(US_ASCII);
    }
}
