package dev.offpad.lanterna.tty;

import dev.offpad.Capabilities;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.spi.Connection;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** A display on the user's terminal. */
public final class TtyConnection implements Connection {
    /** A second display would take the first one's raw modes for the user's. */
    private static final AtomicBoolean IN_USE = new AtomicBoolean();

    private final Queries queries = new Queries();
    private final TtyInput input;
    private final Tty tty;
    private final TtyGuard guard;
    private final Display display;

    private TtyConnection(Inbox inbox, Capabilities capabilities) throws IOException {
        input = new TtyInput(inbox, queries, this::suspend);
        tty = new Tty(input, queries, inbox);
        guard = new TtyGuard(tty, inbox);
        try {
            Size size = guard.open();
            display = Display.on(tty, size.rows(), size.cols(), capabilities);
        } catch (IOException | RuntimeException e) {
            guard.close();
            throw e;
        }
    }

    public static TtyConnection open(Inbox inbox) throws IOException {
        Map<String, String> environment = System.getenv();
        if ("dumb".equals(environment.get("TERM"))) {
            throw new IOException("the terminal cannot move its cursor: TERM is dumb");
        }
        if (!IN_USE.compareAndSet(false, true)) {
            throw new IllegalStateException("The terminal already has a display: close that one first");
        }
        try {
            return new TtyConnection(
                    inbox, Capabilities.fromEnvironment(environment).with(Feature.BARE_LINE_FEED));
        } catch (IOException | RuntimeException e) {
            IN_USE.set(false);
            throw e;
        }
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public long collectInput() {
        return input.settleEscape();
    }

    @Override
    public void applyAnswers() {
        if (queries.hasNews()) {
            Capabilities raised = queries.raise(display.capabilities());
            if (raised.has(Feature.GRAPHEME_CLUSTERS) && queries.clustersNeedSwitchingOn()) {
                tty.switchClustersOn();
            }
            display.setCapabilities(raised);
        }
    }

    @Override
    public void applySize() {
        Size size;
        try {
            size = Stty.size();
        } catch (IOException e) {
            // If the terminal is gone, the input thread is about to say so.
            size = new Size(display.rows(), display.cols());
        }
        display.resize(size.rows(), size.cols());
        display.repaint();
        tty.expectRepaint();
    }

    @Override
    public void setMouseReporting(boolean on) {
        tty.setMouseReporting(on);
    }

    @Override
    public void relay(byte[] frame) {
        tty.write(frame, 0, frame.length);
        display.repaint();
    }

    @Override
    public void close() {
        guard.close();
        IN_USE.set(false);
        display.close();
    }

    private void suspend() {
        guard.suspend();
    }
}
