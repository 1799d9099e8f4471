package dev.offpad.scrollback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The finished lines that are still kept, off the heap. Each has a number, from 0, that never changes. */
final class LineStore {
    private final ChunkPool pool;
    private final int maxLines;
    private final long maxBytes;

    /** Oldest first. Each holds a line that is kept. */
    private final List<Chunk> chunks = new ArrayList<>();

    private long first;
    private long end;

    /** Of the kept lines, with one for each line's end. */
    private long bytes;

    LineStore(ChunkPool pool, int maxLines, long maxBytes) {
        this.pool = pool;
        this.maxLines = maxLines;
        this.maxBytes = maxBytes;
        pool.join(this);
    }

    int chunks() {
        return chunks.size();
    }

    long first() {
        return first;
    }

    long end() {
        return end;
    }

    void add(LineBytes line) {
        Chunk chunk = chunkWithRoomFor(line);
        end++;
        if (chunk == null) {
            first = end;
            return;
        }
        chunk.add(line);
        bytes += line.length + 1;
        while (end - first > maxLines || (bytes > maxBytes && end - first > 1)) {
            dropOldestLine();
        }
    }

    void read(long line, LineBytes target) {
        int low = 0;
        int high = chunks.size() - 1;
        // The newest chunk first: a log is mostly followed.
        for (int guess = high; low < high; guess = (low + high + 1) >>> 1) {
            if (chunks.get(guess).firstLine() <= line) {
                low = guess;
            } else {
                high = guess - 1;
            }
        }
        chunks.get(low).read(line, target);
    }

    void close() {
        while (!chunks.isEmpty()) {
            dropOldestChunk();
        }
        pool.leave(this);
    }

    private @Nullable Chunk chunkWithRoomFor(LineBytes line) {
        Chunk chunk = chunks.isEmpty() ? null : chunks.get(chunks.size() - 1);
        if (chunk != null && chunk.hasRoomFor(line)) {
            return chunk;
        }
        chunk = pool.takeFor(this);
        if (chunk != null) {
            chunk.startAt(end);
            chunks.add(chunk);
        }
        return chunk;
    }

    void dropOldestChunk() {
        for (long stop = chunks.get(0).endLine(); first < stop; ) {
            dropOldestLine();
        }
    }

    private void dropOldestLine() {
        Chunk oldest = chunks.get(0);
        bytes -= oldest.lengthOf(first++) + 1;
        if (first == oldest.endLine()) {
            pool.giveBack(chunks.remove(0));
        }
    }
}
