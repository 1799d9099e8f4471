package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.spi.Device;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;

/**
 * The user's terminal, which the program takes and gives back, from any thread.
 *
 * <p>Giving it back takes output, and output can be stuck for good. So the tty's modes never wait for it for long, and
 * a process that must end leaves its last words to be written later.
 */
final class Tty {
    /** How long output may take before the modes come back without it. */
    private static final long STUCK_NANOS = SECONDS.toNanos(2);

    private static final long ANSWER_NANOS = SECONDS.toNanos(1);

    private final Device device;
    private final boolean ctrlCIsKey;
    private final TtyInput input;
    private final TtyOutput output;
    private final Inbox inbox;

    private volatile boolean raw;
    private volatile boolean closed;

    Tty(Device device, boolean ctrlCIsKey, TtyInput input, TtyOutput output, Inbox inbox) {
        this.device = device;
        this.ctrlCIsKey = ctrlCIsKey;
        this.input = input;
        this.output = output;
        this.inbox = inbox;
    }

    /** Makes the terminal raw, enters its screen and asks what it can do, without waiting for the answers. */
    synchronized Size take() throws IOException {
        if (closed) {
            throw new IOException("the terminal is closed");
        }
        Size size = device.makeRaw(ctrlCIsKey);
        raw = true;
        input.start(device.openInput());
        output.enter(size);
        return size;
    }

    /** After a stop that could not be caught, the shell has changed the modes and written on the screen. */
    synchronized void takeAgain() throws IOException {
        if (raw) {
            output.enterAgain(device.makeRaw(ctrlCIsKey));
        }
    }

    /** Leaves the terminal as {@link #take} found it, as far as it is still there. */
    void giveBack() {
        if (!raw) {
            // A take that has begun is waited for.
            leave(new CountDownLatch(1));
            return;
        }
        CountDownLatch left = new CountDownLatch(1);
        Daemons.start("offpad-modes", () -> {
            if (!Daemons.await(left, STUCK_NANOS)) {
                restoreModes();
            }
        });
        leave(left);
    }

    void close() {
        closed = true;
        giveBack();
        output.close();
    }

    /**
     * The process is about to end, though {@link #close} has not. The modes go first: an stty that waits for the stuck
     * write is then next in line when that ends with the process.
     */
    void abandon() {
        Daemons.runFor(ANSWER_NANOS, "offpad-modes", this::restoreModes);
        attempt(output::leaveAfterExit);
    }

    /** Waits for a {@link #close} in another thread while that gets anywhere, and returns whether it has ended. */
    boolean awaitClosed(CountDownLatch done) {
        long progress;
        do {
            progress = output.progress();
            if (Daemons.await(done, STUCK_NANOS)) {
                return true;
            }
        } while (output.progress() != progress);
        // Once all is written, only answers are missing.
        return !output.isOnScreen() && Daemons.await(done, ANSWER_NANOS);
    }

    private synchronized void leave(CountDownLatch left) {
        if (raw) {
            attempt(() -> output.leave(closed));
        }
        left.countDown();
        if (raw) {
            attempt(input::stop);
            restoreModes();
            raw = false;
            attempt(output.printed()::release);
        }
    }

    private void restoreModes() {
        if (raw) {
            attempt(device::restoreModes);
        }
    }

    /** These steps fail only when the terminal is gone, and the program hears of that from its poll. */
    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            inbox.hangUp();
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
