package dev.offpad.cli.tail.plain;

import dev.offpad.cli.tail.source.PrivateFile;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.EntryRule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text that waits until it is known whether to print it: the start of a very long line, or of an entry. */
final class HeldText {
    private static final int BLOCK = 64 << 10;

    private ByteArrayOutputStream recent = new ByteArrayOutputStream(0);
    private @Nullable FileChannel file;
    private long onDisk;

    long size() {
        return onDisk + recent.size();
    }

    void add(byte[] bytes) throws IOException {
        recent.writeBytes(bytes);
        if (recent.size() > EntryRule.MAX_BYTES) {
            file = file == null ? PrivateFile.create() : file;
            for (ByteBuffer rest = ByteBuffer.wrap(recent.toByteArray()); rest.hasRemaining(); ) {
                onDisk += file.write(rest, onDisk);
            }
            recent.reset();
        }
    }

    /** Prints it, and holds it no longer. */
    void printTo(Output output) throws IOException {
        for (long at = 0; file != null && at < onDisk; at += BLOCK) {
            output.write(Store.of(file).read(at, (int) Math.min(BLOCK, onDisk - at)));
        }
        output.write(recent.toByteArray());
        truncate(0);
    }

    void truncate(long size) throws IOException {
        if (size == size()) {
            return;
        }
        byte[] kept = size > onDisk ? Arrays.copyOf(recent.toByteArray(), (int) (size - onDisk)) : new byte[0];
        recent = new ByteArrayOutputStream(0);
        recent.writeBytes(kept);
        onDisk = Math.min(onDisk, size);
        if (file != null && onDisk == 0) {
            file.close();
            file = null;
        }
    }
}
