package dev.offpad.lanterna.input;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.nio.ByteBuffer;

/** A decoder with a clock, as only time tells the Esc key from the start of a sequence. Safe from any thread. */
public final class TimedDecoder {
    private static final long ESCAPE_NANOS = MILLISECONDS.toNanos(100);
    private static final long ESCAPE_NANOS_WHILE_ASKING = MILLISECONDS.toNanos(500);

    private final InputDecoder decoder;
    private final Inbox inbox;
    private long settleAt;

    public TimedDecoder(InputDecoder.Listener listener, Inbox inbox) {
        this.decoder = new InputDecoder(listener);
        this.inbox = inbox;
    }

    /** Takes what one read brought. While {@code asking}, an ESC is more likely the start of an answer. */
    public synchronized void decode(ByteBuffer bytes, boolean asking) {
        settle();
        while (bytes.hasRemaining()) {
            decoder.accept(Byte.toUnsignedInt(bytes.get()));
        }
        if (decoder.isAmbiguous()) {
            settleAt = System.nanoTime() + (asking ? ESCAPE_NANOS_WHILE_ASKING : ESCAPE_NANOS);
            inbox.nudge();
        }
    }

    /** Takes a lone Esc for a key if its time is up, and returns within how many nanoseconds to call again. */
    public synchronized long settle() {
        if (decoder.isAmbiguous()) {
            long left = settleAt - System.nanoTime();
            if (left > 0) {
                return left;
            }
            decoder.settle();
        }
        return Long.MAX_VALUE;
    }
}
