package dev.offpad.lanterna.tty;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.lanterna.CursorShape;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.spi.Connection;
import dev.offpad.lanterna.spi.Device;
import dev.offpad.lanterna.spi.Settings;
import dev.offpad.lanterna.spi.Settings.Switch;
import dev.offpad.lanterna.spi.Size;
import dev.offpad.lanterna.tty.Modes.Mode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A display on a terminal that takes bytes and answers queries: the user's, or one that io-jline brings. */
public final class TtyConnection implements Connection {
    /** A second display would take the first one's raw modes for the user's. */
    private static final AtomicBoolean IN_USE = new AtomicBoolean();

    private final Device device;
    private final Settings settings;
    private final Inbox inbox;
    private final Queries queries;
    private final TtyInput input;
    private final TtyOutput output;
    private final TtyGuard guard;
    private final Crashes crashes;
    private final Display display;
    private final AtomicBoolean scribbledOn = new AtomicBoolean();

    /** Consoles and hardware terminals have no title and no cursor shapes, and may print those sequences. */
    private final boolean hasWindow;

    private @Nullable CapturedStreams captured;
    private Size terminalSize = new Size(1, 1);
    private int inlineRows;

    private TtyConnection(Device device, Settings settings, Inbox inbox) {
        this.device = device;
        this.settings = settings;
        this.inbox = inbox;
        inlineRows = settings.inlineRows();
        String term = device.environment().getOrDefault("TERM", "");
        hasWindow = !term.startsWith("linux") && (!term.startsWith("vt") || term.startsWith("vte"));
        Capabilities known = Capabilities.fromEnvironment(device.environment()).with(Feature.BARE_LINE_FEED);
        Link link = new Link(System::nanoTime);
        queries = new Queries(link, device.environment(), known, settings);
        InputOptions decoding =
                new InputOptions(term, settings.escapeNanos(), settings.has(Switch.PASTE), settings.has(Switch.FOCUS));
        input = new TtyInput(inbox, queries, link, decoding, this::actOnControlKey);
        output = new TtyOutput(device, settings, link, queries, inbox);
        output.modes().set(Mode.PASTE, settings.has(Switch.PASTE));
        output.modes().set(Mode.FOCUS, settings.has(Switch.FOCUS));
        Tty tty = new Tty(device, settings.has(Switch.CTRL_C_AS_KEY), input, output, inbox);
        guard = new TtyGuard(device, tty, inbox, output::followSize);
        crashes = new Crashes(device, settings, output.printed(), this::onCrash, this::onScribble);
        display = Display.on(output, 1, 1, known);
    }

    /** On the process's own terminal. */
    public static TtyConnection open(Settings settings, Inbox inbox) throws IOException {
        requireCursor(System.getenv("TERM"));
        return on(Platforms.open(settings.has(Switch.REDIRECTED_OUTPUT)), settings, inbox);
    }

