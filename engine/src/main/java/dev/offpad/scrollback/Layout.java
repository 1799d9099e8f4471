package dev.offpad.scrollback;

import java.util.Arrays;

/**
 * How the lines fall into rows at one width. A line is laid out only when it is asked for, so a new width costs what is
 * in view. The last such line is kept whole, and of those near it their heights.
 */
final class Layout {
    private static final long NO_LINE = -1;

    private final Transcript transcript;
    private final LineText text;
    private final Wrapping wrapping;
    private int cols;
    private boolean wraps;
    private long loaded = NO_LINE;
    private long loadedVersion;

    // By the low bits of a finished line's number.
    private long[] measured = {};
    private int[] heights = {};

    Layout(Transcript transcript, Ruler ruler) {
        this.transcript = transcript;
        text = new LineText(ruler);
        wrapping = new Wrapping(text);
    }

    void reset(int rows, int newCols, boolean newWraps) {
        cols = newCols;
        wraps = newWraps;
        loaded = NO_LINE;
        if (measured.length < 2 * rows) {
            measured = new long[4 * Integer.highestOneBit(rows)];
            heights = new int[measured.length];
        }
        Arrays.fill(measured, NO_LINE);
    }

    boolean wraps() {
        return wraps;
    }

    int height(long line) {
        if (!wraps) {
            return 1;
        }
        int slot = (int) line & (measured.length - 1);
        if (measured[slot] != line) {
            heights[slot] = rowsOf(line).rows();
            measured[slot] = transcript.versionOf(line) == 0 ? line : NO_LINE;
        }
        return heights[slot];
    }

    /** Valid until another line is asked for. */
    LineText textOf(long line) {
        if (line != loaded || transcript.versionOf(line) != loadedVersion) {
            transcript.read(line, text);
            if (wraps) {
                wrapping.wrap(cols);
            }
            loaded = line;
            loadedVersion = transcript.versionOf(line);
        }
        return text;
    }

    /** Valid until another line is asked for, and only if lines wrap. */
    Wrapping rowsOf(long line) {
        textOf(line);
        return wrapping;
    }
}
