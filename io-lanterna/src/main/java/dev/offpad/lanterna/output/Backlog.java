package dev.offpad.lanterna.output;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that wait for the terminal: the newest in memory, and blocks of those before them in a private temporary file.
 * What is added together is never divided.
 */
final class Backlog {
    static final int MOST_IN_MEMORY = 1 << 20;

    private final Queue<Integer> blockLengths = new ArrayDeque<>();

    private Batch memory = new Batch();
    private Batch taken = new Batch();
    private @Nullable RandomAccessFile file;
    private long readTo;
    private long writtenTo;
    private boolean mayUseFile = true;

    void add(byte[] bytes, int length) {
        memory.write(bytes, 0, length);
    }

    int bytesInMemory() {
        return memory.size();
    }

    boolean isEmpty() {
        return memory.size() == 0 && blockLengths.isEmpty();
    }

    /** Makes room in memory if it is full. Without room on the disk, it grows instead. */
    void spill() {
        if (memory.size() < MOST_IN_MEMORY || !mayUseFile) {
            return;
        }
        try {
            file = file == null ? createFile() : file;
            file.seek(writtenTo);
            file.write(memory.bytes(), 0, memory.size());
            blockLengths.add(memory.size());
            writtenTo += memory.size();
            memory.reset();
        } catch (IOException e) {
            mayUseFile = false;
        }
    }

    /** Removes the oldest block, or else all that is in memory. The result is valid until the next call. */
    Batch take() throws IOException {
        taken.reset();
        if (file == null || blockLengths.isEmpty()) {
            Batch newest = memory;
            memory = taken;
            taken = newest;
        } else {
            readBlock(file, blockLengths.remove());
        }
        return taken;
    }

    private void readBlock(RandomAccessFile from, int length) throws IOException {
        readTo += length;
        try {
            byte[] block = new byte[length];
            from.seek(readTo - length);
            from.readFully(block);
            taken.writeBytes(block);
        } finally {
            if (blockLengths.isEmpty()) {
                file = null;
                readTo = 0;
                writtenTo = 0;
                from.close();
            }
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
