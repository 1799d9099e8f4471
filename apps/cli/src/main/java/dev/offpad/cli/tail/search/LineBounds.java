package dev.offpad.cli.tail.search;

import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;

/** Finds where lines start and end by reading around them. A long line is crossed once, and remembered. */
public final class LineBounds {
    private static final int FIRST_READ = 512;
    private static final int BLOCK = 64 << 10;

    private final Spans withoutBreaks = new Spans();
    private byte[] block = new byte[0];

    /** The start of the line that holds a position; a line's end belongs to it. */
    public long startOfLineAt(Part part, long position, Budget budget) throws IOException, OutOfTime {
        Encoding encoding = part.encoding();
        int unit = encoding.unit();
        long at = part.start() + encoding.wholeUnits(position - part.start());
        boolean inCrLf = encoding.returnEndsLines()
                && at > part.start()
                && part.unitAt(at) == '\n'
                && part.unitAt(at - unit) == '\r';
        long origin = inCrLf ? at - unit : at;
        at = origin;
        for (int size = FIRST_READ; ; size = Math.min(BLOCK, size * 4)) {
            at = withoutBreaks.skipBackward(at);
            if (at <= part.start()) {
                return part.start();
            }
            int length = (int) Math.min(size, at - part.start());
            at -= length;
            read(part, at, length);
            int found = encoding.lastBreak(block, 0, length);
            if (found >= 0) {
                return at + found + unit;
            }
            remember(at, origin, size, budget);
        }
    }

    /** The same, for however long it takes. */
    public long startOfLineAt(Part part, long position) throws IOException {
        try {
            return startOfLineAt(part, position, Budget.UNLIMITED);
        } catch (OutOfTime e) {
            throw new AssertionError(e);
        }
    }

    /** Where the text of the line that starts here ends. */
    public long endOfText(Part part, long line, Budget budget) throws IOException, OutOfTime {
        long at = line;
        for (int size = FIRST_READ; ; size = Math.min(BLOCK, size * 4)) {
            at = withoutBreaks.skipForward(at);
            if (at >= part.end()) {
                return part.end();
            }
            int length = (int) Math.min(size, part.end() - at);
            read(part, at, length);
            int found = part.encoding().firstBreak(block, 0, length);
            if (found >= 0) {
                return at + found;
            }
            at += length;
            remember(line, at, size, budget);
        }
    }

    /** The same, for however long it takes. */
    public long endOfText(Part part, long line) throws IOException {
        try {
            return endOfText(part, line, Budget.UNLIMITED);
        } catch (OutOfTime e) {
            throw new AssertionError(e);
        }
    }

    /** The start of the following line, or the part's end. */
    public long afterLine(Part part, long line, Budget budget) throws IOException, OutOfTime {
        long end = endOfText(part, line, budget);
        return end == part.end() ? end : part.afterBreak(end);
    }

    private void read(Part part, long position, int length) throws IOException {
        block = block.length < length ? new byte[length] : block;
        part.read(position, block, length);
    }

    private void remember(long from, long to, int size, Budget budget) throws OutOfTime {
        if (size == BLOCK) {
            withoutBreaks.add(from, to);
            budget.check();
        }
    }
}
