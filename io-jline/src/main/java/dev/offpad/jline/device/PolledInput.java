package dev.offpad.jline.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;

/**
 * Chars from a source whose reads cannot be ended, as UTF-8. It waits without taking any, so that once it is closed all
 * later input is left to the next reader.
 */
abstract class PolledInput implements ReadableByteChannel {
    /** How long one wait may last. */
    static final int WAIT_MILLIS = 50;

    private final StringBuilder chars = new StringBuilder();
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private volatile boolean closing;
    private volatile boolean closed;

    /** Waits a while, and returns whether {@link #take} would now return at once. */
    abstract boolean await() throws IOException;

    /** Appends what has come. At the end of the input it throws. */
    abstract void take(StringBuilder to) throws IOException;

    @Override
    public int read(ByteBuffer bytes) throws IOException {
        while (!unread.hasRemaining()) {
            if (closing) {
                throw new ClosedChannelException();
            }
            synchronized (this) {
                if (!closing && await() && !closing) {
                    take(chars);
                }
            }
            boolean endsInHalf = !chars.isEmpty() && Character.isHighSurrogate(chars.charAt(chars.length() - 1));
            int whole = chars.length() - (endsInHalf ? 1 : 0);
            unread = UTF_8.encode(chars.substring(0, whole));
            chars.delete(0, whole);
        }
        int count = Math.min(bytes.remaining(), unread.remaining());
        bytes.put(unread.slice(unread.position(), count));
        unread.position(unread.position() + count);
        return count;
    }

    @Override
    public boolean isOpen() {
        return !closed;
    }

    /** Returns once the last wait is over, as JLine's readers lose chars if two threads use them. */
    @Override
    public void close() {
        closing = true;
        synchronized (this) {
            closed = true;
        }
    }
}
