package dev.offpad.scrollback;

import java.util.Arrays;

/**
 * The rows that one line wraps into. A row ends after its last whole word, and the spaces there take no room. Chinese
 * and Japanese, which have no spaces, may break before any letter, and a word longer than a row breaks where it must.
 */
final class Wrapping {
    private final LineText text;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int rows;

    Wrapping(LineText text) {
        this.text = text;
    }

    void wrap(int cols) {
        rows = 0;
        int start = 0;
        do {
            int end = text.fit(start, cols);
            if (end < text.length()) {
                end = end == start ? text.clusterEnd(start) : lastBreak(start, end);
            }
            add(start, end);
            start = skipSpaces(end);
        } while (start < text.length());
    }

    int rows() {
        return rows;
    }

    int start(int row) {
        return starts[row];
    }

    /** A row is wider than was asked only if it is a single cluster. */
    int end(int row) {
        return ends[row];
    }

    int rowOf(int index) {
        int found = Arrays.binarySearch(starts, 0, rows, index);
        return found >= 0 ? found : -found - 2;
    }

    private int lastBreak(int start, int end) {
        if (isSpace(end)) {
            return end;
        }
        int afterIndent = skipSpaces(start);
        for (int index = end; index > afterIndent; index--) {
            if (isSpace(index - 1) || needsNoSpace(Character.codePointAt(text, index))) {
                return index;
            }
        }
        return end;
    }

    private int skipSpaces(int start) {
        int next = start;
        while (next < text.length() && isSpace(next)) {
            next++;
        }
        return next;
    }

    /** A space that carries an accent is a letter. */
    private boolean isSpace(int index) {
        return text.charAt(index) == ' ' && text.clusterEnd(index) == index + 1;
    }

    private static boolean needsNoSpace(int codePoint) {
        return codePoint >= 'ぁ'
                && (codePoint <= 'ゖ' || (codePoint >= 'ァ' && codePoint <= 'ヺ') || Character.isIdeographic(codePoint));
    }

    private void add(int start, int end) {
        if (rows == starts.length) {
            starts = Arrays.copyOf(starts, 2 * rows);
            ends = Arrays.copyOf(ends, 2 * rows);
        }
        starts[rows] = start;
        ends[rows++] = end;
    }
}
