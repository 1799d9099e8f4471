package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;

/** Finds where the last lines of a part start, by counting back from its end a block at a time. */
public final class LastLines {
    private static final int BLOCK = 64 << 10;

    private final Part part;
    private long missing;
    private long at;

    public LastLines(Part part, long count) {
        this.part = part;
        this.missing = count;
        // The last line's own end is not one that a line starts after.
        this.at = count == 0
                ? part.end()
                : Math.max(part.start(), part.end() - part.encoding().unit());
    }

    /** Counts one more block, and returns false if there was no need to. */
    public boolean countMore() throws IOException {
        if (missing == 0 || at == part.start()) {
            return false;
        }
        Encoding encoding = part.encoding();
        int unit = encoding.unit();
        int length = (int) Math.min(BLOCK, at - part.start());
        byte[] bytes = new byte[length + unit];
        part.read(at - length, bytes, bytes.length);
        at -= length;
        int ends = encoding.countLineEnds(bytes, 0, length);
        if (ends < missing) {
            missing -= ends;
            return true;
        }
        int i = length;
        for (; missing > 0; i -= unit) {
            missing -= encoding.countLineEnds(bytes, i - unit, i);
        }
        at += i + unit;
        return true;
    }

    /** Counts what is left to count. A part with fewer lines gives its own start. */
    public long start() throws IOException {
        boolean more = true;
        while (more) {
            more = countMore();
        }
        return at;
    }

    /** Whether the part had too few lines. Known once {@link #start} is. */
    public boolean fellShort() {
        return missing > 1;
    }
}
