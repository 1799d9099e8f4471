package dev.offpad.match;

/** Hashes a segment of a line to a byte. Equal cells must agree, and blanks give 0; a collision only costs bytes. */
public interface SegmentHash {
    SegmentHash STANDARD = new Standard();

    int of(long[] cells, int from, int to);

    /** No lambda, as the first one adds to the start-up time of a program. */
    final class Standard implements SegmentHash {
        @Override
        public int of(long[] cells, int from, int to) {
            long sum = 0;
            int col = from;
            for (; col < to - 3; col += 4) {
                sum = Long.rotateLeft(sum, 29)
                        + (cells[col] + Long.rotateLeft(cells[col + 1], 7))
                        + (Long.rotateLeft(cells[col + 2], 14) + Long.rotateLeft(cells[col + 3], 21));
            }
            for (; col < to; col++) {
                sum = Long.rotateLeft(sum, 7) + cells[col];
            }
            return sum == 0 ? 0 : Math.max(1, (int) (((sum ^ sum >>> 32) * 0x9e3779b97f4a7c15L) >>> 56));
        }
    }
}
