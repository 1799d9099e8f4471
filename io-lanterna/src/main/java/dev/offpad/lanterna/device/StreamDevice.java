package dev.offpad.lanterna.device;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A viewer's terminal at the far end of two streams, which is raw already and has no signal but {@link #resize}. Only
 * closing a stream ends a blocked read or write, so the streams are the device's own.
 */
public final class StreamDevice implements Device {
    /** Closing a stream may flush it, and so block. */
    private static final long CLOSING_NANOS = MILLISECONDS.toNanos(400);

    private final InputStream in;
    private final OutputStream out;
    private final Map<String, String> environment;
    private final AtomicBoolean closed = new AtomicBoolean();

    private volatile Size size;
    private volatile @Nullable Handler onResize;
    private volatile @Nullable Thread reader;
    private volatile @Nullable Thread writer;

    public StreamDevice(InputStream in, OutputStream out, Size size, Map<String, String> environment) {
        this.in = Objects.requireNonNull(in, "in");
        this.out = Objects.requireNonNull(out, "out");
        this.size = size;
        this.environment = Map.copyOf(environment);
    }

    /** Safe from any thread, and never waits. */
    public void resize(Size newSize) {
        size = newSize;
        Handler handler = onResize;
        if (handler != null) {
            handler.handle(Signal.RESIZE, null);
        }
    }

    @Override
    public Map<String, String> environment() {
        return environment;
    }

    @Override
    public boolean isOwn() {
        return false;
    }

    @Override
    public boolean outlivesDisplay() {
        return false;
    }

    @Override
    public boolean receives(Stream stream) {
        return false;
    }

    @Override
    public Size makeRaw(boolean ctrlCIsKey) {
        return size;
    }

    @Override
    public void restoreModes() {}

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        writer = Thread.currentThread();
        out.write(bytes, offset, length);
        out.flush();
    }

    @Override
    public ReadableByteChannel openInput() {
        return new Input();
    }

    @Override
    public void borrow(Signal signal, Handler handler) {
        if (signal == Signal.RESIZE) {
            onResize = handler;
        }
    }

    @Override
    public void giveBack(Signal signal) {
        if (signal == Signal.RESIZE) {
            onResize = null;
        }
    }

    @Override
    public void interrupt() throws IOException {
        throw new IOException("a viewer cannot interrupt this process");
    }

    @Override
    public void abort() {
        interrupt(writer);
        close();
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        // Each on a thread of its own: a blocked output may only end with the input's socket.
        Daemons.runFor(CLOSING_NANOS, "offpad-close", () -> closeQuietly(out));
        Daemons.runFor(CLOSING_NANOS, "offpad-close", () -> closeQuietly(in));
        interrupt(reader);
    }

    /** Some streams, such as piped ones, leave a blocked call waiting when they are closed. */
    private static void interrupt(@Nullable Thread thread) {
        if (thread != null) {
            thread.interrupt();
        }
    }

    private static void closeQuietly(Closeable stream) {
        try {
            stream.close();
        } catch (IOException | RuntimeException ignored) {
            // The viewer is gone already.
        }
    }

    /** Closing this leaves the stream open, as it may share a socket with output that is still to be written. */
    private final class Input implements ReadableByteChannel {
        private volatile boolean open = true;

        @Override
        public int read(ByteBuffer bytes) throws IOException {
            reader = Thread.currentThread();
            if (!open) {
                throw new ClosedChannelException();
            }
            int count = in.read(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(0, count));
            return count;
        }

        @Override
        public boolean isOpen() {
            return open;
        }

        @Override
        public void close() {
            open = false;
        }
    }
}
