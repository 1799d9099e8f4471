package dev.offpad.scrollback;

import dev.offpad.cell.Cell;
import dev.offpad.cell.StyleBits;
import dev.offpad.draw.Utf8;
import dev.offpad.text.Controls;
import dev.offpad.text.Graphemes;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One line as it shows, in runs of one style. Tabs have become spaces and controls {@code ^X}, so any part of it is as
 * wide wherever it is drawn.
 */
public final class LineText implements CharSequence {
    private static final int LONGEST_TAB = 8;

    private final Ruler ruler;
    private char[] chars = new char[256];
    private @Nullable CharBuffer readOnly;
    private int length;
    private boolean ascii;
    private int[] runStarts = new int[16];
    private long[] runStyles = new long[16];
    private int runs;

    /** The end of the last tab, which lies on a tab stop. */
    private int lastStop;

    LineText(Ruler ruler) {
        this.ruler = ruler;
    }

    void decode(LineBytes line) {
        int end = line.length;
        length = 0;
        lastStop = 0;
        runs = 0;
        ascii = true;
        startRun(StyleBits.PLAIN);
        int next = takeAscii(line.bytes, 0, end);
        while (next < end) {
            if (line.bytes[next] == (byte) LineBytes.MARK) {
                long style = line.styleAt(next);
                startRun(style);
                next += LineBytes.sizeOfMark(style);
            } else {
                int decoded = Utf8.decode(line.bytes, next, end);
                add(Utf8.codePoint(decoded));
                next += Utf8.length(decoded);
            }
            next = takeAscii(line.bytes, next, end);
        }
    }

    /** The text for the program's own code: it checks each index, and can change nothing. */
    public CharSequence readOnly() {
        if (readOnly == null || readOnly.capacity() != chars.length) {
            readOnly = CharBuffer.wrap(chars).asReadOnlyBuffer();
        }
        return readOnly.clear().limit(length);
    }

    /** Lays a style over a range, which keeps the colours that the style leaves at their defaults. */
    public void highlight(int start, int end, long style) {
        for (int run = splitAt(start), stop = splitAt(end); run < stop; run++) {
            runStyles[run] = StyleBits.over(style, runStyles[run]);
        }
    }

    /** Swaps the colours of a range. */
    void invert(int start, int end) {
        for (int run = splitAt(start), stop = splitAt(end); run < stop; run++) {
            long style = runStyles[run];
            runStyles[run] = (StyleBits.attributes(style) & Cell.REVERSE) == 0
                    ? StyleBits.with(style, Cell.REVERSE)
                    : StyleBits.without(style, Cell.REVERSE);
        }
    }

    int width(int start, int end) {
        return ascii ? end - start : ruler.width(this, start, end);
    }

    /** The end of what fits so many columns from {@code start} on. */
    int fit(int start, int columns) {
        return ascii ? start + Math.min(columns, length - start) : ruler.fit(this, start, length, columns);
    }

    int clusterEnd(int start) {
        return ascii ? start + 1 : ruler.clusterEnd(this, start, length);
    }

    /** The run that holds an index. Only the first run may be empty. */
    int runAt(int index) {
        int found = Arrays.binarySearch(runStarts, 1, runs, index);
        return found >= 0 ? found : -found - 2;
    }

    int endOfRun(int run) {
        return run + 1 < runs ? runStarts[run + 1] : length;
    }

    long styleOfRun(int run) {
        return runStyles[run];
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return chars[index];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(chars, 0, length);
    }

    /** Also leaves room for whatever the next character becomes. */
    private int takeAscii(byte[] bytes, int start, int end) {
        int needed = length + end - start + LONGEST_TAB;
        if (needed > chars.length) {
            chars = Arrays.copyOf(chars, 2 * needed);
        }
        int offset = length - start;
        int next = start;
        for (; next < end && Cell.isPrintableAscii(bytes[next]); next++) {
            chars[next + offset] = (char) bytes[next];
        }
        length = next + offset;
        return next;
    }

    private void add(int codePoint) {
        if (codePoint == '\t') {
            int spaces = Graphemes.tabWidth(width(lastStop, length));
            Arrays.fill(chars, length, length + spaces, ' ');
            length += spaces;
            lastStop = length;
        } else if (codePoint < 0x80) {
            chars[length++] = Controls.CARET;
            chars[length++] = Controls.letterOf(codePoint);
        } else {
            length += Character.toChars(Graphemes.printable(codePoint), chars, length);
            ascii = false;
        }
    }

    /** Makes a run start at an index, and returns its number. */
    private int splitAt(int index) {
        if (index == length) {
            return runs;
        }
        int run = runAt(index);
        if (runStarts[run] == index) {
            return run;
        }
        startRun(StyleBits.PLAIN);
        System.arraycopy(runStarts, run, runStarts, run + 1, runs - run - 1);
        System.arraycopy(runStyles, run, runStyles, run + 1, runs - run - 1);
        runStarts[run + 1] = index;
        return run + 1;
    }

    private void startRun(long style) {
        if (runs == runStarts.length) {
            runStarts = Arrays.copyOf(runStarts, 2 * runs);
            runStyles = Arrays.copyOf(runStyles, 2 * runs);
        }
        runStarts[runs] = length;
        runStyles[runs++] = style;
    }
}
