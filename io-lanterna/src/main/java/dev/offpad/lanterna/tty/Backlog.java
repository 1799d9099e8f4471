package dev.offpad.lanterna.tty;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Bytes that wait for the terminal: the newest in memory, and those before them in a private temporary file. */
final class Backlog {
    static final int MOST_IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable RandomAccessFile file;
    private long inFile;
    private boolean mayUseFile = true;

    void add(byte[] bytes) {
        memory.writeBytes(bytes);
    }

    int bytesInMemory() {
        return memory.size();
    }

    /** Removes what is in memory, which is all unless {@link #spill} is used. */
    byte[] take() {
        byte[] bytes = memory.toByteArray();
        memory.reset();
        return bytes;
    }

    /** Makes room in memory if it is full. Without room on the disk, it grows instead. */
    void spill() {
        if (memory.size() < MOST_IN_MEMORY || !mayUseFile) {
            return;
        }
        try {
            file = file == null ? createFile() : file;
            file.write(memory.toByteArray());
            inFile += memory.size();
            memory.reset();
        } catch (IOException e) {
            mayUseFile = false;
        }
    }

    void moveTo(BulkWriter terminal) throws IOException {
        byte[] newest = take();
        try (RandomAccessFile older = file) {
            if (older != null) {
                copy(older, terminal);
            }
        } finally {
            file = null;
            inFile = 0;
        }
        terminal.write(newest, newest.length);
    }

    private void copy(RandomAccessFile from, BulkWriter to) throws IOException {
        byte[] block = new byte[MOST_IN_MEMORY];
        from.seek(0);
        for (long left = inFile; left > 0; left -= block.length) {
            int length = (int) Math.min(left, block.length);
            from.readFully(block, 0, length);
            to.write(block, length);
        }
    }

    /** Not a channel, which an interrupted writer would close. */
    private static RandomAccessFile createFile() throws IOException {
        Path path = Files.createTempFile("offpad", ".held");
        RandomAccessFile created = new RandomAccessFile(path.toFile(), "rw");
        if (!path.toFile().delete()) {
            path.toFile().deleteOnExit();
        }
        return created;
    }
}
