package dev.offpad.lanterna.connection;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.offpad.lanterna.device.Daemons;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Size;
import dev.offpad.lanterna.output.FrameWriter;
import dev.offpad.lanterna.output.PrintedLines;
import dev.offpad.lanterna.output.Wire;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Settings;
import java.io.IOException;

/**
 * Takes a terminal for a display and gives it back, from any thread.
 *
 * <p>Giving back waits for the terminal at each step, but one that has stalled delays all steps together by less than
 * five seconds. The tty's modes then come back without it, and the rest stays on the wire until it moves.
 */
final class Takeover {
    /** For the last write and the answers that follow it. */
    private static final long ANSWERS_NANOS = MILLISECONDS.toNanos(3500);

    /** For each later step, once the terminal has failed at one. */
    private static final long LAST_CHANCE_NANOS = MILLISECONDS.toNanos(400);

    private final Device device;
    private final Settings settings;
    private final Lifecycle lifecycle;
    private final ScreenSetup setup;
    private final InputReader input;
    private final FrameWriter writer;
    private final PrintedLines printed;
    private final Wire wire;

    private boolean taken;

    /** What restores the screen, if the terminal stalled before it got that. */
    private volatile String lastWords = "";

    Takeover(
            Device device,
            Settings settings,
            Lifecycle lifecycle,
            ScreenSetup setup,
            InputReader input,
            FrameWriter writer,
            PrintedLines printed,
            Wire wire) {
        this.device = device;
        this.settings = settings;
        this.lifecycle = lifecycle;
        this.setup = setup;
        this.input = input;
        this.writer = writer;
        this.printed = printed;
        this.wire = wire;
    }

    /** Makes the terminal raw, enters its screen and asks what it can do, without waiting for the answers. */
    synchronized Size take() throws IOException {
        if (lifecycle.hasEnded()) {
            throw new IOException("the terminal is closed");
        }
        Size size = makeRaw();
        taken = true;
        lastWords = "";
        input.start();
        printed.hold();
        writer.enter(setup.enter(size.cols()), size);
        wire.drain();
        return size;
    }

    /** After a stop that could not be caught, the shell has changed the modes and written on the screen. */
    synchronized void takeAgain() throws IOException {
        if (taken) {
            Size size = makeRaw();
            lifecycle.suspend();
            writer.loseScreen();
            writer.enter(setup.enterAgain(size.cols()), size);
        }
    }

    /**
     * Leaves the terminal as {@link #take} found it, as far as it is still there.
     *
     * @throws IOException with a message fit for the user, if it is there and its modes could not be restored
     */
    synchronized void giveBack() throws IOException {
        lifecycle.suspend();
        if (!taken) {
            return;
        }
        taken = false;
        long start = System.nanoTime();
        boolean written = leaveScreen();
        long waited = Math.min(Wire.STALL_NANOS, System.nanoTime() - start);
        boolean answered = input.stop(written ? ANSWERS_NANOS - waited : 0);
        try {
            if (wire.isIdle()) {
                restoreModes();
            } else {
                // An stty may wait for the write that is stuck.
                Daemons.runFor(2 * LAST_CHANCE_NANOS, "offpad-modes", this::restoreModesOrSaySo);
            }
        } finally {
            printed.release();
            wire.drain(written && answered ? Wire.STALL_NANOS : LAST_CHANCE_NANOS);
        }
    }

    /** For callers that have nobody to throw to. */
    void giveBackOrSaySo() {
        try {
            giveBack();
        } catch (IOException e) {
            say(e);
        }
    }

    /** The process is about to end, which cuts a write that is stuck. The screen is then restored without it. */
    void leaveAfterExit() {
        if (wire.isIdle() || lastWords.isEmpty()) {
            return;
        }
        wire.abandon();
        try {
            device.writeAfterExit(lastWords);
        } catch (IOException ignored) {
            // Standard error is that terminal, or would be read by nobody.
        }
    }

    private Size makeRaw() throws IOException {
        return device.makeRaw(settings.has(Settings.Switch.CTRL_C_AS_KEY));
    }

    /** Sends what is waiting and undoes all, and returns whether the terminal has taken that. */
    private boolean leaveScreen() {
        boolean frameIsCut = wire.hasFailed();
        try {
            // Before the end an inline picture goes, or it would be there twice.
            writer.leave(lifecycle.hasEnded() && !settings.has(Settings.Switch.ERASE_ON_CLOSE));
        } catch (IOException | RuntimeException | Error e) {
            frameIsCut = true;
            lifecycle.fail(e);
        }
        String afterCut = setup.undo(writer.presenter(), true);
        wire.add(setup.leave(writer.presenter(), frameIsCut));
        boolean written = wire.drain();
        lastWords = written ? "" : afterCut;
        return written;
    }

    private void restoreModes() throws IOException {
        try {
            device.restoreModes();
        } catch (IOException e) {
            if (device.isOwn() && isThere()) {
                throw new IOException(
                        "the terminal's modes could not be restored, so type reset (" + e.getMessage() + ")", e);
            }
        }
    }

    private void restoreModesOrSaySo() {
        try {
            restoreModes();
        } catch (IOException e) {
            say(e);
        }
    }

    private boolean isThere() {
        try {
            device.size();
            return true;
        } catch (IOException gone) {
            return false;
        }
    }

    private static void say(IOException failure) {
        System.err.println("offpad: " + failure.getMessage());
    }
}
