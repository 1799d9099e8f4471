package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gives the terminal back however the program ends or stops, and takes it again when the program goes on. */
final class TtyGuard {
    /** How long a program may take to close after a signal that would have ended it, and a terminal to be restored. */
    private static final long GRACE_SECONDS = 5;

    private final Tty tty;
    private final Inbox inbox;
    private final Signals signals = new Signals();
    private final Thread shutdownHook = new Thread(this::onShutdown, "offpad-shutdown");
    private final Thread owner = Thread.currentThread();
    private final Thread.UncaughtExceptionHandler ownersHandler = owner.getUncaughtExceptionHandler();
    private final Thread.UncaughtExceptionHandler crashHandler = this::onCrash;
    private final AtomicBoolean suspended = new AtomicBoolean();
    private final CountDownLatch closed = new CountDownLatch(1);

    TtyGuard(Tty tty, Inbox inbox) {
        this.tty = tty;
        this.inbox = inbox;
    }

    /** Takes the terminal. The guard is up first, so that there is no moment at which a signal leaves it raw. */
    Size open() throws IOException {
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        owner.setUncaughtExceptionHandler(crashHandler);
        return take();
    }

    void close() {
        closed.countDown();
        tty.close();
        signals.giveBack();
        if (crashHandler.equals(owner.getUncaughtExceptionHandler())) {
            owner.setUncaughtExceptionHandler(ownersHandler);
        }
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException expected) {
            // Closed from another shutdown hook. Ours finds nothing left to do.
        }
    }

    /** Returns at once: the input thread asks for this, and must go on reading while the terminal is given back. */
    void suspend() {
        if (suspended.compareAndSet(false, true)) {
            Daemons.start("offpad-suspend", this::suspendAndResume);
        }
    }

    private Size take() throws IOException {
        // Before the size is read, so that no resize falls in between.
        signals.borrow("WINCH", this::onResize);
        Size size = tty.take();
        signals.borrow("HUP", this::onHangUp);
        signals.borrow("TSTP", host -> suspend());
        signals.borrow("CONT", this::onContinue);
        return size;
    }

    private void suspendAndResume() {
        tty.giveBack();
        signals.giveBack();
        try {
            Stty.suspendJob();
        } catch (IOException e) {
            // After "kill %1" the JVM is on its way out. Taking the terminal from the background would stop it again.
            awaitClose();
        }
        suspended.set(false);
        if (!isClosed()) {
            resume();
        }
    }

    private void resume() {
        try {
            take();
            inbox.resize();
        } catch (IOException e) {
            failUnlessClosed();
        }
        if (isClosed()) {
            // Closed in the meantime, perhaps before the signals were borrowed again.
            signals.giveBack();
        }
    }

    private void onResize(Runnable host) {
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
        if (!awaitClose()) {
            host.run();
        }
    }

    /** A stack trace printed on the alternate screen would vanish with it. */
    private void onCrash(Thread thread, Throwable crash) {
        close();
        inbox.hangUp();
        ownersHandler.uncaughtException(thread, crash);
    }

    /** A terminal that has stopped reading blocks whoever writes to it, and must not keep the JVM from ending. */
    private void onShutdown() {
        try {
            SECONDS.timedJoin(Daemons.start("offpad-restore", this::close), GRACE_SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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

    private boolean awaitClose() {
        try {
            return closed.await(GRACE_SECONDS, SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
