package dev.offpad.match;

import dev.offpad.stage.Line;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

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
    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final int cols;
    private final int width;

    Signatures(SegmentHash hash, Lines<StagedLine> wanted, Lines<ShownLine> shown) {
        this.hash = hash;
        this.wanted = wanted;
        this.shown = shown;
        cols = shown.cols();
        width = ((cols - 1) / (2 * PER_HALF * NARROWEST_SEGMENT) + 1) * NARROWEST_SEGMENT;
    }

    /** The segments to paint if a line with the first signature is wanted where the second is shown. */
    static int distance(long front, long back, long shownFront, long shownBack) {
        return Long.bitCount(nonZero(front) & nonZero(front ^ shownFront))
                + Long.bitCount(nonZero(back) & nonZero(back ^ shownBack));
    }

    /** The same for two lines that have been signed. */
    static int distance(Line wanted, Line shown) {
        return distance(wanted.front(), wanted.back(), shown.front(), shown.back());
    }

    /** The sum for some signed rows, if the lines {@code up} rows below them move there. */
    int distance(int top, int bottom, int up) {
        int segments = 0;
        for (int row = top; row < bottom; row++) {
            segments += distance(wanted.get(row), shown.get(row + up));
        }
        return segments;
    }

    /** The segments to paint in some signed rows, if the terminal's are blank. */
    int ink(int top, int bottom) {
        int segments = 0;
        for (int row = top; row < bottom; row++) {
            segments += distance(wanted.get(row).front(), wanted.get(row).back(), 0, 0);
        }
        return segments;
    }

    /** The wanted line without the segments that are right where they are: the part of it that may have moved. */
    static long unsettled(long wantedHalf, long shownHalf) {
        return wantedHalf & (nonZero(wantedHalf ^ shownHalf) >>> 7) * 0xff;
    }

    /** Signs the staged and the shown line of a row. */
    void signRow(int row) {
        // A loop, so that the JIT compiles the hash in once.
        for (int side = 0; side < 2; side++) {
            sign(side == 0 ? wanted.get(row) : shown.get(row));
        }
    }

    /** A line keeps its signature until it changes. */
    void sign(Line line) {
        if (!line.isSigned()) {
            line.sign(half(line, 0), half(line, PER_HALF * width));
        }
    }

    private long half(Line line, int start) {
        int inked = Math.min(line.extent() - start, PER_HALF * width);
        if (inked <= 0) {
            return 0;
        }
        int wholeSegments = (inked + width - 1) / width * width;
        return hash.of(line.cells(), start, Math.min(cols, start + wholeSegments), width);
    }

    /** The top bit of each byte that is not zero. */
    private static long nonZero(long bytes) {
        return (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
    }
}
