package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.input.Inbox;
import dev.offpad.lanterna.input.InputDecoder;
import dev.offpad.lanterna.input.InputOptions;
import dev.offpad.lanterna.input.TimedDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a terminal on a thread of its own, and sorts what comes: events to the inbox, answers to the queries.
 *
 * <p>It reads from a channel because closing one ends a blocked read. A thread blocked on a stream would outlive the
 * display, and take the next thing that the user types.
 */
final class TtyInput implements InputDecoder.Listener {
    private static final long FULL_INBOX_NANOS = MILLISECONDS.toNanos(20);
    private static final int READ_SIZE = 1024;

    private final Inbox inbox;
    private final Queries queries;
    private final Link link;
    private final Predicate<Event.Key> controlKeys;
    private final TimedDecoder decoder;

    private @Nullable ReadableByteChannel source;
    private volatile boolean stopping;
    private volatile boolean hungUp;

    /** {@code controlKeys} sees each key with Ctrl alone first, and returns whether it has acted on it. */
    TtyInput(Inbox inbox, Queries queries, Link link, InputOptions options, Predicate<Event.Key> controlKeys) {
        this.inbox = inbox;
        this.queries = queries;
        this.link = link;
        this.controlKeys = controlKeys;
        this.decoder = new TimedDecoder(this, inbox, options);
    }

    void start(ReadableByteChannel channel) {
        source = channel;
        stopping = false;
        hungUp = false;
        Daemons.start("offpad-input", () -> read(channel));
    }

    /** Reads the answers that are still due, which would otherwise land at the shell's prompt, and then no more. */
    void stop() throws IOException {
        stopping = true;
        boolean interrupted = Thread.interrupted();
        try {
            // Leaving sends a last query, even to a terminal that is gone.
            if (!hungUp) {
                link.awaitAnswers();
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        link.abandon();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (source != null) {
            source.close();
        }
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

    private void read(ReadableByteChannel channel) {
        ByteBuffer bytes = ByteBuffer.allocate(READ_SIZE);
        try {
            while (channel.read(bytes.clear()) >= 0) {
                boolean mayBeCut = !bytes.hasRemaining();
                decoder.decode(bytes.flip(), mayBeCut || queries.isAsking());
                if (queries.hasNews()) {
                    inbox.nudge();
                }
                // The rest of a long paste waits in the terminal, so none of it is lost and memory stays bounded.
                while (inbox.isFull() && !stopping && channel.isOpen()) {
                    LockSupport.parkNanos(FULL_INBOX_NANOS);
                }
            }
            hangUp();
        } catch (ClosedChannelException expected) {
            // This is how stop() ends the read.
        } catch (IOException e) {
            hangUp();
        }
    }

    private void hangUp() {
        hungUp = true;
        link.abandon();
        inbox.hangUp();
    }
}