    /** The device is closed with the connection, or at once if there is to be none. */
    public static TtyConnection on(Device device, Settings settings, Inbox inbox) throws IOException {
        boolean inUse = device.isOwn() && IN_USE.getAndSet(true);
        TtyConnection connection = null;
        try {
            if (inUse) {
                throw new IllegalStateException("The terminal already has a display: close that one first");
            }
            requireCursor(device.environment().get("TERM"));
            connection = new TtyConnection(device, settings, inbox);
            connection.take();
            return connection;
        } catch (IOException | RuntimeException e) {
            if (connection != null) {
                connection.restore();
            }
            if (device.isOwn() && !inUse) {
                IN_USE.set(false);
            }
            device.close();
            throw e;
        }
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public long collectInput() throws IOException {
        // A program that waits for a key must not wait with a screen that an answer has made wrong.
        applyAnswers();
        return input.settleEscape();
    }

    @Override
    public void applyAnswers() throws IOException {
        boolean scribbled = scribbledOn.getAndSet(false);
        if (!scribbled && !queries.hasNews()) {
            return;
        }
        boolean canShowAgain = output.presenter().canShowAgain();
        Capabilities raised = queries.raise(display.capabilities());
        boolean clusters = raised.has(Feature.GRAPHEME_CLUSTERS);
        boolean widthsChange = clusters && !display.capabilities().has(Feature.GRAPHEME_CLUSTERS);
        if (clusters && queries.clustersNeedSwitchingOn()) {
            output.modes().set(Mode.CLUSTERS, true);
        }
        output.modes().set(Mode.KITTY_KEYBOARD, queries.hasKittyKeyboard());
        output.sendSoon();
        display.setCapabilities(raised);
        if (scribbled || widthsChange) {
            repaint(canShowAgain);
        }
    }

    @Override
    public void applySize() {
        readSize();
        fitDisplay();
        display.repaint();
        output.expectRepaint();
    }

    @Override
    public void setMouseReporting(boolean on) {
        output.modes().set(Mode.MOUSE, on);
        output.sendSoon();
    }

    @Override
    public void setCursorShape(CursorShape shape) {
        if (hasWindow) {
            output.modes().setCursorShape(shape);
            output.sendSoon();
        }
    }

    @Override
    public void setTitle(String title) {
        if (hasWindow) {
            output.modes().setTitle(title);
            output.sendSoon();
        }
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
        try {
            output.printed().print(text);
        } catch (IOException e) {
            inbox.hangUp();
        }
    }

    @Override
    public Loan lend() {
        boolean canShowAgain = output.presenter().canShowAgain();
        guard.lendToChild();
        return () -> takeBack(canShowAgain);
    }

    @Override
    public void relay(byte[] frame) throws IOException {
        if (settings.isInline()) {
            throw new IllegalStateException("Only a full screen can relay frames");
        }
        try {
            output.relay(frame);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the terminal");
        }
        display.repaint();
    }

    @Override
    public void close() throws IOException {
        restore();
        if (device.isOwn()) {
            IN_USE.set(false);
        }
        display.close();
        device.close();
    }

    private static void requireCursor(@Nullable String term) throws IOException {
        if ("dumb".equals(term)) {
            throw new IOException("the terminal cannot move its cursor: TERM is dumb");
        }
    }

    private void take() throws IOException {
        if (device.isOwn()) {
            crashes.install();
        }
        if (settings.has(Switch.CAPTURED_OUTPUT)) {
            captured = new CapturedStreams(device, output.printed());
            captured.install();
        }
        output.start();
        terminalSize = guard.open();
        fitDisplay();
    }

    private void takeBack(boolean canShowAgain) throws IOException {
        if (!guard.takeFromChild()) {
            return;
        }
        Size before = terminalSize;
        readSize();
        if (terminalSize.equals(before)) {
            output.expectRepaint();
            repaint(canShowAgain);
        } else {
            inbox.resize();
        }
    }

    private void restore() {
        guard.close();
        crashes.remove();
        if (captured != null) {
            captured.remove();
        }
    }

    private void readSize() {
        try {
            terminalSize = device.size();
        } catch (IOException expected) {
            // If the terminal is gone, the input thread is about to say so.
        }
    }

    private void fitDisplay() {
        int rows = settings.isInline() ? Math.min(inlineRows, terminalSize.rows()) : terminalSize.rows();
        display.resize(rows, terminalSize.cols());
    }

    /** If something has been staged since the last update, the next one will do. */
    private void repaint(boolean now) throws IOException {
        display.repaint();
        if (now) {
            output.presenter().showAgain();
        }
    }

    /** Runs on the input thread. */
    private boolean actOnControlKey(Event.Key key) {
        if (key.codePoint() == 'z' && device.hasJobControl()) {
            guard.suspend();
            return true;
        }
        if (key.codePoint() == 'c'
                && !settings.has(Switch.CTRL_C_AS_KEY)
                && output.modes().isOn(Mode.KITTY_KEYBOARD)) {
            try {
                device.interrupt();
                return true;
            } catch (IOException e) {
                return false;
            }
        }
        return false;
    }

    private void onCrash() {
        restore();
        inbox.hangUp();
    }

    private void onScribble() {
        scribbledOn.set(true);
        inbox.nudge();
    }
}
