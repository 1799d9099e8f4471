package dev.offpad.lanterna;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads a terminal on a thread of its own, and sorts what comes: events to the inbox, answers to the queries.
 *
 * <p>It reads from a channel because closing one ends a blocked read. A thread blocked on a stream would outlive the
 * display, and take the next thing that the user types.
 */
final class TtyInput implements InputDecoder.Listener {
    private static final long ESCAPE_NANOS = MILLISECONDS.toNanos(100);
    private static final long ESCAPE_NANOS_WHILE_ASKING = MILLISECONDS.toNanos(500);
    private static final long FULL_INBOX_NANOS = MILLISECONDS.toNanos(20);
    private static final int READ_SIZE = 1024;

    private final Inbox inbox;
    private final Queries queries;
    private final Runnable onSuspendKey;
    private final InputDecoder decoder = new InputDecoder(this);
    private long settleAt;

    private @Nullable ReadableByteChannel source;
    private volatile boolean stopping;

    TtyInput(Inbox inbox, Queries queries, Runnable onSuspendKey) {
        this.inbox = inbox;
        this.queries = queries;
        this.onSuspendKey = onSuspendKey;
    }

    void start(ReadableByteChannel channel) {
        source = channel;
        stopping = false;
        Daemons.start("offpad-input", () -> read(channel));
    }

    /** Reads the answers that are still due, which would otherwise land at the shell's prompt, and then no more. */
    void stop() throws IOException {
        stopping = true;
        boolean interrupted = Thread.interrupted();
        try {
            queries.awaitAnswers();
        } catch (InterruptedException e) {
            interrupted = true;
        }
        queries.abandon();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (source != null) {
            source.close();
        }
    }

    /** Takes a lone Esc for a key if its time is up, and returns how soon to call again. */
    synchronized long settleEscape() {
        if (decoder.isAmbiguous()) {
            long left = settleAt - System.nanoTime();
            if (left > 0) {
                return left;
            }
            decoder.settle();
        }
        return Long.MAX_VALUE;
    }

    @Override
    public void event(Event event) {
        if (event instanceof Event.Key key && key.ctrl() && !key.alt() && key.codePoint() == 'z') {
            onSuspendKey.run();
        } else if (!stopping || !inbox.isFull()) {
            inbox.add(event);
        }
    }

    @Override
    public void modeReport(int mode, int setting) {
        queries.modeReport(mode, setting);
    }

    @Override
    public void deviceAttributes() {
        queries.fenceAnswered();
    }

    private void read(ReadableByteChannel channel) {
        ByteBuffer bytes = ByteBuffer.allocate(READ_SIZE);
        try {
            while (channel.read(bytes.clear()) >= 0) {
                decode(bytes.flip());
                // The rest of a long paste waits in the terminal, so none of it is lost and memory stays bounded.
                while (inbox.isFull() && !stopping && channel.isOpen()) {
                    LockSupport.parkNanos(FULL_INBOX_NANOS);
                }
            }
            hangUp();
        } catch (ClosedChannelException expected) {
            // This is how stop() ends the read.
        } catch (IOException e) {
            hangUp();
        }
    }

    private synchronized void decode(ByteBuffer bytes) {
        settleEscape();
        while (bytes.hasRemaining()) {
            decoder.accept(Byte.toUnsignedInt(bytes.get()));
        }
        if (decoder.isAmbiguous()) {
            boolean asking = queries.nanosUntilAnswered() > 0;
            settleAt = System.nanoTime() + (asking ? ESCAPE_NANOS_WHILE_ASKING : ESCAPE_NANOS);
            inbox.nudge();
        }
    }

    private void hangUp() {
        queries.abandon();
        inbox.hangUp();
    }
}
