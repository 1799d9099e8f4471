package dev.offpad.lanterna.input;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.device.SystemClock;
import dev.offpad.lanterna.input.InputDecoder.Pending;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;

/**
 * A decoder with a clock, as only time tells the Esc key from the start of a sequence, or a reply that was cut from one
 * that is slow. Safe from any thread.
 */
public final class TimedDecoder {
    private static final long SEQUENCE_NANOS = MILLISECONDS.toNanos(500);
    private static final long STRING_NANOS = MILLISECONDS.toNanos(250);
    private static final long REPLY_NANOS = SECONDS.toNanos(1);
    private static final long PASTE_NANOS = SECONDS.toNanos(3);

    /** A string may last this many pauses, or someone who types on after its start would never be heard. */
    private static final int PAUSES_IN_A_STRING = 4;

    /** A read of this many bytes is no typing, and so gives a string all its time again. */
    private static final int BULK = 32;

    private final InputDecoder decoder;
    private final Inbox inbox;
    private final long escapeNanos;
    private final LongSupplier clock;
    private long lastReadAt;
    private long stringBeganAt;
    private boolean asking;

    public TimedDecoder(InputDecoder.Listener listener, Inbox inbox, InputOptions options) {
        this(listener, inbox, options, new SystemClock());
    }

    TimedDecoder(InputDecoder.Listener listener, Inbox inbox, InputOptions options, LongSupplier clock) {
        this.decoder = new InputDecoder(listener, options);
        this.inbox = inbox;
        this.escapeNanos = options.escapeNanos();
        this.clock = clock;
    }

    /** Takes what one read brought. While {@code asking}, an ESC is more likely the start of an answer. */
    public synchronized void decode(ByteBuffer bytes, boolean asking) {
        settle();
        this.asking = asking;
        boolean begins = bytes.remaining() >= BULK;
        while (bytes.hasRemaining()) {
            begins |= !decoder.isInString();
            decoder.accept(Byte.toUnsignedInt(bytes.get()));
        }
        lastReadAt = clock.getAsLong();
        stringBeganAt = begins ? lastReadAt : stringBeganAt;
        if (decoder.pending() != Pending.NOTHING) {
            inbox.nudge();
        }
    }

    /** Settles what has begun if its time is up, and returns within how many nanoseconds to call again. */
    public synchronized long settle() {
        if (decoder.pending() == Pending.NOTHING) {
            return Long.MAX_VALUE;
        }
        long now = clock.getAsLong();
        if (inbox.isFull()) {
            // Nothing is read meanwhile, so the silence is not the terminal's.
            lastReadAt = now;
            stringBeganAt = now;
        }
        long pause = longestPause();
        long left = pause - (now - lastReadAt);
        if (decoder.isInString()) {
            left = Math.min(left, PAUSES_IN_A_STRING * pause - (now - stringBeganAt));
        }
        if (left > 0) {
            return left;
        }
        decoder.settle();
        return Long.MAX_VALUE;
    }

    /** Reading has stopped, so what has begun is settled now. */
    public synchronized void end() {
        decoder.end();
    }

    private long longestPause() {
        long pause = switch (decoder.pending()) {
            case NOTHING, ESCAPE -> escapeNanos;
            case SEQUENCE -> Math.max(escapeNanos, SEQUENCE_NANOS);
            case STRING -> STRING_NANOS;
            case REPLY -> REPLY_NANOS;
            case PASTE -> PASTE_NANOS;
        };
        return asking ? Math.max(pause, SEQUENCE_NANOS) : pause;
    }
}
