package dev.offpad.match;

/** Hashes the segments of a line, each to a byte. Equal cells must agree; a collision only costs bytes. */
public interface SegmentHash {
    SegmentHash STANDARD = new Standard();

    /**
     * The bytes for a range of at most eight segments, the first lowest. That of a blank segment is 0.
     *
     * @param width a multiple of 8; the range's last segment may be narrower
     */
    long of(long[] cells, int from, int to, int width);

    /** No lambda, as the first one adds to the start-up time of a program. */
    final class Standard implements SegmentHash {
        private static final int BLOCK = 8;

        // One loop for all segments, as the JIT spends more on entering a short one than on running it.
        @Override
        public long of(long[] cells, int from, int to, int width) {
            long bytes = 0;
            long sum = 0;
            int shift = 0;
            int segmentEnd = from + width;
            int col = from;
            for (; col <= to - BLOCK; col += BLOCK) {
                sum = Long.rotateLeft(sum, 11) + fourAt(cells, col) + Long.rotateLeft(fourAt(cells, col + 4), 29);
                if (col + BLOCK == segmentEnd) {
                    bytes |= byteOf(sum) << shift;
                    sum = 0;
                    shift += Byte.SIZE;
                    segmentEnd += width;
                }
            }
            for (; col < to; col++) {
                sum = Long.rotateLeft(sum, 7) + cells[col];
            }
            return bytes | byteOf(sum) << shift;
        }

        // Seven bits apart, so that ASCII in one style never collides before the last step.
        private static long fourAt(long[] cells, int col) {
            return cells[col]
                    + Long.rotateLeft(cells[col + 1], 7)
                    + Long.rotateLeft(cells[col + 2], 14)
                    + Long.rotateLeft(cells[col + 3], 21);
        }

        private static long byteOf(long sum) {
            return sum == 0 ? 0 : Math.max(1, (int) (((sum ^ sum >>> 32) * 0x9e3779b97f4a7c15L) >>> 56));
        }
    }
}
