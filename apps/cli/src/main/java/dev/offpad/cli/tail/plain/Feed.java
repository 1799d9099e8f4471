package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.source.FollowedFile;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One log for the {@link EntryPrinter}: it brings in whole lines, and knows whether more are on their way. */
final class Feed implements Closeable {
    /** How long a followed pipe that has sent nothing may keep the other logs waiting. */
    private static final long FIRST_BYTE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Input input;
    private final boolean following;
    private final @Nullable FollowedFile file;
    private final @Nullable Source stream;
    private final EntryLog log;
    private final LineBounds bounds = new LineBounds();
    private Snapshot latest = Snapshot.EMPTY;
    private boolean ended;
    private boolean quiet;
    private boolean hasPaused;
    private long lastChange = System.nanoTime();

    /** A stream wakes the calling thread whenever it brings more. */
    Feed(Input input, EntryPrinter.Options options, boolean following) throws IOException {
        Printer.Options reading = options.reading();
        this.input = input;
        this.following = following;
        this.log = new EntryLog(new LogClock(options.zone(), input.lastWritten()), !reading.entries());
        if (input.isPlainFile()) {
            file = FollowedFile.of(input, reading.detector());
            stream = null;
        } else {
            boolean oneWriter = input.kind() == Input.Kind.NAMED_PIPE && !following;
            Input piped = oneWriter ? new Input(input.name(), input.path(), Input.Kind.COMMAND_OUTPUT) : input;
            Thread reader = Thread.currentThread();
            file = null;
            stream = Source.paced(
                    piped,
                    reading.detector(),
                    reading.spoolLimit(),
                    reading.lastLines() == Printer.ALL_LINES ? 0 : Long.MAX_VALUE);
            stream.watch(() -> LockSupport.unpark(reader));
        }
    }

    String name() {
        return input.name();
    }

    EntryLog log() {
        return log;
    }

    /** With its notices, and any line that has not ended. */
    Snapshot latest() {
        return latest;
    }

    boolean isFile() {
        return file != null;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Whether its last entry can be taken as complete. */
    boolean isSettled() {
        return ended || quiet;
    }

    /** Whether entries that were written before we started are still to come, so that a merge must wait for them. */
    boolean hasBacklog() {
        return !ended && file == null && !(following && hasPaused);
    }

    /** Whether a stream waits for the reader, which has taken nothing yet. */
    boolean fillsHalfOf(long spoolLimit) {
        return latest.end() > spoolLimit / 2;
    }

    /** Lets a stream overwrite what is before a position. */
    void release(long position) {
        if (stream != null) {
            stream.keepFrom(position);
        }
    }

    /** Returns whether anything has changed. */
    boolean poll() throws IOException {
        if (ended) {
            return false;
        }
        Snapshot now =
                file != null ? file.poll() : Objects.requireNonNull(stream).snapshot();
        ended = now.state() != Snapshot.State.LIVE || (file != null && !following);
        boolean changed = ended || !now.equals(latest);
        if (changed) {
            if (file != null && !latest.parts().isEmpty() && now.end() > latest.end()) {
                log.clock().noteWrite();
            }
            log.update(ended ? now.finished() : wholeLines(now));
            latest = now;
            lastChange = System.nanoTime();
        }
        quiet = (file != null || input.isLive()) && System.nanoTime() - lastChange > Input.PAUSE_NANOS;
        hasPaused |= quiet && (!now.parts().isEmpty() || System.nanoTime() - lastChange > FIRST_BYTE_NANOS);
        return changed;
    }

    long pauseNanos() {
        return file != null ? file.pauseNanos() : quiet && hasPaused ? Long.MAX_VALUE : Input.PAUSE_NANOS / 2;
    }

    private Snapshot wholeLines(Snapshot now) throws IOException {
        if (now.parts().isEmpty()
                || !now.last().growing()
                || now.last().end() == now.last().start()) {
            return now;
        }
        Part last = now.last();
        long lastUnit = last.end() - last.encoding().unit();
        return last.unitAt(lastUnit) == '\n' ? now : now.upTo(bounds.startOfLineAt(last, lastUnit));
    }

    @Override
    public void close() throws IOException {
        (file != null ? file : Objects.requireNonNull(stream)).close();
    }
}
