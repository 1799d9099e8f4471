package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.source.PrivateFile;
import dev.offpad.cli.tail.source.Store;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** The start of a very long line, kept on disk until it is known whether and when to print it. */
final class HeldText {
    private static final int BLOCK = 64 << 10;

    private @Nullable FileChannel file;

    void add(byte[] bytes) throws IOException {
        file = file == null ? PrivateFile.create() : file;
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            file.write(rest);
        }
    }

    void printTo(Output output) throws IOException {
        for (long at = 0; file != null && at < file.size(); at += BLOCK) {
            byte[] bytes = Store.of(file).read(at, (int) Math.min(BLOCK, file.size() - at));
            output.write(bytes, 0, bytes.length);
        }
    }

    void clear() throws IOException {
        if (file != null) {
            file.close();
            file = null;
        }
    }
}
