package dev.offpad.lanterna.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.lanterna.spi.Device;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;

/**
 * Text on its way to the terminal's history. While a display has the terminal it is held: until the next frame of an
 * inline one, or the end of a full screen. Otherwise it goes straight out. Safe from any thread.
 */
final class PrintedLines {
    private static final int SMALLEST_QUEUE = 1 << 14;

    private final BulkWriter terminal;
    private final Link link;
    private final boolean inline;
    private final Runnable onWaiting;
    private final Backlog backlog = new Backlog();
    private final Map<Device.Stream, ByteArrayOutputStream> unfinished = new EnumMap<>(Device.Stream.class);
    private boolean holding;

    PrintedLines(BulkWriter terminal, Link link, boolean inline, Runnable onWaiting) {
        this.terminal = terminal;
        this.link = link;
        this.inline = inline;
        this.onWaiting = onWaiting;
    }

    synchronized void hold() {
        holding = true;
    }

    /** Writes all that is held, and from now on holds nothing. */
    synchronized void release() throws IOException {
        finishLines();
        holding = false;
        notifyAll();
        backlog.moveTo(terminal);
    }

    synchronized void print(String text) throws IOException {
        awaitRoom();
        if (!offer(text)) {
            byte[] bytes = Printable.lines(text).getBytes(UTF_8);
            terminal.write(bytes, bytes.length);
        }
    }

    /** Holds the text without waiting, and returns true, unless no display has the terminal. */
    synchronized boolean offer(String text) {
        if (holding) {
            add(Printable.lines(text));
        }
        return holding;
    }

    /** Holds what was written to a standard stream, and returns true, unless no display has the terminal. */
    synchronized boolean capture(Device.Stream stream, byte[] bytes, int offset, int length) {
        awaitRoom();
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
        unfinished.values().forEach(this::finish);
    }

    /** Whether lines are waiting to go above an inline display. */
    synchronized boolean areWaiting() {
        return inline && backlog.bytesInMemory() > 0;
    }

    synchronized byte[] takeWaiting() {
        notifyAll();
        return backlog.take();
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
        backlog.add(lines.getBytes(UTF_8));
        if (inline) {
            onWaiting.run();
        } else {
            backlog.spill();
        }
    }

    /** Past this, printing waits for the terminal, as it would without a display. A faster link gets a longer queue. */
    private long longestQueue() {
        return Math.max(SMALLEST_QUEUE, Math.min(link.window(), Backlog.MOST_IN_MEMORY));
    }

    private void awaitRoom() {
        try {
            while (holding && inline && backlog.bytesInMemory() >= longestQueue()) {
                wait();
            }
        } catch (InterruptedException e) {
            // The text is taken all the same.
            Thread.currentThread().interrupt();
        }
    }
}
