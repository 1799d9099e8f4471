package dev.offpad.lanterna.output;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Lifecycle.State;
import dev.offpad.lanterna.state.Settings;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Encodes the newest frame on the wire's thread, as soon as the frame rate and the {@link Link} allow. Updates never
 * wait. An inline display is always paced, and its printed lines go out with its frames.
 */
public final class PacedWriter extends FrameWriter {
    private static final String TO_RIGHT_EDGE = "\0337\033[9999C";
    private static final String BACK = "\0338";

    private final Device device;
    private final Link link;
    private final PrintedLines printed;
    private final boolean inline;
    private final long nanosPerFrame;
    private final AtomicBoolean wanted = new AtomicBoolean();

    private volatile boolean resized;
    private long due = System.nanoTime();
    private boolean widthAsked;

    public PacedWriter(
            Device device,
            Wire wire,
            Lifecycle lifecycle,
            Controls controls,
            Link link,
            PrintedLines printed,
            Settings settings) {
        super(wire, lifecycle, controls, device.environment(), settings.isInline());
        this.device = device;
        this.link = link;
        this.printed = printed;
        inline = settings.isInline();
        nanosPerFrame = SECONDS.toNanos(1) / settings.framesPerSecond() + 1;
    }

    @Override
    public void sendSoon() {
        if (!wanted.getAndSet(true)) {
            wire.wake();
        }
    }

    @Override
    public void resized() {
        resized = inline;
        wire.wake();
    }

    @Override
    public long sendIfDue() throws IOException {
        if (!lifecycle.is(State.OPEN)) {
            return Long.MAX_VALUE;
        }
        if (resized) {
            // The last frame may have met the new size already, and only its answer tells.
            long wait = asksWidth() ? link.nanosUntilAnswered() : 0;
            if (wait == 0) {
                followSize();
            }
            return wait;
        }
        if (!wanted.get() && !printed.areWaiting()) {
            return Long.MAX_VALUE;
        }
        long now = System.nanoTime();
        long wait = due - now > 0 ? due - now : link.nanosUntilRoom();
        if (wait == 0) {
            wanted.set(false);
            if (sendWaiting()) {
                // Waking a little late must not lower the rate, nor a pause be made up for.
                due = (now - due < nanosPerFrame / 2 ? due : now) + nanosPerFrame;
            }
        }
        return wait;
    }

    @Override
    boolean addPicture() throws IOException {
        boolean hasLines = printed.areWaiting();
        if (hasLines) {
            byte[] lines = printed.takeWaiting();
            presenter.encodeBelow(() -> batch.writeBytes(lines));
        } else {
            presenter.encode();
        }
        return hasLines;
    }

    @Override
    void addLastPicture() throws IOException {
        if (resized) {
            followSize();
        }
        printed.finishLines();
        addPicture();
    }

    @Override
    void addQueries() {
        if (!lifecycle.is(State.OPEN)) {
            return;
        }
        boolean asksWidth = asksWidth();
        if (asksWidth && (batch.size() > 0 || !widthAsked)) {
            batch.add(TO_RIGHT_EDGE);
            batch.add(link.cursorQuery());
            batch.add(BACK);
        }
        widthAsked = asksWidth;
        if (batch.size() > 0) {
            batch.add(link.afterFrame(batch.size()));
        }
    }

    @Override
    void awaitRoom() throws InterruptedException {
        link.awaitRoom();
    }

    /** Works out where a resize has left an inline picture, which the next frame then replaces. */
    private void followSize() {
        resized = false;
        try {
            Size size = device.size();
            presenter.resized(size.rows(), size.cols(), controls.rewrapsLines() ? controls.reportedColumn() : 0);
            wanted.set(true);
        } catch (IOException expected) {
            // If the terminal is gone, its reader is about to say so.
        }
    }

    /** Whether frames end in a query for the width that the terminal has when it gets that far. */
    private boolean asksWidth() {
        return presenter.cursorIsWithinPicture() && controls.rewrapsLines() && link.mayAnswer();
    }
}
