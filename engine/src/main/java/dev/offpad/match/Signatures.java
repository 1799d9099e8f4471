package dev.offpad.match;

import dev.offpad.stage.Line;

/**
 * Tells how alike two lines are in a few instructions. A line is cut into at most 16 segments at fixed columns, and its
 * <em>signature</em> is a byte of hash for each, in two longs. A line number, an age or a scroll bar spoils only the
 * segments that it lies in.
 */
final class Signatures {
    private static final int PER_HALF = Long.BYTES;
    private static final int NARROWEST_SEGMENT = 8;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

    private final SegmentHash hash;
    private final int cols;
    private final int width;

    Signatures(SegmentHash hash, int cols) {
        this.hash = hash;
        this.cols = cols;
        // The hash takes four cells at a time.
        width = Math.max(NARROWEST_SEGMENT, ((cols - 1) / (2 * PER_HALF * 4) + 1) * 4);
    }

    /** The segments to paint if a line with the first signature is wanted where the second is shown. */
    static int distance(long front, long back, long shownFront, long shownBack) {
        return Long.bitCount(nonZero(front) & nonZero(front ^ shownFront))
                + Long.bitCount(nonZero(back) & nonZero(back ^ shownBack));
    }

    int distance(Line wanted, Line shown) {
        sign(wanted);
        sign(shown);
        return distance(wanted.front(), wanted.back(), shown.front(), shown.back());
    }

    /** The segments to paint on a blank line. */
    int ink(Line wanted) {
        sign(wanted);
        return distance(wanted.front(), wanted.back(), 0, 0);
    }

    /** The wanted line without the segments that are right where they are: the part of it that may have moved. */
    static long unsettled(long wantedHalf, long shownHalf) {
        return wantedHalf & (nonZero(wantedHalf ^ shownHalf) >>> 7) * 0xff;
    }

    void sign(Line line) {
        if (!line.isSigned()) {
            line.sign(half(line, 0), half(line, PER_HALF * width));
        }
    }

    private long half(Line line, int start) {
        long half = 0;
        int end = Math.min(line.extent(), start + PER_HALF * width);
        for (int from = start, shift = 0; from < end; from += width, shift += Byte.SIZE) {
            half |= (long) hash.of(line.cells(), from, Math.min(cols, from + width)) << shift;
        }
        return half;
    }

    /** The top bit of each byte that is not zero. */
    private static long nonZero(long bytes) {
        return (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
    }
}
