package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.Closeable;
import java.io.IOException;

/** A log that a background thread keeps up with. */
public interface Source extends Closeable {
    String name();

    /** Any thread may ask. The same object is returned until something changes. */
    Snapshot snapshot();

    /** Starts the thread, which calls back when the snapshot or the count of lines has changed. */
    void start(Runnable onChange);

    /** Follows a plain file where it lies, and spools anything else, keeping its last {@code spoolLimit} bytes. */
    static Source open(Input input, EncodingDetector detector, long spoolLimit) throws IOException {
        return input.isPlainFile()
                ? new FileSource(input.name(), new FollowedFile(input.path(), detector))
                : new StreamSource(input, detector, spoolLimit);
    }
}
