package dev.offpad.lanterna.connection;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.device.Daemons;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Device.Signal;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.output.FrameWriter;
import dev.offpad.lanterna.output.Wire;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Lifecycle.State;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Gives the terminal back however the program ends or stops, and takes it again when the program goes on. */
final class ProcessGuard implements Device.Handler {
    /** How long a program may take to close after a signal that would have ended it. */
    private static final long GRACE_NANOS = SECONDS.toNanos(5);

    private final Device device;
    private final Lifecycle lifecycle;
    private final Takeover takeover;
    private final FrameWriter writer;
    private final Wire wire;
    private final Inbox inbox;
    private final AtomicBoolean suspending = new AtomicBoolean();

    /** Held while the shell or a child has the terminal. */
    private final Semaphore away = new Semaphore(1);

    private @Nullable Thread shutdownHook;

    ProcessGuard(Device device, Lifecycle lifecycle, Takeover takeover, FrameWriter writer, Wire wire, Inbox inbox) {
        this.device = device;
        this.lifecycle = lifecycle;
        this.takeover = takeover;
        this.writer = writer;
        this.wire = wire;
        this.inbox = inbox;
    }

    /** Takes the terminal. The guard is up first, so that there is no moment at which a signal leaves it raw. */
    Size open() throws IOException {
        if (device.outlivesDisplay()) {
            shutdownHook = new Thread(new AtShutdown(), "offpad-shutdown");
            Runtime.getRuntime().addShutdownHook(shutdownHook);
        }
        return take();
    }

    /** See {@link Takeover#giveBack}. */
    void close() throws IOException {
        lifecycle.close();
        try {
            takeover.giveBack();
        } finally {
            giveSignalsBack();
        }
    }

    /** For callers that have nobody to throw to. */
    void closeOrSaySo() {
        lifecycle.close();
        giveBack();
    }

    /** All has been written, so nothing is left to do when the JVM exits. */
    void standDown() {
        try {
            if (shutdownHook != null) {
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            }
        } catch (IllegalStateException expected) {
            // Closed from another shutdown hook. Ours finds nothing left to do.
        }
    }

    /** Returns at once: the input thread asks for this, and must go on reading while the terminal is given back. */
    void suspend() {
        if (suspending.compareAndSet(false, true)) {
            lifecycle.start("offpad-suspend", this::suspendAndResume);
        }
    }

    /** Gives a child the terminal until {@link #takeFromChild}. Ctrl-C reaches the whole job, but is the child's. */
    void lendToChild() {
        away.acquireUninterruptibly();
        giveBack();
        device.borrow(Signal.INTERRUPT, this);
    }

    /** Returns whether the terminal is the program's again. */
    boolean takeFromChild() {
        try {
            return resume();
        } finally {
            // Last, as the JVM may hear of a Ctrl-C some time after the child has died of it.
            device.giveBack(Signal.INTERRUPT);
            away.release();
        }
    }

    @Override
    public void handle(Signal signal, @Nullable Runnable host) {
        boolean passesOn = switch (signal) {
            case RESIZE -> {
                writer.resized();
                inbox.resize();
                yield true;
            }
            case CONTINUE -> {
                takeAgain();
                yield true;
            }
            case HANG_UP -> {
                // The JVM's own handler exits. It gets the signal only if the program does not act on the event.
                lifecycle.fail(null);
                yield !lifecycle.awaitClosed(GRACE_NANOS);
            }
            case SUSPEND -> {
                suspend();
                yield false;
            }
            case INTERRUPT -> false;
        };
        if (passesOn && host != null) {
            host.run();
        }
    }

    private Size take() throws IOException {
        // Before the size is read, so that no resize falls in between.
        device.borrow(Signal.RESIZE, this);
        Size size = takeover.take();
        device.borrow(Signal.HANG_UP, this);
        if (device.hasJobControl()) {
            device.borrow(Signal.SUSPEND, this);
            device.borrow(Signal.CONTINUE, this);
        }
        return size;
    }

    private void takeAgain() {
        try {
            takeover.takeAgain();
            inbox.resize();
        } catch (IOException | RuntimeException | Error e) {
            lifecycle.fail(e);
        }
    }

    private void giveBack() {
        takeover.giveBackOrSaySo();
        giveSignalsBack();
    }

    private void giveSignalsBack() {
        for (Signal signal : Signal.values()) {
            device.giveBack(signal);
        }
    }

    private void suspendAndResume() {
        away.acquireUninterruptibly();
        try {
            giveBack();
            stopJob();
            suspending.set(false);
            if (resume()) {
                inbox.resize();
            }
        } finally {
            away.release();
        }
    }

    private void stopJob() {
        try {
            if (!lifecycle.hasEnded()) {
                device.suspendJob();
            }
        } catch (IOException e) {
            // After "kill %1" the JVM is on its way out. Taking the terminal from the background would stop it again.
            lifecycle.awaitClosed(GRACE_NANOS);
        }
    }

    private boolean resume() {
        try {
            take();
        } catch (IOException e) {
            lifecycle.fail(e);
        }
        if (lifecycle.is(State.CLOSED)) {
            // Closed in the meantime, perhaps before the signals were borrowed again.
            giveSignalsBack();
        }
        return !lifecycle.hasEnded();
    }

    /** Closes on another thread, as a take that waits for the foreground must not keep the JVM from ending. */
    private final class AtShutdown implements Runnable {
        @Override
        public void run() {
            Thread closing = lifecycle.start("offpad-restore", ProcessGuard.this::closeOrSaySo);
            boolean waits = true;
            while (waits) {
                waits = !Daemons.join(closing, GRACE_NANOS) && wire.isMoving(GRACE_NANOS);
            }
            wire.drain();
            takeover.leaveAfterExit();
        }
    }
}
