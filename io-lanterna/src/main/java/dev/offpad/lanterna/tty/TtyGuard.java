package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.spi.Device;
import dev.offpad.lanterna.spi.Device.Signal;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gives the terminal back however the program ends or stops, and takes it again when the program goes on. */
final class TtyGuard {
    /** How long a program may take to close after a signal that would have ended it. */
    private static final long GRACE_NANOS = SECONDS.toNanos(5);

    private final Device device;
    private final Tty tty;
    private final Inbox inbox;
    private final Runnable onNewSize;
    private final Thread shutdownHook = new Thread(this::onShutdown, "offpad-shutdown");
    private final AtomicBoolean suspending = new AtomicBoolean();
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Held while the shell or a child has the terminal. */
    private final Semaphore away = new Semaphore(1);

    TtyGuard(Device device, Tty tty, Inbox inbox, Runnable onNewSize) {
        this.device = device;
        this.tty = tty;
        this.inbox = inbox;
        this.onNewSize = onNewSize;
    }

    /** Takes the terminal. The guard is up first, so that there is no moment at which a signal leaves it raw. */
    Size open() throws IOException {
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        return take();
    }

    void close() {
        closed.countDown();
        tty.close();
        giveSignalsBack();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException expected) {
            // Closed from another shutdown hook. Ours finds nothing left to do.
        }
    }

    /** Returns at once: the input thread asks for this, and must go on reading while the terminal is given back. */
    void suspend() {
        if (suspending.compareAndSet(false, true)) {
            Daemons.start("offpad-suspend", this::suspendAndResume);
        }
    }

    /** Gives a child the terminal until {@link #takeFromChild}. Ctrl-C reaches the whole job, but is the child's. */
    void lendToChild() {
        away.acquireUninterruptibly();
        tty.giveBack();
        giveSignalsBack();
        device.borrow(Signal.INTERRUPT, host -> {});
    }

    /** Returns whether the terminal is the program's again. */
    boolean takeFromChild() {
        boolean taken = resume();
        // Last, as the JVM may hear of a Ctrl-C some time after the child has died of it.
        device.giveBack(Signal.INTERRUPT);
        away.release();
        return taken;
    }

    private Size take() throws IOException {
        // Before the size is read, so that no resize falls in between.
        device.borrow(Signal.RESIZE, this::onResize);
        Size size = tty.take();
        device.borrow(Signal.HANG_UP, this::onHangUp);
        if (device.hasJobControl()) {
            device.borrow(Signal.SUSPEND, host -> suspend());
            device.borrow(Signal.CONTINUE, this::onContinue);
        }
        return size;
    }

    private void giveSignalsBack() {
        for (Signal signal : Signal.values()) {
            device.giveBack(signal);
        }
    }

    private void suspendAndResume() {
        away.acquireUninterruptibly();
        tty.giveBack();
        giveSignalsBack();
        try {
            if (!isClosed()) {
                device.suspendJob();
            }
        } catch (IOException e) {
            // After "kill %1" the JVM is on its way out. Taking the terminal from the background would stop it again.
            Daemons.await(closed, GRACE_NANOS);
        }
        suspending.set(false);
        if (resume()) {
            inbox.resize();
        }
        away.release();
    }

    private boolean resume() {
        if (isClosed()) {
            return false;
        }
        try {
            take();
            return !isClosed();
        } catch (IOException e) {
            failUnlessClosed();
            return false;
        } finally {
            if (isClosed()) {
                // Closed in the meantime, perhaps before the signals were borrowed again.
                giveSignalsBack();
            }
        }
    }

    private void onResize(Runnable host) {
        onNewSize.run();
        inbox.resize();
        host.run();
    }

    private void onContinue(Runnable host) {
        try {
            tty.takeAgain();
            inbox.resize();
        } catch (IOException e) {
            failUnlessClosed();
        }
        host.run();
    }

    /** The JVM's own handler exits. It gets the signal only if the program does not act on the event. */
    private void onHangUp(Runnable host) {
        inbox.hangUp();
        if (!Daemons.await(closed, GRACE_NANOS)) {
            host.run();
        }
    }

    /** A terminal that has stopped reading blocks whoever writes to it, and must not keep the JVM from ending. */
    private void onShutdown() {
        CountDownLatch done = new CountDownLatch(1);
        Daemons.start("offpad-restore", () -> {
            close();
            done.countDown();
        });
        if (!tty.awaitClosed(done)) {
            tty.abandon();
        }
    }

    private void failUnlessClosed() {
        if (!isClosed()) {
            inbox.hangUp();
        }
    }

    private boolean isClosed() {
        return closed.getCount() == 0;
    }
}
