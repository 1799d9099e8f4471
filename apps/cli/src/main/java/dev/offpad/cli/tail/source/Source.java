package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.Closeable;
import java.io.IOException;

/** A log that a background thread keeps up with. */
public interface Source extends Closeable {
    String name();

    /** Any thread may ask. The same object is returned until something changes. */
    Snapshot snapshot();

    /** Calls back, from another thread, when the snapshot or the count of lines has changed. */
    void watch(Runnable onChange);

    /** Counting a file's lines means reading all of it, which is wasted where no line numbers show. */
    default void setCountingLines(boolean counting) {}

    /** Lets a log that is out of sight rest, if it loses nothing by that. */
    default void unwatch() {}

    /** Waits until a command that writes this log has sent a byte or ended: it may be using the terminal. */
    default void awaitProducer() throws InterruptedException {}

    /** Lets a {@link #paced} stream go on until it is half a spool past a position. */
    default void keepFrom(long position) {}

    /** Whether all of the log is there from the start, as opposed to being copied first. */
    default boolean isInPlace() {
        return true;
    }

    /** Whether it is a pipe or a device, which may never end. */
    default boolean isLive() {
        return false;
    }

    /**
     * Follows a plain file where it lies, and spools anything else, keeping its last {@code spoolLimit} bytes. A pipe
     * is read from now on, and a file from when it is watched.
     */
    static Source open(Input input, EncodingDetector detector, long spoolLimit) throws IOException {
        return input.isPlainFile()
                ? new FileSource(input.name(), FollowedFile.of(input, detector))
                : StreamSource.open(input, detector, spoolLimit, Long.MAX_VALUE);
    }

    /** Spools a stream no faster than it is read: see {@link #keepFrom}. */
    static Source paced(Input input, EncodingDetector detector, long spoolLimit, long keptFrom) throws IOException {
        return StreamSource.open(input, detector, spoolLimit, keptFrom);
    }
}
