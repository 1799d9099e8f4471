package dev.offpad.agent;

import dev.offpad.Display;
import dev.offpad.agent.dashboard.Dashboard;
import dev.offpad.agent.dashboard.Footprint;
import dev.offpad.agent.dashboard.Navigation;
import dev.offpad.agent.dashboard.Report;
import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.Stacks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One connection, which never blocks and whose faults end only itself. At most one frame is on its way, in the
 * kernel's buffers or ours: the next is drawn when the viewer has shown it, and carries all that changed meanwhile.
 *
 * <p>A full heap may stop any method at any allocation. Each leaves things so that a later round can take them up.
 */
final class Viewer {
    private static final int PATIENCE_SECONDS = 5;
    private static final long MEMORY_BUDGET = 48L << 20;
    private static final int MESSAGES_PER_ROUND = 64;
    // The JDK copies each write into a direct buffer of its size, and keeps that for the life of the thread.
    private static final int MAX_WRITE_BYTES = 16 << 10;

    private final SocketChannel channel;
    private final SelectionKey key;
    private long silenceDeadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    private final ByteBuffer incoming = ByteBuffer.allocate(MESSAGES_PER_ROUND * ViewerMessage.BYTES);
    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private ByteBuffer outgoing = ByteBuffer.allocate(0);
    private ViewerMessage.@Nullable Screen screen;
    private boolean screenIsNew;
    private Navigation navigation = new Navigation(null);
    private @Nullable Display display;
    private @Nullable Dashboard dashboard;
    private boolean frameIsUnfinished;
    private boolean frameOnItsWay;
    private boolean greeted;
    private boolean awaitsReport;
    private @Nullable Report report;
    private int reportPartsSent;
    private boolean closed;

