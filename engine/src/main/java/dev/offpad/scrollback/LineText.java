package dev.offpad.scrollback;

import dev.offpad.cell.Addresses;
import dev.offpad.cell.Cell;
import dev.offpad.cell.Colors;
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

    final Runs runs = new Runs();

    private final Ruler ruler;
    private final RecentLinks links = new RecentLinks();
    private char[] chars = new char[256];
    private @Nullable CharBuffer readOnly;
    private int length;
    private boolean ascii;
    /** The end of the last tab, which lies on a tab stop. */
    private int lastStop;

    LineText(Ruler ruler) {
        this.ruler = ruler;
    }

    void decode(LineBytes line) {
        int end = line.length;
        length = 0;
        lastStop = 0;
        runs.clear();
        ascii = true;
        int next = takeAscii(line.bytes, 0, end);
        while (next < end) {
            if (line.bytes[next] == (byte) LineBytes.MARK) {
                next = takeMark(line, next + 1);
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
    public void highlight(int start, int end, long style, int underlineColor, String link) {
        for (int run = splitAt(start), stop = splitAt(end); run < stop; run++) {
            runs.layOver(run, style, underlineColor, link);
        }
    }

    /** Swaps the colours of a range. */
    void invert(int start, int end) {
        for (int run = splitAt(start), stop = splitAt(end); run < stop; run++) {
            runs.invert(run);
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

    int endOfRun(int run) {
        return run + 1 < runs.count() ? runs.start(run + 1) : length;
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

    /** Starts the run whose style's bits are at an index, and returns the index of its text. */
    private int takeMark(LineBytes line, int index) {
        long style = line.numberAt(index);
        int next = index + LineBytes.sizeOfNumber(style);
        if ((style & LineBytes.DECORATED) == 0) {
            runs.add(length, style, Colors.DEFAULT, Addresses.NONE);
            return next;
        }
        int underlineColor = (int) line.numberAt(next);
        next += LineBytes.sizeOfNumber(underlineColor);
        int linkLength = (int) line.numberAt(next);
        next += LineBytes.sizeOfNumber(linkLength);
        runs.add(length, style & ~LineBytes.DECORATED, underlineColor, links.of(line.bytes, next, next + linkLength));
        return next + linkLength;
    }

    private int splitAt(int index) {
        return index == length ? runs.count() : runs.splitAt(index);
    }
}
