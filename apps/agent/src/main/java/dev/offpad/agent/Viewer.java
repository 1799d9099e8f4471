package dev.offpad.agent;

import dev.offpad.Display;
import dev.offpad.agent.dashboard.Dashboard;
import dev.offpad.agent.dashboard.Footprint;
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
 */
final class Viewer {
    private static final int PATIENCE_SECONDS = 5;
    private static final long MEMORY_BUDGET = 48L << 20;
    private static final int MESSAGES_PER_ROUND = 64;
    // The JDK copies each write into a direct buffer of its size, and keeps that for the life of the thread.
    private static final int MAX_WRITE_BYTES = 16 << 10;

    private final SocketChannel channel;
    private final SelectionKey key;
    private final long screenDeadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    private final ByteBuffer incoming = ByteBuffer.allocate(MESSAGES_PER_ROUND * ViewerMessage.BYTES);
    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private ByteBuffer outgoing = ByteBuffer.allocate(0);
    private ViewerMessage.@Nullable Screen newScreen;
    private @Nullable Display display;
    private @Nullable Dashboard dashboard;
    private boolean frameOnItsWay;
    private boolean asksForStacks;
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
        return hasScreen() && !frameOnItsWay && !outgoing.hasRemaining();
    }

    private boolean hasScreen() {
        return newScreen != null || display != null;
    }

    /** How much longer a connection that has said nothing may keep its place. */
    long nanosOfPatience(long now) {
        return hasScreen() ? Long.MAX_VALUE : screenDeadline - now;
    }

    long offHeapBytes() {
        return display == null ? 0 : display.offHeapBytes();
    }

    /** Writes what the socket will take, and acts on what has arrived. */
    void exchange(long now) {
        try {
            flush();
            receive();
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
        while (incoming.remaining() >= ViewerMessage.BYTES) {
            actOn(ViewerMessage.decode(incoming.getLong()));
        }
        incoming.compact();
    }

    private void actOn(ViewerMessage message) throws IOException {
        if (message instanceof ViewerMessage.Screen screen) {
            newScreen = screen; // of a burst, only the last is worth any memory
        } else if (message instanceof ViewerMessage.Hello) {
            if (asksForStacks || hasScreen()) {
                throw new ProtocolException("a greeting must be the first message");
            }
            asksForStacks = true;
            send(new HostMessage(HostMessage.Kind.HAS_STACKS, ""));
        } else if (!hasScreen()) {
            throw new ProtocolException("the first message must be a screen size");
        } else if (message instanceof ViewerMessage.Key pressed) {
            if (dashboard != null) {
                dashboard.press(pressed);
            }
        } else if (frameOnItsWay && !outgoing.hasRemaining()) {
            frameOnItsWay = false;
        } else {
            throw new ProtocolException("a frame was confirmed before it was sent");
        }
    }

    /** Sends a frame, if anything changed. */
    void show(Sample sample, Footprint footprint) {
        try {
            if (newScreen != null) {
                adopt(newScreen);
                newScreen = null;
            }
            if (dashboard != null) {
                dashboard.show(sample, footprint);
            }
            if (frame.size() > 0) {
                frameOnItsWay = true;
                send(new HostMessage(HostMessage.Kind.FRAME, frame.toByteArray()));
                frame.reset();
            }
        } catch (IOException e) {
            close();
        } catch (RuntimeException | OutOfMemoryError fault) {
            fail(fault);
        }
    }

    private void adopt(ViewerMessage.Screen screen) {
        if (display == null || dashboard == null) {
            display = Display.on(frame, screen.rows(), screen.cols(), screen.capabilities());
            display.setMemoryBudget(MEMORY_BUDGET);
            dashboard = new Dashboard(display, asksForStacks ? Stacks::take : null);
        } else {
            display.setCapabilities(screen.capabilities());
            dashboard.resize(screen.rows(), screen.cols());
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
        if (display != null) {
            display.close();
        }
        display = null;
        dashboard = null;
        newScreen = null;
        closed = true;
    }
}
