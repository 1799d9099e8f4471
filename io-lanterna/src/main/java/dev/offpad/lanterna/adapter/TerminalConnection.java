package dev.offpad.lanterna.adapter;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.ExtendedTerminal;
import com.googlecode.lanterna.terminal.MouseCaptureMode;
import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.TerminalResizeListener;
import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.connection.Connection;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.input.Inbox;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A display on a terminal that Lanterna made. */
public final class TerminalConnection implements Connection {
    /** Lanterna's blocking read has no timeout, and on a virtual terminal it holds the lock that drawing needs. */
    private static final long NANOS_BETWEEN_LOOKS = MILLISECONDS.toNanos(10);

    private final Terminal terminal;
    private final Inbox inbox;
    private final @Nullable TerminalStream stream;
    private final Display display;
    private final TerminalResizeListener resizeListener = this::onResized;
    private final AtomicReference<@Nullable TerminalSize> size = new AtomicReference<>();
    private boolean mouse;

    public TerminalConnection(Terminal terminal, Inbox inbox) throws IOException {
        this.terminal = terminal;
        this.inbox = inbox;
        Capabilities capabilities = StreamCapabilities.forDisplay(terminal, System.getenv());
        stream = TerminalStream.of(terminal);
        // Before the size is asked for, which on some terminals leaves the cursor in the far corner.
        terminal.enterPrivateMode();
        terminal.addResizeListener(resizeListener);
        try {
            size.compareAndSet(null, terminal.getTerminalSize());
        } catch (IOException | RuntimeException e) {
            terminal.removeResizeListener(resizeListener);
            terminal.exitPrivateMode();
            throw e;
        }
        Size first = latestSize();
        display = stream == null
                ? Display.on(new TerminalSink(terminal), first.rows(), first.cols())
                : stream.newDisplay(first, capabilities);
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public long collectInput() throws IOException {
        while (!inbox.isFull()) {
            KeyStroke stroke = terminal.pollInput();
            if (stroke == null) {
                break;
            }
            if (stroke.getKeyType() == KeyType.EOF) {
                inbox.hangUp(null);
                break;
            }
            Event event = KeyStrokes.toEvent(stroke);
            if (event instanceof Event.Key || (event != null && mouse)) {
                inbox.add(event);
            }
        }
        return NANOS_BETWEEN_LOOKS;
    }

    @Override
    public void applyAnswers() {
        // Nothing was asked: Lanterna's decoder would take the answers for keys.
    }

    @Override
    public void applySize() {
        Size latest = latestSize();
        display().resize(latest.rows(), latest.cols());
        display().repaint();
    }

    @Override
    public void setMouseReporting(boolean on) throws IOException {
        if (on != mouse && terminal instanceof ExtendedTerminal extended) {
            extended.setMouseCaptureMode(on ? MouseCaptureMode.CLICK_RELEASE_DRAG : null);
            terminal.flush();
        }
        mouse = on;
    }

    @Override
    public void relay(byte[] frame) {
        throw new IllegalStateException("Only a display from open() can relay frames");
    }

    @Override
    public void close() throws IOException {
        terminal.removeResizeListener(resizeListener);
        display.close();
        if (stream == null) {
            terminal.setCursorVisible(true);
        } else {
            stream.close();
        }
        setMouseReporting(false);
        terminal.exitPrivateMode();
    }

    private Size latestSize() {
        return Size.of(Objects.requireNonNull(size.get()));
    }

    /** Runs on any thread, under the terminal's lock. Merely asking for the size can cause the first call. */
    private void onResized(Terminal resized, TerminalSize newSize) {
        TerminalSize old = size.getAndSet(newSize);
        if (old != null && !old.equals(newSize)) {
            inbox.resize();
        }
    }
}
