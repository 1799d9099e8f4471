package dev.offpad.jline.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Chars from a source whose reads cannot be ended, as UTF-8. It waits without taking any, so that once it is closed all
 * later input is left to the next reader.
 */
abstract class PolledInput implements ReadableByteChannel {
    /** How long one wait may last. */
    static final int WAIT_MILLIS = 50;

    private final Lock reading = new ReentrantLock();
    private final StringBuilder chars = new StringBuilder();
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private volatile boolean open = true;

    /** Waits a while, and returns whether {@link #take} would now return at once. */
    abstract boolean await() throws IOException;

    /** Appends what has come. At the end of the input it throws. */
    abstract void take(StringBuilder to) throws IOException;

    @Override
    public int read(ByteBuffer bytes) throws IOException {
        while (!unread.hasRemaining()) {
            if (!open) {
                throw new ClosedChannelException();
            }
            reading.lock();
            try {
                if (open && await() && open) {
                    take(chars);
                }
            } finally {
                reading.unlock();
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
        return open;
    }

    /** Returns once the last wait is over, as JLine's readers lose chars if two threads use them. */
    @Override
    public void close() {
        open = false;
        reading.lock();
        reading.unlock();
    }
}
