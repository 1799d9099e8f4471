package dev.offpad.scrollback;

import org.jspecify.annotations.Nullable;

/**
 * A monitor at which writers queue before they take the lock of the lines. A frame thus waits behind one or two of
 * them, where it would otherwise wait behind every virtual thread that wants to log. A lone writer goes past.
 */
public final class Turnstile {
    /** Read without a lock: a stale value only lets one more writer past. */
    private @Nullable Thread lastWriter;

    @SuppressWarnings("ReferenceEquality") // A thread has no other equality.
    public boolean letsPast() {
        return lastWriter == Thread.currentThread();
    }

    /** The caller holds this monitor. */
    public void noteWriter() {
        lastWriter = Thread.currentThread();
    }
}
