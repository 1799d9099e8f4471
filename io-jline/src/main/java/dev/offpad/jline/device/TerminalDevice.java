package dev.offpad.jline.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.offpad.Text;
import dev.offpad.lanterna.device.Daemons;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Size;
import java.io.EOFException;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.CharsetEncoder;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.AbstractWindowsTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalExt;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;
import org.jline.utils.Status;
import org.jspecify.annotations.Nullable;

/** A JLine terminal, which stays its owner's. */
public final class TerminalDevice implements Device {
    private static final List<String> CLIENT_VARIABLES = List.of("COLORTERM", "NO_COLOR", "TERM_PROGRAM");
    private static final int MOST_TAKEN = 1024;
    private static final long STATUS_NANOS = MILLISECONDS.toNanos(400);

    private final Terminal terminal;
    private final @Nullable SystemStream systemStream;
    private final Map<Signal, Terminal.SignalHandler> replaced = new EnumMap<>(Signal.class);

    // JLine's shutdown hook may close the terminal before the screen is restored, and it then gives these out no more.
    private final OutputStream output;
    private final PrintWriter writer;
    private final NonBlockingReader reader;

    private volatile @Nullable Attributes userModes;

    public TerminalDevice(Terminal terminal) throws IOException {
        this.terminal = terminal;
        systemStream = terminal instanceof TerminalExt extended ? extended.getSystemStream() : null;
        output = call(terminal::output);
        writer = call(terminal::writer);
        reader = call(terminal::reader);
    }

    @Override
    public Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(isOwn() ? System.getenv() : Map.of());
        for (String name : CLIENT_VARIABLES) {
            // A terminal that was given no variables answers with this process's, which say nothing of a client.
            String value = terminal.getenv(name);
            if (value != null && !value.equals(System.getenv(name))) {
                variables.put(name, value);
            }
        }
        variables.put("OFFPAD_DISABLE", System.getenv().getOrDefault("OFFPAD_DISABLE", ""));
        String type = terminal.getType();
        variables.put("TERM", type.startsWith(Terminal.TYPE_DUMB) ? Terminal.TYPE_DUMB : type);
        return isWindowsConsole() ? ConsoleDevice.describe(variables, !type.equals("windows")) : variables;
    }

    @Override
    public boolean isOwn() {
        return systemStream != null;
    }

    @Override
    public Object identity() {
        return terminal;
    }

    @Override
    public boolean receives(Stream stream) {
        return isOwn()
                && ((TerminalExt) terminal)
                        .getProvider()
                        .isSystemStream(stream == Stream.OUT ? SystemStream.Output : SystemStream.Error);
    }

    @Override
    public Size makeRaw(boolean ctrlCIsKey) throws IOException {
        Attributes found = call(terminal::getAttributes);
        if (userModes == null) {
            userModes = found;
        }
        setModes(RawModes.withoutSignals(found));
        return size();
    }

    @Override
    public void restoreModes() throws IOException {
        Attributes modes = userModes;
        if (modes != null) {
            setModes(modes);
            // Its writes can block, like any other.
            Status.getExistingStatus(terminal)
                    .ifPresent(status -> Daemons.runFor(STATUS_NANOS, "offpad-status", () -> redraw(status)));
        }
    }

    @Override
    public Size size() throws IOException {
        org.jline.terminal.Size size = call(terminal::getSize);
        return Size.orUsual(size.getRows(), size.getColumns());
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!isWindowsConsole() && terminal.outputEncoding().equals(UTF_8)) {
            output.write(bytes, offset, length);
            output.flush();
            return;
        }
        String text = new String(bytes, offset, length, UTF_8);
        if (terminal.getType().equals("windows")) {
            text = ClassicConsole.onlyBasicSequences(text);
        }
        writer.write(isWindowsConsole() ? text : withinCharset(text));
        if (writer.checkError()) {
            throw new IOException("the terminal takes no more output");
        }
    }

    @Override
    public ReadableByteChannel openInput() {
        return new PolledInput() {
            @Override
            boolean await() throws IOException {
                return reader.peek(WAIT_MILLIS) != NonBlockingReader.READ_EXPIRED;
            }

            @Override
            void take(StringBuilder to) throws IOException {
                int next = reader.read(1);
                if (next == NonBlockingReader.EOF) {
                    throw new EOFException();
                }
                while (next >= 0) {
                    to.append((char) next);
                    next = to.length() < MOST_TAKEN && reader.peek(1) >= 0 ? reader.read(1) : -1;
                }
            }
        };
    }

    @Override
    public synchronized void borrow(Signal signal, Handler handler) {
        giveBack(signal);
        Terminal.Signal theirs = inJLine(signal);
        if (theirs != null) {
            replaced.put(
                    signal, terminal.handle(theirs, raised -> handler.handle(signal, () -> passOn(signal, raised))));
        }
    }

    @Override
    public synchronized void giveBack(Signal signal) {
        Terminal.SignalHandler previous = replaced.remove(signal);
        if (previous != null) {
            terminal.handle(inJLine(signal), previous);
        }
    }

    @Override
    public void interrupt() {
        terminal.raise(Terminal.Signal.INT);
    }

    @Override
    public void close() {}

    /** The display has reset the scroll region that keeps JLine's status lines in place, and may have erased them. */
    private void redraw(Status status) {
        if (status.size() == 0) {
            return;
        }
        try {
            // Setting a region moves the cursor.
            terminal.puts(Capability.save_cursor);
            status.reset();
            terminal.puts(Capability.restore_cursor);
            status.redraw();
            terminal.flush();
        } catch (IllegalStateException | IOError ignored) {
            // The terminal is closed.
        }
    }

    private void passOn(Signal signal, Terminal.Signal raised) {
        Terminal.SignalHandler previous;
        synchronized (this) {
            previous = replaced.getOrDefault(signal, Terminal.SignalHandler.SIG_IGN);
        }
        if (previous != Terminal.SignalHandler.SIG_DFL && previous != Terminal.SignalHandler.SIG_IGN) {
            previous.handle(raised);
        }
    }

    private static Terminal.@Nullable Signal inJLine(Signal signal) {
        return signal == Signal.RESIZE
                ? Terminal.Signal.WINCH
                : signal == Signal.INTERRUPT ? Terminal.Signal.INT : null;
    }

    /** Its writer takes any Unicode, whatever the code page. */
    private boolean isWindowsConsole() {
        return terminal instanceof AbstractWindowsTerminal;
    }

    /** What the charset lacks becomes one ? for each column, so that the rest stays in its place. */
    private String withinCharset(String text) {
        CharsetEncoder encoder = terminal.outputEncoding().newEncoder();
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(each -> kept.append(encoder.canEncode(each) ? each : "?".repeat(Text.width(each))));
        return kept.toString();
    }

    private void setModes(Attributes modes) throws IOException {
        call(() -> {
            terminal.setAttributes(modes);
            return modes;
        });
    }

    /** JLine reports a terminal that is closed or gone with unchecked exceptions. */
    private static <T> T call(Supplier<T> step) throws IOException {
        try {
            return step.get();
        } catch (IllegalStateException | IOError e) {
            throw new IOException("the terminal is closed", e);
        }
    }
}
