package dev.offpad.lanterna.tty;

import dev.offpad.driver.DeferredPresenter;
import dev.offpad.driver.Outlet;
import dev.offpad.driver.Presenter;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.spi.Device;
import dev.offpad.lanterna.spi.Settings;
import dev.offpad.lanterna.spi.Size;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * All that is written to the terminal while the program has it, and as a stream the way of unpaced frames there. One
 * lock keeps each write whole and in order, and frames are dropped once the screen has been left. When paced, the
 * program's updates never take that lock.
 */
final class TtyOutput extends OutputStream implements Outlet {
    private final Device device;
    private final Settings settings;
    private final Link link;
    private final Queries queries;
    private final Inbox inbox;
    private final Modes modes = new Modes();
    private final Batch batch = new Batch();
    private final BulkWriter bulk;
    private final PrintedLines printed;
    private final Presenter presenter;
    private final Canvas canvas;
    private final @Nullable Pacer pacer;

    private boolean widthAsked;
    private volatile boolean onScreen;
    private volatile boolean abandoned;

    /** Frames that are differences to the last make no sense to the terminal. */
    private volatile boolean screenLost;

    TtyOutput(Device device, Settings settings, Link link, Queries queries, Inbox inbox) {
        this.device = device;
        this.settings = settings;
        this.link = link;
        this.queries = queries;
        this.inbox = inbox;
        pacer = settings.isPaced() ? new Pacer(link, settings.framesPerSecond(), this::sendWaiting) : null;
        presenter = settings.isPaced()
                ? new DeferredPresenter(batch, settings.isInline(), this::sendSoon)
                : new Presenter();
        bulk = new BulkWriter(device);
        printed = new PrintedLines(bulk, link, settings.isInline(), this::sendSoon);
        canvas = new Canvas(settings.isInline(), presenter);
    }

    @Override
    public Presenter presenter() {
        return presenter;
    }

    Modes modes() {
        return modes;
    }

    PrintedLines printed() {
        return printed;
    }

    boolean isOnScreen() {
        return onScreen;
    }

    /** A number that grows while the terminal is taking printed lines, or what restores it. */
    long progress() {
        return bulk.progress();
    }

    void start() {
        if (pacer != null) {
            pacer.start();
        }
    }

    synchronized void enter(Size size) throws IOException {
        printed.hold();
        onScreen = true;
        batch.add(canvas.enter(size.cols()) + queries.ask(size.cols()) + modes.apply());
        startOver(size);
        batch.moveTo(device);
    }

    /** Something else has had the terminal, without being given it. */
    synchronized void enterAgain(Size size) throws IOException {
        batch.add(modes.undo());
        modes.undone();
        batch.add((settings.isInline() ? canvas.enter(size.cols()) : "") + modes.apply());
        screenLost = true;
        startOver(size);
        batch.moveTo(device);
    }

    /** Sends what is waiting, and undoes all. An inline picture stays only at the end, or it would be there twice. */
    synchronized void leave(boolean forGood) throws IOException {
        screenLost = true;
        if (abandoned || !onScreen) {
            return;
        }
        try {
            if (presenter instanceof DeferredPresenter deferred) {
                printed.finishLines();
                addWaiting(deferred);
                deferred.leaveInline(forGood && !settings.has(Settings.Switch.ERASE_ON_CLOSE));
            }
            batch.add(modes.undo() + canvas.leave(false));
            // Reports may be on their way; the fence tells when the last has been read.
            batch.add(modes.everReported() ? link.afterFrame(batch.size()) : "");
            batch.moveTo(bulk);
        } finally {
            modes.undone();
            onScreen = false;
        }
    }

    /** Takes no lock, as the write that has it is stuck, and will be cut by the end of the process. */
    void leaveAfterExit() throws IOException {
        abandoned = true;
        if (onScreen) {
            device.writeAfterExit(modes.undo() + canvas.leave(true));
        }
    }

    /**
     * Keeps frames back until it is known where a resize has left an inline picture. The last frame may have met the
     * new size already, and only its answer tells.
     */
    void followSize() {
        if (settings.isInline() && presenter instanceof DeferredPresenter deferred) {
            synchronized (this) {
                try {
                    if (asksWidth(deferred)) {
                        link.awaitAnswers();
                    }
                    Size size = device.size();
                    deferred.resized(size.rows(), size.cols(), queries.rewrapsLines() ? queries.reportedWidth() : 0);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                } catch (IOException expected) {
                    // If the terminal is gone, the input thread is about to say so.
                }
            }
        }
    }

    /** The next frame paints the whole screen, so frames make sense to the terminal again. */
    void expectRepaint() {
        if (pacer == null) {
            synchronized (this) {
                screenLost = !onScreen;
            }
        } else {
            screenLost = !onScreen;
        }
    }

    /** Sends changed modes, and all else that is waiting: at once, or when paced with the next frame. */
    void sendSoon() {
        if (pacer == null) {
            sendWaiting();
        } else {
            pacer.wake();
        }
    }

    /** A frame from elsewhere cannot be skipped, so when paced it waits until the link has room. */
    void relay(byte[] frame) throws InterruptedException {
        if (pacer != null) {
            link.awaitRoom();
        }
        synchronized (this) {
            sendWaiting();
            if (!screenLost) {
                canvas.inspect(frame);
                batch.writeBytes(frame);
                send(false);
            }
        }
    }

    @Override
    public synchronized void write(byte[] frame, int offset, int length) {
        if (screenLost) {
            return;
        }
        try {
            device.write(frame, offset, length);
        } catch (IOException e) {
            hangUp();
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void close() {
        screenLost = true;
        if (pacer != null) {
            pacer.stop();
        }
    }

    private void startOver(Size size) {
        if (presenter instanceof DeferredPresenter deferred) {
            deferred.startOver(size.rows());
            sendSoon();
        }
    }

    /** Returns whether anything was waiting. */
    private synchronized boolean sendWaiting() {
        if (!onScreen || abandoned) {
            return false;
        }
        batch.add(modes.apply());
        batch.add(queries.askMore());
        try {
            return send(presenter instanceof DeferredPresenter deferred && addWaiting(deferred));
        } catch (IOException e) {
            hangUp();
            return false;
        }
    }

    /** Returns whether that includes printed lines. */
    private boolean addWaiting(DeferredPresenter deferred) throws IOException {
        boolean hasLines = printed.areWaiting();
        if (hasLines) {
            deferred.encodeBelow(printed.takeWaiting());
        } else {
            deferred.encode();
        }
        return hasLines;
    }

    private boolean send(boolean hasLines) {
        boolean asksWidth = presenter instanceof DeferredPresenter deferred && asksWidth(deferred);
        if (asksWidth && (batch.size() > 0 || !widthAsked)) {
            queries.askWidth(batch);
        }
        widthAsked = asksWidth;
        if (batch.size() == 0) {
            return false;
        }
        if (pacer != null) {
            batch.add(link.afterFrame(batch.size()));
        }
        try {
            if (hasLines) {
                batch.moveTo(bulk);
            } else {
                batch.moveTo(device);
            }
        } catch (IOException e) {
            hangUp();
        }
        return true;
    }

    private boolean asksWidth(DeferredPresenter deferred) {
        return deferred.cursorIsWithinPicture() && queries.rewrapsLines() && link.mayAnswer();
    }

    private void hangUp() {
        link.abandon();
        inbox.hangUp();
    }
}
