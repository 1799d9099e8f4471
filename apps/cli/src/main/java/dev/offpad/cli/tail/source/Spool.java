package dev.offpad.cli.tail.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The last bytes of a stream, in a file that is used as a ring. One thread appends; any may read. */
final class Spool implements Store, Closeable {
    private final FileChannel file;
    private final Store stored;
    private final long capacity;
    private volatile long oldest;
    private long size;

    Spool(FileChannel file, long capacity) {
        this.file = file;
        this.stored = Store.of(file);
        this.capacity = capacity;
    }

    /** How many bytes were ever appended. */
    long size() {
        return size;
    }

    void append(byte[] bytes, int length) throws IOException {
        oldest = Math.max(0, size + length - capacity);
        int written = 0;
        while (written < length) {
            long offset = (size + written) % capacity;
            int fits = (int) Math.min(length - written, capacity - offset);
            try {
                written += file.write(ByteBuffer.wrap(bytes, written, fits), offset);
            } catch (IOException e) {
                throw new IOException("cannot write the temporary file: " + Failures.cause(e), e);
            }
        }
        size += length;
    }

    @Override
    public void read(long offset, ByteBuffer into) throws IOException {
        int limit = into.limit();
        int beforeWrap = (int) Math.min(into.remaining(), capacity - offset % capacity);
        stored.read(offset % capacity, into.limit(into.position() + beforeWrap));
        stored.read(0, into.limit(limit));
        // Checked after the read, which the writer may have overtaken.
        if (offset < oldest) {
            throw new VanishedException();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
