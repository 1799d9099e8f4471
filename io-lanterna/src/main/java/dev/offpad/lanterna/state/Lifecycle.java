package dev.offpad.lanterna.state;

import dev.offpad.lanterna.device.Daemons;
import dev.offpad.lanterna.input.Inbox;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * The state of one connection, which all of its threads go by.
 *
 * <pre>
 *                 open               stall
 *   SUSPENDED ----------> OPEN ----------------> STALLED
 *             <----------      <----------------
 *       ^       suspend              move           |
 *       +------------------ suspend ----------------+
 *
 *   any of the three --- fail ---> GONE        any of the four --- close ---> CLOSED
 * </pre>
 *
 * <p>It starts suspended. Whatever goes wrong, on any thread of the connection, ends in {@link #fail}, and so reaches
 * the program as an event.
 */
public final class Lifecycle implements Thread.UncaughtExceptionHandler {
    /** Frames are encoded only while the connection is open. Otherwise the newest waits. */
    public enum State {
        /** The shell or a child has the terminal. */
        SUSPENDED,
        OPEN,
        /** A caller has given up waiting for a write, which has not ended yet. */
        STALLED,
        /** The terminal or a thread of the connection has failed. What can be restored still is, on closing. */
        GONE,
        CLOSED
    }

    private final Inbox inbox;
    private final CountDownLatch closed = new CountDownLatch(1);

    private volatile State state = State.SUSPENDED;
    private boolean framesLost;

    public Lifecycle(Inbox inbox) {
        this.inbox = inbox;
    }

    public boolean is(State expected) {
        return state == expected;
    }

    /** Whether the connection can never be open again. */
    public boolean hasEnded() {
        return state.compareTo(State.GONE) >= 0;
    }

    public synchronized void open() {
        if (is(State.SUSPENDED)) {
            state = State.OPEN;
        }
    }

    public synchronized void suspend() {
        if (!hasEnded()) {
            state = State.SUSPENDED;
        }
    }

    public synchronized void stall() {
        if (is(State.OPEN)) {
            state = State.STALLED;
        }
    }

    /** The terminal has taken a write. */
    public synchronized void move() {
        if (is(State.STALLED)) {
            state = State.OPEN;
            reportLostFrames();
        }
    }

    /** A relayed frame was dropped, so the program gets a {@code Resize} once the terminal can show a new picture. */
    public synchronized void loseFrame() {
        framesLost = true;
        if (is(State.OPEN)) {
            reportLostFrames();
        }
    }

    /** Allocates nothing, as the cause may be a full heap. A terminal that has merely hung up gives none. */
    public synchronized void fail(@Nullable Throwable cause) {
        if (!hasEnded()) {
            state = State.GONE;
            inbox.hangUp(cause);
        }
    }

    public synchronized void close() {
        state = State.CLOSED;
        closed.countDown();
    }

    /** Whether the connection was closed in time. */
    public boolean awaitClosed(long nanos) {
        return Daemons.await(closed, nanos);
    }

    /** Starts a thread of this connection. */
    public Thread start(String name, Runnable work) {
        Thread thread = Daemons.create(name, work);
        thread.setUncaughtExceptionHandler(this);
        thread.start();
        return thread;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        fail(failure);
    }

    private void reportLostFrames() {
        if (framesLost) {
            framesLost = false;
            inbox.resize();
        }
    }
}
