package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.LevelGlance;
import dev.offpad.cli.tail.entry.Payload;
import dev.offpad.cli.tail.entry.RawLine;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.Line;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads a log's lines at any position, through one block that grows while it is read in order. */
final class LineReader {
    private static final int FIRST_BLOCK = 2 << 10;
    private static final int BLOCK = 32 << 10;
    private static final int KEPT_OF_CUT_LINE = 32 << 10;

    private final LineBounds bounds = new LineBounds();
    private byte[] block = new byte[0];
    private long heldFrom;
    private int held;
    private @Nullable Encoding encoding;
    private @Nullable LineDecoder decoder;
    private boolean foreign;

    /** The line that starts at a position. */
    RawLine at(Part part, long start) throws IOException {
        int end = breakAfter(part, start);
        if (end < 0) {
            boolean inOrder = start >= heldFrom && start <= heldFrom + held;
            fill(part, start, Math.min(part.end(), start + nextSize(inOrder)));
            end = breakAfter(part, start);
        }
        if (end < 0) {
            return beyondBlock(part, start);
        }
        Line line = decode(part, block, (int) (start - heldFrom), end, true);
        return new RawLine(start, part.afterBreak(heldFrom + end), line, false, Payload.of(line.text()));
    }

    /** The start of the line that holds a position. */
    long startOfLineAt(Part part, long position) throws IOException {
        long at = part.start() + part.encoding().wholeUnits(position - part.start());
        if (!part.encoding().returnEndsLines()) {
            int found = breakBefore(part, at);
            if (found < 0) {
                int size = nextSize(at >= heldFrom && at <= heldFrom + held);
                fill(part, Math.max(part.start(), at - size), Math.min(part.end(), at + FIRST_BLOCK));
                found = breakBefore(part, at);
            }
            if (found >= 0) {
                return Math.max(part.start(), heldFrom + found + part.encoding().unit());
            }
        }
        return bounds.startOfLineAt(part, at);
    }

    /** As {@link LevelGlance#skipBelow}, through what the block holds. */
    long skipBelow(Level least, Part part, long start, long limit) {
        if (start < heldFrom
                || start >= heldFrom + held
                || !part.encoding().charset().equals(StandardCharsets.UTF_8)) {
            return start;
        }
        int to = (int) Math.min(held, limit - heldFrom);
        return heldFrom + LevelGlance.skipBelow(least, block, (int) (start - heldFrom), to);
    }

    /** Thousands of logs may be followed, and most are quiet. */
    void dropLargeBlock() {
        if (block.length > 2 * FIRST_BLOCK) {
            block = new byte[0];
            held = 0;
        }
    }

    boolean metForeignLine() {
        return foreign;
    }

    private RawLine beyondBlock(Part part, long start) throws IOException {
        long end = bounds.endOfText(part, start);
        long from = end - start > RawLine.LONGEST ? part.startOfText(start, end) : start;
        boolean cut = end - from > RawLine.LONGEST;
        byte[] bytes = new byte[cut ? KEPT_OF_CUT_LINE : (int) (end - from)];
        part.read(from, bytes, bytes.length);
        Line line = decode(part, bytes, 0, bytes.length, !cut && (end < part.end() || !part.growing()));
        return new RawLine(start, end == part.end() ? end : part.afterBreak(end), line, cut, Payload.of(line.text()));
    }

    private int breakAfter(Part part, long position) {
        int to = (int) Math.min(held, part.end() - heldFrom);
        return position < heldFrom || position >= heldFrom + held
                ? -1
                : part.encoding().firstBreak(block, (int) (position - heldFrom), to);
    }

    private int breakBefore(Part part, long position) {
        return position <= heldFrom || position >= heldFrom + held
                ? -1
                : part.encoding().lastBreak(block, 0, (int) (position - heldFrom));
    }

    private int nextSize(boolean inOrder) {
        return inOrder ? Math.min(BLOCK, Math.max(FIRST_BLOCK, 2 * Integer.highestOneBit(held))) : FIRST_BLOCK;
    }

    private void fill(Part part, long from, long to) throws IOException {
        int length = (int) (to - from);
        block = block.length < length ? new byte[length] : block;
        held = 0;
        part.read(from, block, length);
        heldFrom = from;
        held = length;
    }

    @SuppressWarnings("ReferenceEquality") // A record's own equals takes milliseconds to link.
    private Line decode(Part part, byte[] bytes, int from, int to, boolean complete) {
        if (decoder == null || part.encoding() != encoding) {
            encoding = part.encoding();
            decoder = new LineDecoder(encoding);
        }
        Line line = decoder.decode(bytes, from, to, complete);
        foreign |= line.foreign();
        return line;
    }
}
