package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts a part's lines, and remembers the count at a bounded number of checkpoints. One thread counts; any may ask.
 * The count stays one code unit behind the part's end, where a CR may yet become a CRLF.
 */
public final class LineIndex {
    public static final long UNKNOWN = -1;

    private static final int BLOCK = 128 << 10;
    private static final int MAX_CHECKPOINTS = 16_384;

    /** A block for each counting thread, since there can be thousands of logs. */
    private static final ThreadLocal<byte[]> COUNTED = ThreadLocal.withInitial(() -> newBlock(BLOCK));

    /** Position to the number of line ends before it. The last entry is how far the count has come. */
    private final TreeMap<Long, Long> checkpoints = new TreeMap<>();

    private long spacing = BLOCK;

    LineIndex(long start) {
        checkpoints.put(start, 0L);
    }

    /** Counts one more block, and returns false if there was none. */
    public boolean countMore(Part part) throws IOException {
        Map.Entry<Long, Long> reached = reached();
        int length = (int) Math.min(BLOCK, countable(part) - reached.getKey());
        if (length <= 0) {
            return false;
        }
        record(reached.getKey() + length, reached.getValue() + count(part, reached.getKey(), length, COUNTED.get()));
        return true;
    }

    /** The number of lines counted so far. */
    public long lines(Part part) {
        return part.start() == part.end() ? 0 : reached().getValue() + 1;
    }

    /** How much of the part is counted, from 0 to 100. */
    public int percentCounted(Part part) {
        long total = countable(part) - part.start();
        long counted = reached().getKey() - part.start();
        return counted >= total ? 100 : (int) (counted * 100 / total);
    }

    /** The number, from 1, of the line that holds a position, or {@link #UNKNOWN} until the count reaches it. */
    public long lineNumber(Part part, long position) throws IOException {
        // Counts back from the next checkpoint, since a spool may have dropped the bytes after the previous one.
        Map.Entry<Long, Long> next;
        synchronized (this) {
            next = checkpoints.ceilingEntry(position);
        }
        if (next == null) {
            return UNKNOWN;
        }
        long ends = next.getValue();
        byte[] bytes = newBlock(next.getKey() - position);
        for (long from = position; from < next.getKey(); from += BLOCK) {
            ends -= count(part, from, (int) Math.min(BLOCK, next.getKey() - from), bytes);
        }
        return ends + 1;
    }

    /** Where the line of this number starts, or {@link #UNKNOWN} if the count has not come so far. */
    public long startOfLine(Part part, long number) throws IOException {
        long endsBefore = number - 1;
        if (endsBefore > reached().getValue()) {
            return UNKNOWN;
        }
        long position = Math.max(part.start(), lastCheckpointBefore(endsBefore));
        long missing = number - lineNumber(part, position);
        Encoding encoding = part.encoding();
        byte[] bytes = newBlock(BLOCK);
        while (missing > 0 && position < countable(part)) {
            int length = (int) Math.min(BLOCK, countable(part) - position);
            int ends = count(part, position, length, bytes);
            if (ends >= missing) {
                int i = 0;
                for (; missing > 0; i += encoding.unit()) {
                    missing -= encoding.countLineEnds(bytes, i, i + encoding.unit());
                }
                return position + i;
            }
            missing -= ends;
            position += length;
        }
        return missing > 0 ? UNKNOWN : position;
    }

    synchronized void forgetBefore(long position) {
        checkpoints.headMap(Math.min(position, checkpoints.lastKey())).clear();
    }

    private synchronized Map.Entry<Long, Long> reached() {
        return checkpoints.lastEntry();
    }

    private synchronized long lastCheckpointBefore(long ends) {
        long position = 0;
        for (Map.Entry<Long, Long> checkpoint : checkpoints.entrySet()) {
            position = checkpoint.getValue() < ends ? checkpoint.getKey() : position;
        }
        return position;
    }

    private synchronized void record(long position, long ends) {
        Long last = checkpoints.lastKey();
        Long beforeLast = checkpoints.lowerKey(last);
        if (beforeLast != null && last - beforeLast < spacing) {
            checkpoints.remove(last);
        }
        if (checkpoints.size() == MAX_CHECKPOINTS) {
            dropEveryOtherCheckpoint();
        }
        checkpoints.put(position, ends);
    }

    private void dropEveryOtherCheckpoint() {
        spacing *= 2;
        boolean drop = false;
        for (Iterator<Long> positions = checkpoints.keySet().iterator(); positions.hasNext(); drop = !drop) {
            positions.next();
            if (drop) {
                positions.remove();
            }
        }
    }

    private static long countable(Part part) {
        return part.end() - part.encoding().unit();
    }

    private static int count(Part part, long from, int length, byte[] bytes) throws IOException {
        part.read(from, bytes, length + part.encoding().unit());
        return part.encoding().countLineEnds(bytes, 0, length);
    }

    private static byte[] newBlock(long length) {
        return new byte[(int) Math.min(BLOCK, length) + Integer.BYTES];
    }
}
