package dev.offpad.lanterna.connection;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.lanterna.CursorShape;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.connection.Modes.Mode;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Platforms;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.device.SystemClock;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.input.TypedAhead;
import dev.offpad.lanterna.output.DirectWriter;
import dev.offpad.lanterna.output.FrameWriter;
import dev.offpad.lanterna.output.Link;
import dev.offpad.lanterna.output.PacedWriter;
import dev.offpad.lanterna.output.PrintedLines;
import dev.offpad.lanterna.output.Wire;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Settings;
import dev.offpad.lanterna.state.Settings.Switch;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A display on a terminal that takes bytes and answers queries. This class puts the parts together, and passes the
 * program's calls on to them.
 *
 * <pre>
 * update ---------> FrameWriter --+
 * printAbove -----> PrintedLines -+--> Wire --> Device --> InputReader --> Inbox --> poll
 * ProcessGuard ---> Takeover -----+                            +--> Queries, Link
 * </pre>
 */
public final class DeviceConnection implements Connection {
    /** The one that has the process's terminal. A second would take its raw modes for the user's. */
    private static final AtomicReference<@Nullable DeviceConnection> ON_OWN_TERMINAL = new AtomicReference<>();

    private final Device device;
    private final Settings settings;
    private final Inbox inbox;
    private final Lifecycle lifecycle;
    private final Modes modes = new Modes();
    private final Queries queries;
    private final InputReader input;
    private final Wire wire;
    private final PrintedLines printed;
    private final FrameWriter writer;
    private final ProcessGuard guard;
    private final Display display;
    private final AtomicBoolean scribbledOn = new AtomicBoolean();

    /** Consoles and hardware terminals have no title and no cursor shapes, and may print those sequences. */
    private final boolean hasWindow;

    private @Nullable Crashes crashes;
    private @Nullable CapturedStreams captured;
    private Size terminalSize = new Size(1, 1);
    private int inlineRows;

    private DeviceConnection(Device device, Settings settings, Inbox inbox) {
        this.device = device;
        this.settings = settings;
        this.inbox = inbox;
        inlineRows = settings.inlineRows();
        Map<String, String> environment = device.environment();
        String term = environment.getOrDefault("TERM", "");
        hasWindow = !term.startsWith("linux") && (!term.startsWith("vt") || term.startsWith("vte"));
        Capabilities known = Capabilities.fromEnvironment(environment).with(Feature.BARE_LINE_FEED);
        modes.set(Mode.PASTE, settings.has(Switch.PASTE));
        modes.set(Mode.FOCUS, settings.has(Switch.FOCUS));

        lifecycle = new Lifecycle(inbox);
        Link link = new Link(new SystemClock());
        queries = new Queries(link, environment, known, settings);
        InputOptions decoding =
                new InputOptions(term, settings.escapeNanos(), settings.has(Switch.PASTE), settings.has(Switch.FOCUS));
        input = new InputReader(device, lifecycle, inbox, queries, link, decoding, new ControlKeys());

        ScreenSetup setup = new ScreenSetup(settings.isInline(), modes, queries, link);
        wire = new Wire(device, lifecycle);
        printed = new PrintedLines(wire, link, lifecycle, settings.isInline());
        writer = settings.isPaced()
                ? new PacedWriter(device, wire, lifecycle, setup, link, printed, settings)
                : new DirectWriter(wire, lifecycle, setup, environment);
        display = Display.presentedBy(writer.presenter(), 1, 1, known);

        Takeover takeover = new Takeover(device, settings, lifecycle, setup, input, writer, printed, wire);
        guard = new ProcessGuard(device, lifecycle, takeover, writer, wire, inbox);
    }

    /** The process's own terminal, of which nothing is changed yet. */
    public static Device ownDevice(Settings settings) throws IOException {
        requireCursor(System.getenv("TERM"));
        return Platforms.open(settings.has(Switch.REDIRECTED_OUTPUT));
    }