    private Viewer(SocketChannel channel, Selector selector) throws IOException {
        this.channel = channel;
        key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, this);
    }

    static Viewer on(SocketChannel channel, Selector selector) throws IOException {
        try {
            return new Viewer(channel, selector);
        } catch (IOException | RuntimeException | Error e) {
            channel.close();
            throw e;
        }
    }

    void welcome() {
        try {
            send(new HostMessage(HostMessage.Kind.WELCOME, HostMessage.PROTOCOL));
        } catch (IOException e) {
            close();
        }
    }

    boolean isClosed() {
        return closed;
    }

    boolean isReady() {
        return (screen != null || awaitsReport) && !frameOnItsWay && !outgoing.hasRemaining();
    }

    private boolean hasAsked() {
        return screen != null || awaitsReport || report != null;
    }

    /** How much longer a connection that has said nothing may keep its place. */
    long nanosOfPatience(long now) {
        return hasAsked() ? Long.MAX_VALUE : silenceDeadline - now;
    }

    long offHeapBytes() {
        return display == null ? 0 : display.offHeapBytes();
    }

    /** Writes what the socket will take, and acts on what has arrived. */
    void exchange(long now) {
        try {
            if (!key.isValid()) {
                close();
                return;
            }
            flush();
            receive();
            if (closed) {
                return;
            }
            flush();
            continueReport();
            if (nanosOfPatience(now) <= 0) {
                drop("no screen size came within " + PATIENCE_SECONDS + " seconds");
            }
        } catch (ProtocolException e) {
            drop(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            close();
        }
    }

    private void receive() throws IOException {
        if (channel.read(incoming) < 0) {
            close();
            return;
        }
        incoming.flip();
        try {
            while (incoming.remaining() >= ViewerMessage.BYTES) {
                actOn(ViewerMessage.decode(incoming.getLong(incoming.position())));
                incoming.position(incoming.position() + ViewerMessage.BYTES);
            }
        } finally {
            incoming.compact();
        }
    }

    private void actOn(ViewerMessage message) throws IOException {
        if (awaitsReport || report != null) {
            throw new ProtocolException("nothing may follow the request for a report");
        } else if (message instanceof ViewerMessage.Screen size) {
            screen = size; // of a burst, only the last is worth any memory
            screenIsNew = true;
        } else if (message instanceof ViewerMessage.Hello) {
            if (greeted || screen != null) {
                throw new ProtocolException("a greeting must be the first message");
            }
            navigation = new Navigation(Stacks::take);
            outgoing = new HostMessage(HostMessage.Kind.HAS_STACKS, HostMessage.ALL_KEYS).encode();
            greeted = true;
        } else if (message instanceof ViewerMessage.Report) {
            if (screen != null) {
                throw new ProtocolException("a report takes a connection of its own");
            }
            awaitsReport = true;
        } else if (screen == null) {
            throw new ProtocolException("the first message must be a screen size");
        } else if (message instanceof ViewerMessage.Key pressed) {
            navigation.press(pressed);
        } else if (message instanceof ViewerMessage.Typed typed) {
            navigation.type(typed.codePoint());
        } else if (frameOnItsWay && !outgoing.hasRemaining()) {
            frameOnItsWay = false;
        } else {
            throw new ProtocolException("a frame was confirmed before it was sent");
        }
    }

    /** Sends a frame, if anything changed, or starts the report once the sample's rates are {@code settled}. */
    void show(Sample sample, boolean settled, Footprint footprint) {
        try {
            if (screen != null) {
                sendFrame(screen, sample, footprint);
            } else if (settled) {
                report = new Report(sample, Stacks.takeAll());
                awaitsReport = false;
                continueReport();
            }
        } catch (IOException e) {
            close();
        } catch (RuntimeException | OutOfMemoryError fault) {
            if (Headroom.wasLackingFor(fault)) {
                throw fault;
            }
            fail(fault);
        }
    }

    private void sendFrame(ViewerMessage.Screen size, Sample sample, Footprint footprint) throws IOException {
        if (frameIsUnfinished) {
            closeDisplay(); // what it believes of the terminal is no longer true
        }
        frameIsUnfinished = true;
        if (display == null || dashboard == null) {
            frame.reset();
            display = Display.on(frame, size.rows(), size.cols(), size.capabilities());
            display.setMemoryBudget(MEMORY_BUDGET);
            dashboard = new Dashboard(display, navigation);
        } else if (screenIsNew) {
            display.setCapabilities(size.capabilities());
            dashboard.resize(size.rows(), size.cols());
        }
        screenIsNew = false;
        boolean drew = dashboard.show(sample, footprint);
        if (frame.size() > 0 || (drew && navigation.hasAllKeys())) {
            outgoing = new HostMessage(HostMessage.Kind.FRAME, frame.toByteArray()).encode();
            frameOnItsWay = true;
            frame.reset();
        }
        frameIsUnfinished = false;
        flush();
    }

    private void continueReport() throws IOException {
        while (report != null && !outgoing.hasRemaining()) {
            String part = report.part(reportPartsSent);
            outgoing = new HostMessage(HostMessage.Kind.REPORT, part).encode();
            reportPartsSent++;
            if (part.isEmpty()) {
                report = null;
                reportPartsSent = 0;
                silenceDeadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            }
            flush();
        }
    }

    private void send(HostMessage message) throws IOException {
        outgoing = message.encode();
        flush();
    }

    private void flush() throws IOException {
        int written = 1;
        while (outgoing.hasRemaining() && written > 0) {
            written =
                    channel.write(outgoing.slice(outgoing.position(), Math.min(outgoing.remaining(), MAX_WRITE_BYTES)));
            outgoing.position(outgoing.position() + written);
        }
        key.interestOps(SelectionKey.OP_READ | (outgoing.hasRemaining() ? SelectionKey.OP_WRITE : 0));
    }

    void fail(Throwable fault) {
        try {
            drop("its agent failed with " + fault);
        } finally {
            close(); // even with no heap left for the reason
        }
    }

    /** Closes, and says why if that takes no waiting. */
    void drop(String reason) {
        try {
            if (key.isValid() && !outgoing.hasRemaining()) {
                send(new HostMessage(HostMessage.Kind.DROPPED, reason));
            }
        } catch (IOException ignored) {
            // It has gone already.
        }
        close();
    }

    // A full heap can cut this short at any step. The viewer then still counts as open, and is closed again.
    private void close() {
        try {
            channel.shutdownOutput();
        } catch (IOException ignored) {
            // Closed already.
        }
        key.cancel();
        try {
            channel.close();
        } catch (IOException ignored) {
            // The descriptor is released all the same.
        }
        closeDisplay();
        screen = null;
        awaitsReport = false;
        report = null;
        closed = true;
    }

    private void closeDisplay() {
        Display closing = display;
        display = null;
        dashboard = null;
        if (closing != null) {
            closing.close();
        }
    }
}
