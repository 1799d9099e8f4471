package dev.offpad.lanterna.connection;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.device.Daemons;
import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.input.InputDecoder;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.input.TimedDecoder;
import dev.offpad.lanterna.output.Link;
import dev.offpad.lanterna.state.Lifecycle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a terminal on a thread of its own, and sorts what comes: events to the inbox, answers to the queries. */
final class InputReader implements InputDecoder.Listener {
    private static final long FULL_INBOX_NANOS = MILLISECONDS.toNanos(20);
    private static final long LAST_READ_NANOS = MILLISECONDS.toNanos(200);
    private static final int READ_SIZE = 1024;

    private final Device device;
    private final Lifecycle lifecycle;
    private final Inbox inbox;
    private final Queries queries;
    private final Link link;
    private final Predicate<Event.Key> controlKeys;
    private final TimedDecoder decoder;

    private @Nullable Reading reading;
    private volatile boolean stopping;

    /** {@code controlKeys} sees each key with Ctrl alone first, and returns whether it has acted on it. */
    InputReader(
            Device device,
            Lifecycle lifecycle,
            Inbox inbox,
            Queries queries,
            Link link,
            InputOptions options,
            Predicate<Event.Key> controlKeys) {
        this.device = device;
        this.lifecycle = lifecycle;
        this.inbox = inbox;
        this.queries = queries;
        this.link = link;
        this.controlKeys = controlKeys;
        this.decoder = new TimedDecoder(this, inbox, options);
    }

    void start() throws IOException {
        stopping = false;
        reading = new Reading();
        reading.thread = lifecycle.start("offpad-input", reading);
    }

    /**
     * Reads the answers that are still due, which would otherwise land at the shell's prompt, and then no more.
     *
     * @return false if the terminal did not give them in time
     */
    boolean stop(long mostNanos) {
        stopping = true;
        Reading last = reading;
        reading = null;
        if (last == null) {
            return true;
        }
        boolean answered = last.ended || awaitAnswers(mostNanos);
        link.abandon();
        last.close();
        decoder.end();
        return answered;
    }

    /** Takes a lone Esc for a key if its time is up, and returns how soon to call again. */
    long settleEscape() {
        return decoder.settle();
    }

    @Override
    public void event(Event event) {
        boolean taken =
                event instanceof Event.Key key && key.ctrl() && !key.alt() && !key.shift() && controlKeys.test(key);
        if (!taken && (!stopping || !inbox.isFull())) {
            inbox.add(event);
        }
    }

    @Override
    public boolean awaitsAnswer(boolean ofCursor) {
        return link.awaitsAnswer(ofCursor);
    }

    @Override
    public void modeReport(int mode, int setting) {
        queries.modeReport(mode, setting);
    }

    @Override
    public void deviceAttributes() {
        queries.fenceAnswered();
    }

    /** F3 with modifiers looks like a position in the first row, and only there. */
    @Override
    public boolean cursorReport(int row, int col) {
        return queries.cursorReport(col) || row > 1;
    }

    @Override
    public void terminalName(String name) {
        queries.terminalName(name);
    }

    @Override
    public void keyboardFlags(int flags) {
        queries.keyboardConfirmed();
    }

    /** An interrupted thread must still be able to restore the terminal. */
    private boolean awaitAnswers(long mostNanos) {
        boolean interrupted = Thread.interrupted();
        try {
            return link.awaitAnswers(mostNanos);
        } catch (InterruptedException e) {
            interrupted = true;
            return false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The rest of a flood waits in the terminal, so none of it is lost and memory stays bounded. */
    private void awaitRoom() {
        if (inbox.isFull() && !stopping) {
            link.setDeaf(true);
            while (inbox.isFull() && !stopping) {
                Thread.interrupted();
                LockSupport.parkNanos(FULL_INBOX_NANOS);
            }
            link.setDeaf(false);
        }
    }

    /** The time from one start to its stop. */
    private final class Reading implements Runnable {
        private volatile ReadableByteChannel channel;
        private volatile boolean closed;
        private volatile boolean ended;
        private @Nullable Thread thread;

        Reading() throws IOException {
            channel = device.openInput();
        }

        @Override
        public void run() {
            Throwable failure = null;
            try {
                ByteBuffer bytes = ByteBuffer.allocate(READ_SIZE);
                while (read(bytes.clear()) >= 0) {
                    boolean mayBeCut = !bytes.hasRemaining();
                    decoder.decode(bytes.flip(), mayBeCut || queries.isAsking());
                    if (queries.hasNews()) {
                        inbox.nudge();
                    }
                    awaitRoom();
                }
                decoder.end();
            } catch (IOException | RuntimeException | Error e) {
                failure = e;
            }
            ended = true;
            if (!closed) {
                link.abandon();
                lifecycle.fail(failure);
            }
        }

        /** Programs interrupt whole thread groups, which closes a channel, and the keys must still arrive. */
        private int read(ByteBuffer bytes) throws IOException {
            try {
                return channel.read(bytes);
            } catch (ClosedByInterruptException e) {
                Thread.interrupted();
                synchronized (this) {
                    channel = closed ? channel : device.openInput();
                }
                return bytes.position();
            }
        }

        /** Waits for what the last read has brought, unless that read cannot be ended yet. */
        void close() {
            synchronized (this) {
                closed = true;
            }
            try {
                channel.close();
            } catch (IOException ignored) {
                // It is closed all the same.
            }
            if (thread != null && device.outlivesDisplay()) {
                Daemons.join(thread, LAST_READ_NANOS);
            }
        }
    }
}
