package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The thread that sends what is waiting, as soon as the frame rate and the link allow. Idle, it uses no CPU. */
final class Pacer {
    private final Link link;
    private final long nanosPerFrame;
    private final BooleanSupplier send;
    private final AtomicBoolean wanted = new AtomicBoolean();
    private volatile @Nullable Thread thread;
    private volatile boolean stopped;

    /** {@code send} returns whether there was anything to write. */
    Pacer(Link link, int framesPerSecond, BooleanSupplier send) {
        this.link = link;
        this.nanosPerFrame = SECONDS.toNanos(1) / framesPerSecond + 1;
        this.send = send;
    }

    void start() {
        Daemons.start("offpad-output", this::run);
    }

    /** Something is waiting. Never blocks. */
    void wake() {
        if (!wanted.getAndSet(true)) {
            LockSupport.unpark(thread);
        }
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
    }

    private void run() {
        thread = Thread.currentThread();
        long due = System.nanoTime();
        while (awaitTurn(due)) {
            wanted.set(false);
            long now = System.nanoTime();
            if (send.getAsBoolean()) {
                // Waking a little late must not lower the rate, nor a pause be made up for.
                due = (now - due < nanosPerFrame / 2 ? due : now) + nanosPerFrame;
            }
        }
    }

    private boolean awaitTurn(long due) {
        while (!stopped) {
            // Programs interrupt whole thread groups, and the newest frame must still arrive.
            Thread.interrupted();
            long left = due - System.nanoTime();
            if (!wanted.get()) {
                LockSupport.park(this);
            } else if (left > 0) {
                LockSupport.parkNanos(this, left);
            } else if (awaitRoom()) {
                return true;
            }
        }
        return false;
    }

    private boolean awaitRoom() {
        try {
            link.awaitRoom();
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }
}