    /** The device is closed with the connection, or at once if there is to be none. */
    public static DeviceConnection on(Device device, Settings settings, Inbox inbox) throws IOException {
        DeviceConnection connection;
        try {
            requireCursor(device.environment().get("TERM"));
            connection = new DeviceConnection(device, settings, inbox);
            if (device.isOwn()) {
                connection.claimOwnTerminal();
            }
        } catch (IOException | RuntimeException | Error e) {
            device.close();
            throw e;
        }
        try {
            connection.take();
        } catch (IOException | RuntimeException | Error e) {
            connection.guard.closeOrSaySo();
            connection.release();
            throw e;
        }
        return connection;
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public long collectInput() {
        // A program that waits for a key must not wait with a screen that an answer has made wrong.
        applyAnswers();
        return input.settleEscape();
    }

    @Override
    public void applyAnswers() {
        boolean scribbled = scribbledOn.getAndSet(false);
        if (!scribbled && !queries.hasNews()) {
            return;
        }
        Capabilities raised = queries.raise(display.capabilities());
        boolean clusters = raised.has(Feature.GRAPHEME_CLUSTERS);
        boolean widthsChange = clusters && !display.capabilities().has(Feature.GRAPHEME_CLUSTERS);
        if (clusters && queries.clustersNeedSwitchingOn()) {
            modes.set(Mode.CLUSTERS, true);
        }
        modes.set(Mode.KITTY_KEYBOARD, queries.hasKittyKeyboard());
        writer.sendSoon();
        display.setCapabilities(raised);
        if (scribbled || widthsChange) {
            display.repaint();
            writer.presenter().showAgain();
        }
    }

    @Override
    public void applySize() {
        readSize();
        fitDisplay();
        display.repaint();
        writer.expectRepaint();
    }

    @Override
    public void setMouseReporting(boolean on) {
        modes.set(Mode.MOUSE, on);
        writer.sendSoon();
    }

    @Override
    public void setCursorShape(CursorShape shape) {
        if (hasWindow) {
            modes.setCursorShape(shape);
            writer.sendSoon();
        }
    }

    @Override
    public void setTitle(String title) {
        if (hasWindow) {
            modes.setTitle(title);
            writer.sendSoon();
        }
    }

    @Override
    public boolean copyToClipboard(byte[] utf8) {
        Map<String, String> environment = device.environment();
        // GNU screen prints what follows the first 768 bytes of a sequence. tmux may give the same TERM.
        boolean mayBeScreen =
                environment.getOrDefault("TERM", "").startsWith("screen") && !environment.containsKey("TMUX");
        if (!hasWindow || mayBeScreen || environment.containsKey("STY")) {
            return false;
        }
        modes.setClipboard(utf8);
        writer.sendSoon();
        return true;
    }

    @Override
    public void setInlineRows(int rows) {
        if (!settings.isInline()) {
            Connection.super.setInlineRows(rows);
        }
        inlineRows = rows;
        if (Math.min(rows, terminalSize.rows()) != display.rows()) {
            fitDisplay();
        }
    }

    @Override
    public void printAbove(String text) {
        printed.print(text);
    }

    @Override
    public Loan lend() {
        if (!device.outlivesDisplay()) {
            throw new IllegalStateException("A display on streams cannot be suspended");
        }
        guard.lendToChild();
        return this::takeBack;
    }

    @Override
    public void relay(byte[] frame) throws IOException {
        if (settings.isInline()) {
            throw new IllegalStateException("Only a full screen can relay frames");
        }
        try {
            writer.relay(frame);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the terminal");
        }
        display.repaint();
    }

    @Override
    public void close() {
        try {
            guard.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        } finally {
            release();
        }
    }

    /** The thread that opened the display has died, and its trace is about to be printed. */
    void ownerCrashed() {
        lifecycle.fail(null);
        guard.closeOrSaySo();
        leaveProcess();
    }

    /** Something has been written over the picture. Safe from any thread. */
    void scribbledOn() {
        scribbledOn.set(true);
        inbox.nudge();
    }

    private static void requireCursor(@Nullable String term) throws IOException {
        if ("dumb".equals(term)) {
            throw new IOException("the terminal cannot move its cursor: TERM is dumb");
        }
    }

    private void claimOwnTerminal() throws IOException {
        DeviceConnection other = ON_OWN_TERMINAL.compareAndExchange(null, this);
        if (other != null && other.wire.hasEnded()) {
            throw new IOException("the terminal has stalled, and is not restored from its last display yet");
        }
        if (other != null) {
            throw new IllegalStateException("The terminal already has a display: close that one first");
        }
    }

    private void take() throws IOException {
        TypedAhead.deliver(identity(), inbox, settings.has(Switch.PASTE));
        if (device.isOwn()) {
            crashes = new Crashes(device, settings, printed, this);
            crashes.install();
            if (settings.has(Switch.CAPTURED_OUTPUT)) {
                captured = new CapturedStreams(device, printed);
                captured.install();
            }
        }
        wire.start(writer);
        terminalSize = guard.open();
        fitDisplay();
    }

    private void takeBack() {
        if (!guard.takeFromChild()) {
            return;
        }
        Size before = terminalSize;
        readSize();
        if (terminalSize.equals(before)) {
            writer.expectRepaint();
        } else {
            inbox.resize();
        }
    }

    /** Lets go of all that the connection holds. Behind a stalled terminal, the device is kept until that moves. */
    private void release() {
        leaveProcess();
        if (device.outlivesDisplay()) {
            TypedAhead.keep(identity(), inbox);
        }
        wire.end(this::closeDevice);
        if (!wire.isIdle()) {
            device.abort();
        }
        display.close();
    }

    private void closeDevice() {
        guard.standDown();
        ON_OWN_TERMINAL.compareAndSet(this, null);
        try {
            device.close();
        } catch (IOException ignored) {
            // All has been written, or never can be.
        }
    }

    private void leaveProcess() {
        if (crashes != null) {
            crashes.remove();
        }
        if (captured != null) {
            captured.remove();
        }
    }

    private Object identity() {
        return device.isOwn() ? ON_OWN_TERMINAL : device.identity();
    }

    private void readSize() {
        try {
            terminalSize = device.size();
        } catch (IOException expected) {
            // If the terminal is gone, its reader is about to say so.
        }
    }

    private void fitDisplay() {
        int rows = settings.isInline() ? Math.min(inlineRows, terminalSize.rows()) : terminalSize.rows();
        display.resize(rows, terminalSize.cols());
    }

    /** Acts on Ctrl-Z and Ctrl-C where the system no longer does. Runs on the input thread. */
    private final class ControlKeys implements Predicate<Event.Key> {
        @Override
        public boolean test(Event.Key key) {
            if (key.codePoint() == 'z' && device.hasJobControl()) {
                guard.suspend();
                return true;
            }
            if (key.codePoint() != 'c' || settings.has(Switch.CTRL_C_AS_KEY) || !modes.isOn(Mode.KITTY_KEYBOARD)) {
                return false;
            }
            try {
                device.interrupt();
                return true;
            } catch (IOException e) {
                return false;
            }
        }
    }
}
