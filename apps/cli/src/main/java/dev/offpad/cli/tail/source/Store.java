package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;

/** Bytes that any thread can read at any offset. Nothing is mapped: a mapped file that shrinks crashes the JVM. */
@FunctionalInterface
public interface Store {
    /**
     * Fills the buffer's remaining space.
     *
     * @throws VanishedException if those bytes are there no longer
     */
    void read(long offset, ByteBuffer into) throws IOException;

    default byte[] read(long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        read(offset, ByteBuffer.wrap(bytes));
        return bytes;
    }

    static Store of(FileChannel file) {
        return (offset, into) -> {
            long start = offset - into.position();
            try {
                while (into.hasRemaining()) {
                    if (file.read(into, start + into.position()) < 0) {
                        throw new VanishedException();
                    }
                }
            } catch (ClosedChannelException e) {
                throw new VanishedException();
            }
        };
    }
}
