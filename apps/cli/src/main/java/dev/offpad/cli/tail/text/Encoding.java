package dev.offpad.cli.tail.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * A character set, with what it takes to find line ends without decoding. Every index is
 * a multiple of {@code unit} away from the start of the text.
 *
 * @param unit bytes in a code unit
 * @param returnEndsLines whether CR and CRLF end a line as LF does; if not, a CR is part of its line
 */
public record Encoding(Charset charset, int unit, boolean bigEndian, boolean returnEndsLines) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, 1, false);
    public static final Encoding UTF_16LE = new Encoding(StandardCharsets.UTF_16LE, 2, false);
    public static final Encoding UTF_16BE = new Encoding(StandardCharsets.UTF_16BE, 2, true);

    Encoding(Charset charset, int unit, boolean bigEndian) {
        this(charset, unit, bigEndian, false);
    }

    static Encoding utf32(boolean bigEndian) {
        return new Encoding(Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE"), 4, bigEndian);
    }

    public Encoding withReturnEndingLines(boolean ends) {
        return new Encoding(charset, unit, bigEndian, ends);
    }

    private boolean isBreak(int codeUnit) {
        return codeUnit == '\n' || (returnEndsLines && codeUnit == '\r');
    }

    public int unitAt(byte[] bytes, int index) {
        int value = 0;
        for (int i = 0; i < unit; i++) {
            value = (value << 8) | (bytes[index + (bigEndian ? i : unit - 1 - i)] & 0xff);
        }
        return value;
    }

    /** Rounds a number of bytes down to whole code units. */
    public long wholeUnits(long length) {
        return length & -unit;
    }

    /** The index of the first line end in the range, or -1. */
    public int firstBreak(byte[] bytes, int from, int to) {
        int i = from;
        if (unit == 1) {
            for (; i + Long.BYTES <= to; i += Long.BYTES) {
                long breaks = breaksIn(Words.at(bytes, i));
                if (breaks != 0) {
                    return i + Words.firstMarked(breaks);
                }
            }
        }
        for (; i + unit <= to; i += unit) {
            if (isBreak(unitAt(bytes, i))) {
                return i;
            }
        }
        return -1;
    }

    /** The index of the last line end in the range, or -1. */
    public int lastBreak(byte[] bytes, int from, int to) {
        int end = to;
        while (unit == 1 && end - Long.BYTES >= from && breaksIn(Words.at(bytes, end - Long.BYTES)) == 0) {
            end -= Long.BYTES;
        }
        for (int i = end - unit; i >= from; i -= unit) {
            if (isBreak(unitAt(bytes, i))) {
                return i;
            }
        }
        return -1;
    }

    /** The index after the line end that starts at {@code index}. */
    public int afterBreak(byte[] bytes, int index, int to) {
        int next = index + unit;
        return next + unit <= to && isCrLf(bytes, index) ? next + unit : next;
    }

    public boolean isCrLf(byte[] bytes, int index) {
        return returnEndsLines && unitAt(bytes, index) == '\r' && unitAt(bytes, index + unit) == '\n';
    }

    /** Counts the line ends that finish in the range. The unit at {@code to} is read, to tell CR from CRLF. */
    public int countLineEnds(byte[] bytes, int from, int to) {
        int count = 0;
        int i = from;
        if (unit == 1) {
            for (; i + Long.BYTES <= to; i += Long.BYTES) {
                long word = Words.at(bytes, i);
                long returns = returnEndsLines ? Words.mark(word, '\r') : 0;
                long loneReturns = returns == 0 ? 0 : returns & ~Words.mark(Words.at(bytes, i + 1), '\n');
                count += Long.bitCount(Words.mark(word, '\n') | loneReturns);
            }
        }
        for (; i < to; i += unit) {
            if (isBreak(unitAt(bytes, i)) && !isCrLf(bytes, i)) {
                count++;
            }
        }
        return count;
    }

    /** The index of the first code unit in the range that is not NUL, or {@code to}. */
    public int skipNuls(byte[] bytes, int from, int to) {
        int i = from;
        while (i < to && bytes[i] == 0) {
            i++;
        }
        return from + (int) wholeUnits(i - from);
    }

    private long breaksIn(long word) {
        return Words.mark(word, '\n') | (returnEndsLines ? Words.mark(word, '\r') : 0);
    }
}
