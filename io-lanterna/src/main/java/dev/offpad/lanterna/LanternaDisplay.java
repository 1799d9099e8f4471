package dev.offpad.lanterna;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.Display;
import dev.offpad.lanterna.adapter.TerminalConnection;
import dev.offpad.lanterna.connection.Connection;
import dev.offpad.lanterna.connection.DeviceConnection;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.device.StreamDevice;
import dev.offpad.lanterna.input.Inbox;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Display} on a terminal, with that terminal's input.
 *
 * <pre>{@code
 * try (LanternaDisplay terminal = LanternaDisplay.open()) {
 *     Window window = terminal.display().newWindow(0, 0, 0, 0);
 *     window.print("Press any key");
 *     do {
 *         window.refresh();
 *     } while (terminal.poll() instanceof Event.Resize);
 * }
 * }</pre>
 *
 * <p>Like its display, it belongs to one thread at a time. Only {@link #wake}, {@link #printAbove} and {@link
 * #resize} are for any thread.
 */
public final class LanternaDisplay implements AutoCloseable {
    /** The most UTF-8 that {@link #copyToClipboard} takes. Encoded, that is a sequence of 100,000 bytes. */
    public static final int MAX_CLIPBOARD_BYTES = 74_994;

    private final Connection connection;
    private final Inbox inbox;
    private final @Nullable StreamDevice streams;
    private boolean hungUp;
    private boolean suspended;
    private volatile boolean closed;

    /**
     * What runs while a display is {@linkplain #suspend suspended}.
     *
     * @param <T> its result, such as an exit status
     */
    @FunctionalInterface
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public interface Task<T extends @Nullable Object> {
        /** Runs with the terminal as the user has it. */
        T run() throws IOException, InterruptedException;
    }

    private LanternaDisplay(Connection connection, Inbox inbox, @Nullable StreamDevice streams) {
        this.connection = connection;
        this.inbox = inbox;
        this.streams = streams;
    }

    /**
     * Takes over the user's terminal, as {@code initscr} does. Keys come from the terminal even when standard input is
     * a pipe. The terminal is restored on {@link #close}, when the JVM exits (Ctrl-C and SIGTERM included), and while
     * Ctrl-Z has the program suspended.
     *
     * @throws IOException with a message fit for the user, if there is no terminal, standard output is redirected,
     *     {@code TERM} is {@code dumb}, or the terminal has stalled since the last display closed
     * @throws IllegalArgumentException if {@code OFFPAD_DISABLE} names something that is no feature
     * @throws IllegalStateException if the terminal already has a display
     */
    public static LanternaDisplay open() throws IOException {
        return open(Options.fullScreen());
    }

    /** {@link #open()}, with options: inline, paced, with pastes as events, and more. */
    public static LanternaDisplay open(Options options) throws IOException {
        return connect(DeviceConnection.ownDevice(options.settings()), options, null);
    }

    /**
     * Puts a display on a viewer's terminal at the far end of two streams, such as those of an SSH session or a
     * WebSocket. That terminal must be raw already, as an SSH client makes it. Nothing of this process is touched: no
     * signal, shutdown hook or standard stream. So Ctrl-C and Ctrl-Z are keys, and there is no output to capture.
     *
     * <p>The display owns both streams. It closes them when it closes, or at once if this throws. The end of the input,
     * or anything that a stream throws, is an {@link Event.HangUp}.
     *
     * @param rows the terminal's height; if this or {@code cols} is 0 or less, the size is taken to be 24 by 80
     * @param environment the viewer's variables, {@code TERM} above all
     * @throws IOException if {@code TERM} is {@code dumb}
     * @throws IllegalArgumentException if {@code OFFPAD_DISABLE} names something that is no feature
     */
    public static LanternaDisplay open(
            InputStream in, OutputStream out, int rows, int cols, Map<String, String> environment, Options options)
            throws IOException {
        StreamDevice streams = new StreamDevice(in, out, Size.orUsual(rows, cols), environment);
        return connect(streams, options.withCtrlCAsKey(), streams);
    }

    /**
     * For offpad's own modules, and no part of the API. The device is closed with the display, or at once if there is
     * to be none.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know that methods may be hidden.
    public static LanternaDisplay onDevice(Device device, Options options) throws IOException {
        return connect(device, options, null);
    }

    /**
     * Puts a display on any Lanterna terminal, Swing and virtual included, as {@code newterm} does. The terminal is in
     * private mode until {@link #close}, and stays the caller's to close.
     */
    public static LanternaDisplay on(Terminal terminal) throws IOException {
        Inbox inbox = new Inbox();
        return new LanternaDisplay(new TerminalConnection(terminal, inbox), inbox, null);
    }

    /** The display to draw on. It is the same for as long as this is open, and closes with it. */
    public Display display() {
        return connection.display();
    }

    /** Waits for the next event for as long as it takes, as {@code getch} does. See {@link #poll(Duration)}. */
    public Event poll() throws IOException {
        return pollNanos(Long.MAX_VALUE);
    }

    /**
     * Waits for the next event, as {@code getch} does after {@code timeout}. A timeout of zero or less only looks.
     *
     * <p>This is the only place where the display's size and capabilities change, so a program that wants no input
     * should still call it between frames.
     *
     * @return the event, or {@link Event.Timeout}
     * @throws EOFException if {@link Event.HangUp} was returned before, so that a loop which ignores it cannot spin;
     *     if a failure caused the hang-up, that is its cause
     * @throws InterruptedIOException if the thread is interrupted while it waits; it stays interrupted
     */
    public Event poll(Duration timeout) throws IOException {
        return pollNanos(Math.max(0, NANOSECONDS.convert(timeout)));
    }

    /** Makes the poll in progress, or else the next, return {@link Event.Wake}. Safe from any thread, at any time. */
    public void wake() {
        inbox.wake();
    }

    /**
     * Tells a display on streams its terminal's new size, which the next poll returns as an {@link Event.Resize}. Safe
     * from any thread, at any time, and never waits.
     *
     * @throws IllegalStateException unless this was opened on streams; other terminals tell their own size
     */
    public void resize(int rows, int cols) {
        if (streams == null) {
            throw new IllegalStateException("Only a display on streams is told its size");
        }
        streams.resize(Size.orUsual(rows, cols));
    }

    /**
     * Turns reports of presses, drags and the wheel on or off, as {@code mousemask} does. They are off at first, which
     * leaves selecting text to the terminal.
     */
    public void setMouseReporting(boolean on) {
        requireOpen();
        try {
            connection.setMouseReporting(on);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets the cursor's shape until the terminal is restored, if it has shapes. {@link #on} leaves the shape alone. */
    public void setCursorShape(CursorShape shape) {
        requireOpen();
        connection.setCursorShape(Objects.requireNonNull(shape, "shape"));
    }

    /**
     * Sets the window's title until the terminal is restored. The first 256 characters are shown, controls as {@code
     * ^X}. {@link #on} leaves the title alone.
     */
    public void setTitle(CharSequence title) {
        requireOpen();
        connection.setTitle(title.toString());
    }

    /**
     * Asks the terminal to put text on its user's clipboard, by OSC 52, which works over SSH too. Terminals do not
     * answer, and some ignore it. Nothing is sent to the Linux console, a VT or GNU screen, which may print it, nor by
     * a display from {@link #on}.
     *
     * @return whether the terminal is asked
     * @throws IllegalArgumentException if the text has more than {@link #MAX_CLIPBOARD_BYTES} of UTF-8
     */
    public boolean copyToClipboard(CharSequence text) {
        requireOpen();
        // No character takes less than a byte, so a huge text is refused without being encoded.
        byte[] utf8 =
                text.length() > MAX_CLIPBOARD_BYTES ? null : text.toString().getBytes(UTF_8);
        if (utf8 == null || utf8.length > MAX_CLIPBOARD_BYTES) {
            throw new IllegalArgumentException("the clipboard takes at most " + MAX_CLIPBOARD_BYTES + " bytes, not "
                    + (utf8 == null ? text.length() + " characters" : utf8.length));
        }
        return connection.copyToClipboard(utf8);
    }

    /**
     * Gives an {@linkplain Options#inline inline} display a new height, or the terminal's if that is less. If that
     * changes the display's, it is resized at once and its frame is blank: stage everything again.
     *
     * @throws IllegalArgumentException unless {@code rows} is from 1 to {@link Display#MAX_SCREEN_SIZE}
     * @throws IllegalStateException unless the display is inline
     */
    public void setInlineRows(int rows) {
        requireOpen();
        connection.setInlineRows(Options.checkRows(rows));
    }

    /**
     * Adds one or more lines to the terminal's own history: above an inline display with its next frame, or under a
     * full screen when that is left. The last newline may be left out. Controls other than tabs show as {@code ^X}.
     *
     * <p>Safe from any thread. No line is ever skipped, so above an inline display this waits if the terminal is far
     * behind, for up to two seconds a call.
     *
     * @throws IllegalStateException if this came from {@link #on}
     */
    public void printAbove(CharSequence text) {
        requireOpen();
        connection.printAbove(text.toString());
    }

    /**
     * Restores the terminal, runs the task on this thread, and takes the terminal back with every surface and the
     * picture intact, even if the task throws. Meanwhile all keys are the task's, and Ctrl-C does not end this program.
     * If the size has changed, the next poll says so.
     *
     * <pre>{@code
     * int status = terminal.suspend(() -> new ProcessBuilder("vi", file).inheritIO().start().waitFor());
     * }</pre>
     *
     * @return what the task returns
     * @throws InterruptedIOException if the task is interrupted; the thread stays interrupted
     * @throws IllegalStateException if this is on streams or came from {@link #on}, or the task polls or suspends
     */
    @SuppressWarnings("exports") // Users need no nullness annotations to compile against this.
    public <T extends @Nullable Object> T suspend(Task<T> task) throws IOException {
        Objects.requireNonNull(task, "task");
        requireTerminal();
        Connection.Loan loan = connection.lend();
        suspended = true;
        try {
            return task.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while the display was suspended");
        } finally {
            suspended = false;
            loan.end();
        }
    }

    /**
     * Shows a frame that another display encoded, in another process for one, for this display's size and capabilities.
     * The bytes go out as they are, so they must come from a source that is trusted with the terminal. Frames are
     * dropped while the program is suspended or the terminal has stalled: have their display repaint at every {@link
     * Event.Resize}. Otherwise none is skipped, so this waits until the terminal is ready for the frame.
     *
     * @throws IllegalStateException unless this is a full screen from {@link #open}
     */
    public void relay(byte[] frame) throws IOException {
        requireOpen();
        connection.relay(frame);
    }

    /**
     * Restores the terminal and closes the display, as {@code endwin} does. A terminal that has stalled or gone delays
     * this by five seconds at most, and is no error. A second call does nothing.
     *
     * @throws UncheckedIOException if the user's terminal is still there and its modes could not be restored
     */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            connection.close();
        } catch (IOException expected) {
            // A terminal that is gone needs no restoring.
        }
    }

    private static LanternaDisplay connect(Device device, Options options, @Nullable StreamDevice streams)
            throws IOException {
        Inbox inbox = new Inbox();
        return new LanternaDisplay(DeviceConnection.on(device, options.settings(), inbox), inbox, streams);
    }

    private Event pollNanos(long nanos) throws IOException {
        requireTerminal();
        if (hungUp) {
            Throwable failure = inbox.failure();
            EOFException gone = new EOFException("the terminal is gone" + (failure == null ? "" : ": " + failure));
            gone.initCause(failure);
            throw gone;
        }
        Event event = await(nanos);
        connection.applyAnswers();
        if (event instanceof Event.Resize) {
            connection.applySize();
            return new Event.Resize(display().rows(), display().cols());
        }
        hungUp = event instanceof Event.HangUp;
        return event;
    }

    private Event await(long nanos) throws IOException {
        long start = System.nanoTime();
        long left = nanos;
        try {
            do {
                Event event = inbox.take(Math.min(left, connection.collectInput()));
                if (event != null) {
                    return event;
                }
                left = nanos - (System.nanoTime() - start);
            } while (left > 0);
            return Inbox.TIMEOUT;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for input");
        }
    }

    private void requireTerminal() {
        requireOpen();
        if (suspended) {
            throw new IllegalStateException("the display is suspended");
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
    }
}
