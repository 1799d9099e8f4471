package dev.offpad.lanterna.output;

import dev.offpad.driver.DeferredPresenter;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Lifecycle.State;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/**
 * Puts a display's newest frame on the wire, with the modes and lines that go with it. An update only leaves its frame
 * with the presenter; when that is encoded and sent is for the two subclasses to say. Unless the connection is open,
 * it waits.
 *
 * <p>The writer's lock keeps batches whole and in order. Nothing waits for the terminal while it holds that.
 */
public abstract sealed class FrameWriter implements Wire.Source, Runnable permits DirectWriter, PacedWriter {
    final Wire wire;
    final Lifecycle lifecycle;
    final Controls controls;
    final DeferredPresenter presenter;
    final Batch batch = new Batch();

    /** Where frames enter the batch. */
    private final OutputStream frames;

    /** Whether the terminal shows the last relayed frame, so that a difference to it makes sense. */
    private volatile boolean followsRelay = true;

    FrameWriter(Wire wire, Lifecycle lifecycle, Controls controls, Map<String, String> environment, boolean inline) {
        this.wire = wire;
        this.lifecycle = lifecycle;
        this.controls = controls;
        frames = JediTermFilter.isNeededIn(environment) ? new JediTermFilter(batch) : batch;
        presenter = new DeferredPresenter(frames, inline, this);
    }

    public final DeferredPresenter presenter() {
        return presenter;
    }

    /** Something is waiting: a frame, a change of mode or a line. */
    public abstract void sendSoon();

    /** The presenter has a new frame. */
    @Override
    public final void run() {
        sendSoon();
    }

    /** The terminal has a new size. Never waits. */
    public void resized() {}

    /** Writes the sequences, after which the terminal shows nothing of the picture, and paints that afresh. */
    public final void enter(String sequences, Size size) {
        synchronized (this) {
            wire.add(sequences);
            presenter.startOver(size.rows());
            lifecycle.open();
        }
        sendSoon();
        wire.wake();
    }

    /** Adds the last frame, once the connection is no longer open. An inline picture stays, or is erased. */
    public final synchronized void leave(boolean keepsPicture) throws IOException {
        followsRelay = false;
        try {
            addLastPicture();
            presenter.leaveInline(keepsPicture);
            sendBatch(true);
        } finally {
            batch.reset();
        }
    }

    /** The program has been told to repaint, so the next relayed frame is a whole screen. */
    public final void expectRepaint() {
        followsRelay = true;
    }

    /** Something else has written on the screen. */
    public final void loseScreen() {
        followsRelay = false;
    }

    /** A frame from elsewhere cannot be merged with the next, so it waits for the terminal. A stall loses it. */
    public final void relay(byte[] frame) throws IOException, InterruptedException {
        awaitRoom();
        wire.drain();
        synchronized (this) {
            if (followsRelay && lifecycle.is(State.STALLED)) {
                followsRelay = false;
                lifecycle.loseFrame();
            }
            if (!followsRelay || !lifecycle.is(State.OPEN)) {
                return;
            }
            sendWaiting();
            controls.inspect(frame);
            frames.write(frame);
            sendBatch(false);
        }
        wire.drain();
    }

    /** Sends all that is waiting if the connection is open, and returns whether there was anything. */
    final synchronized boolean sendWaiting() throws IOException {
        if (!lifecycle.is(State.OPEN)) {
            return false;
        }
        batch.add(controls.changes());
        return sendBatch(addPicture());
    }

    /** Adds the newest frame to the batch, and returns whether printed lines came with it. */
    abstract boolean addPicture() throws IOException;

    abstract void addLastPicture() throws IOException;

    /** Adds the queries that follow a frame. */
    abstract void addQueries();

    /** Waits until the link has room for a frame, for a bounded time. */
    abstract void awaitRoom() throws InterruptedException;

    private boolean sendBatch(boolean hasText) {
        addQueries();
        int length = batch.size();
        if (length > 0) {
            batch.reset();
            wire.add(batch.bytes(), length, hasText);
        }
        return length > 0;
    }
}
