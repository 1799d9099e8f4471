package dev.offpad.lanterna.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.state.Lifecycle;
import dev.offpad.lanterna.state.Lifecycle.State;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;

/**
 * Text on its way to the terminal's history. While a display has the terminal it is held: until the next frame of an
 * inline one, or the end of a full screen. Otherwise it goes straight out. Safe from any thread.
 */
public final class PrintedLines {
    private static final int SMALLEST_QUEUE = 1 << 14;

    private final Wire wire;
    private final Link link;
    private final Lifecycle lifecycle;
    private final boolean inline;
    private final Backlog backlog = new Backlog();
    private final Map<Device.Stream, ByteArrayOutputStream> unfinished = new EnumMap<>(Device.Stream.class);

    private boolean holding;

    public PrintedLines(Wire wire, Link link, Lifecycle lifecycle, boolean inline) {
        this.wire = wire;
        this.link = link;
        this.lifecycle = lifecycle;
        this.inline = inline;
    }

    public synchronized void hold() {
        holding = true;
    }

    /** Puts all that is held on the wire, and from now on holds nothing. */
    public synchronized void release() throws IOException {
        finishLines();
        holding = false;
        notifyAll();
        while (!backlog.isEmpty()) {
            Batch block = backlog.take();
            wire.add(block.bytes(), block.size(), true);
        }
    }

    public void print(String text) {
        awaitRoom();
        if (!offer(text)) {
            byte[] bytes = Printable.lines(text).getBytes(UTF_8);
            wire.add(bytes, bytes.length, true);
            wire.drain();
        }
    }

    /** Holds the text without waiting, and returns true, unless no display has the terminal. */
    public synchronized boolean offer(String text) {
        if (holding) {
            add(Printable.lines(text));
        }
        return holding;
    }

    /** Holds what was written to a standard stream, and returns true, unless the caller is to write it itself. */
    public boolean capture(Device.Stream stream, byte[] bytes, int offset, int length) {
        awaitRoom();
        boolean held = holdOutput(stream, bytes, offset, length);
        if (!held) {
            // Earlier lines go first.
            wire.drain();
        }
        return held;
    }

    private synchronized boolean holdOutput(Device.Stream stream, byte[] bytes, int offset, int length) {
        if (!holding) {
            return false;
        }
        ByteArrayOutputStream line = unfinished.computeIfAbsent(stream, unused -> new ByteArrayOutputStream());
        for (int index = offset; index < offset + length; index++) {
            if (line.size() >= Backlog.MOST_IN_MEMORY && startsCharacter(bytes[index], line.size())) {
                finish(line);
            }
            line.write(bytes[index]);
            if (bytes[index] == '\n') {
                finish(line);
            }
        }
        return true;
    }

    /** Ends the lines that the standard streams have begun. */
    synchronized void finishLines() {
        for (ByteArrayOutputStream line : unfinished.values()) {
            finish(line);
        }
    }

    /** Whether lines are waiting to go above an inline display. */
    synchronized boolean areWaiting() {
        return inline && !backlog.isEmpty();
    }

    synchronized byte[] takeWaiting() throws IOException {
        notifyAll();
        return backlog.take().toByteArray();
    }

    /** An endless line is broken between characters, or anywhere if it is not UTF-8. */
    private static boolean startsCharacter(byte next, int lineLength) {
        return (next & 0xc0) != 0x80 || lineLength > Backlog.MOST_IN_MEMORY + 2;
    }

    private void finish(ByteArrayOutputStream line) {
        if (line.size() > 0) {
            add(Printable.output(line.toString(UTF_8)));
            line.reset();
        }
    }

    private void add(String lines) {
        byte[] bytes = lines.getBytes(UTF_8);
        boolean isFirst = backlog.isEmpty();
        backlog.add(bytes, bytes.length);
        if (!goWithFrames()) {
            backlog.spill();
        } else if (isFirst) {
            wire.wake();
        }
    }

    private boolean goWithFrames() {
        return inline && !lifecycle.is(State.GONE);
    }

    /** Past this, printing waits for the terminal, as it would without a display. A faster link gets a longer queue. */
    private long longestQueue() {
        return Math.max(SMALLEST_QUEUE, Math.min(link.window(), Backlog.MOST_IN_MEMORY));
    }

    /** Behind a stalled terminal each call gives up after a while, so the queue grows, but slowly. */
    private synchronized void awaitRoom() {
        long start = System.nanoTime();
        long left = Wire.STALL_NANOS;
        try {
            while (left > 0 && holding && goWithFrames() && backlog.bytesInMemory() >= longestQueue()) {
                NANOSECONDS.timedWait(this, left);
                left = Wire.STALL_NANOS - (System.nanoTime() - start);
            }
        } catch (InterruptedException e) {
            // The text is taken all the same.
            Thread.currentThread().interrupt();
        }
    }
}
