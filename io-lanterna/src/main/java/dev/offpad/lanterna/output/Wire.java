package dev.offpad.lanterna.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.state.Lifecycle;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one way to a device's output: a queue, and the thread that writes it. A write can block for good and cannot be
 * taken back, so no other thread makes one, and no lock is held during it. Adding never waits; {@link #drain} does, for
 * as long as the terminal takes anything. Idle, the thread uses no CPU.
 */
public final class Wire implements Runnable {
    /** A terminal that takes nothing for this long has stalled. */
    public static final long STALL_NANOS = SECONDS.toNanos(2);

    /** Text has no limit, so it is written in pieces, by which a slow link can be told from a dead one. */
    private static final int PIECE = 2048;

    /** Is asked for more whenever all has been written. */
    public interface Source {
        /** Adds what is due, and returns within how many nanoseconds to ask again, unless it wakes the wire first. */
        long sendIfDue() throws IOException;
    }

    private final Device device;
    private final Lifecycle lifecycle;
    private final Backlog queue = new Backlog();

    private volatile @Nullable Thread thread;
    private volatile boolean abandoned;
    private @Nullable Source source;
    private @Nullable Runnable atEnd;
    private boolean ended;
    private boolean hasText;
    private boolean writing;
    private boolean lastWriteFailed;
    private boolean everFailed;
    private long movedAt;

    public Wire(Device device, Lifecycle lifecycle) {
        this.device = device;
        this.lifecycle = lifecycle;
    }

    public void start(Source frames) {
        source = frames;
        thread = lifecycle.start("offpad-output", this);
    }

    /** Has the source asked again. */
    void wake() {
        LockSupport.unpark(thread);
    }

    public void add(String sequences) {
        byte[] bytes = sequences.getBytes(UTF_8);
        add(bytes, bytes.length, false);
    }

    /** Unless the bytes hold printed text, they go out in one write. */
    void add(byte[] bytes, int length, boolean isText) {
        synchronized (this) {
            if (abandoned) {
                return;
            }
            movedAt = isIdle() ? System.nanoTime() : movedAt;
            queue.add(bytes, length);
            if (isText) {
                hasText = true;
                queue.spill();
            }
        }
        wake();
    }

    /** Waits until all is written or the terminal has stalled, and returns whether the last write has succeeded. */
    public boolean drain() {
        return drain(STALL_NANOS);
    }

    /** With another limit for one write. An interrupted thread waits too, as it may be restoring the terminal. */
    public synchronized boolean drain(long patience) {
        boolean interrupted = false;
        while (!isIdle() && isMoving(patience)) {
            try {
                NANOSECONDS.timedWait(this, patience - (System.nanoTime() - movedAt));
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (!isIdle()) {
            lifecycle.stall();
        }
        return isIdle() && !lastWriteFailed;
    }

    public synchronized boolean isIdle() {
        return !writing && queue.isEmpty();
    }

    /** Whether a frame may have arrived in part, or not at all. */
    public synchronized boolean hasFailed() {
        return everFailed;
    }

    /** Whether the terminal has taken a write, or been given its first, within this time. */
    public synchronized boolean isMoving(long nanos) {
        return System.nanoTime() - movedAt < nanos;
    }

    /** Writes nothing more, but for the write that has begun. */
    public void abandon() {
        abandoned = true;
    }

    /** Ends the thread and runs the action: at once if all is written, or else when it is, which may be never. */
    public void end(Runnable action) {
        boolean idle;
        synchronized (this) {
            idle = isIdle();
            atEnd = idle ? null : action;
            abandoned |= idle;
            ended = true;
        }
        wake();
        if (idle) {
            action.run();
        }
    }

    /** Whether {@link #end} has been called. */
    public synchronized boolean hasEnded() {
        return ended;
    }

    @Override
    public void run() {
        thread = Thread.currentThread();
        boolean goesOn = true;
        while (goesOn) {
            // Programs interrupt whole thread groups, and the newest frame must still arrive.
            Thread.interrupted();
            try {
                goesOn = step();
            } catch (IOException | RuntimeException | Error e) {
                // The thread stays, to write what restores the terminal.
                lifecycle.fail(e);
                finishWriting(true);
            }
        }
        if (atEnd != null) {
            atEnd.run();
        }
    }

    /** Returns false at the end. */
    private boolean step() throws IOException {
        Source frames;
        Batch batch;
        boolean inPieces;
        synchronized (this) {
            frames = ended ? null : source;
            inPieces = hasText;
            batch = queue.isEmpty() ? null : queue.take();
            hasText &= !queue.isEmpty();
            writing = batch != null;
        }
        if (batch != null) {
            write(batch, inPieces);
        } else if (frames != null) {
            LockSupport.parkNanos(this, frames.sendIfDue());
        }
        return batch != null || frames != null;
    }

    private void write(Batch batch, boolean inPieces) throws IOException {
        for (int start = 0, end; start < batch.size() && !abandoned; start = end) {
            end = inPieces ? batch.pieceEnd(start, PIECE) : batch.size();
            device.write(batch.bytes(), start, end - start);
            noteProgress();
        }
        finishWriting(false);
    }

    private synchronized void noteProgress() {
        movedAt = System.nanoTime();
    }

    private synchronized void finishWriting(boolean failed) {
        writing = false;
        lastWriteFailed = failed;
        everFailed |= failed;
        lifecycle.move();
        notifyAll();
    }
}
