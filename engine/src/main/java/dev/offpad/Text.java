package dev.offpad;

import dev.offpad.draw.Sgr;
import dev.offpad.text.Controls;
import dev.offpad.text.Graphemes;

/**
 * Measures text and cuts it to a width, exactly as a surface draws it. No method makes garbage, and any thread may call
 * them.
 *
 * <p>Text is drawn in grapheme clusters (UAX #29): a letter with its accents, a flag, a joined emoji. An emoji takes
 * two columns. Any other cluster takes what its parts need together: one for a letter, two if that is East Asian wide,
 * and three or more for some conjuncts of Indic scripts. A control character takes two, as {@code ^X}, and a lone
 * surrogate, a C1 control or a bidi control one, as U+FFFD. A zero-width character that joins nothing is not drawn.
 *
 * <p>A range is measured as one line that starts in column 0: a tab reaches to the next multiple of 8. Newline, return
 * and backspace move the cursor instead, and count as none.
 *
 * <p>Ranges are half-open and count {@code char}s. A range outside the text is an {@link IllegalArgumentException}.
 */
public final class Text {
    /** The most code points that one cell keeps. The rest of a longer cluster is not drawn. */
    public static final int MAX_CLUSTER_LENGTH = Graphemes.MAX_LENGTH;

    private static final char DELETE = 0x7F;
    private static final int CARET_WIDTH = 2;

    private Text() {}

    /** Returns the columns that the text takes, like {@code wcswidth}. */
    public static int width(CharSequence text) {
        return width(text, 0, text.length());
    }

    /** Returns the columns that a range of the text takes. */
    public static int width(CharSequence text, int start, int end) {
        checkRange(text, start, end);
        long width = 0;
        int index = start;
        while (index < end) {
            int plainEnd = plainEnd(text, index, end, end);
            width += plainEnd - index;
            index = plainEnd;
            if (index < end) {
                long cluster = measureCluster(text, index, end);
                width += widthAt(width, text, index, cluster);
                index = endOf(cluster);
            }
        }
        return (int) Math.min(width, Integer.MAX_VALUE);
    }

    /**
     * Returns the end of the longest prefix of a range that fits in so many columns without splitting a cluster.
     *
     * @throws IllegalArgumentException if {@code columns} is negative
     */
    public static int fit(CharSequence text, int start, int end, int columns) {
        checkRange(text, start, end);
        if (columns < 0) {
            throw new IllegalArgumentException("columns must not be negative: " + columns);
        }
        int room = columns;
        int index = start;
        while (index < end) {
            int plainEnd = plainEnd(text, index, index + Math.min(room, end - index), end);
            room -= plainEnd - index;
            index = plainEnd;
            if (index < end) {
                long cluster = measureCluster(text, index, end);
                int width = widthAt(columns - room, text, index, cluster);
                if (width > room) {
                    break;
                }
                room -= width;
                index = endOf(cluster);
            }
        }
        return index;
    }

    /**
     * Returns the end of the cluster that begins at {@code start}, or {@code end} if the range is empty. Characters
     * that are not drawn belong to the cluster before them; at the start of the range, or after a control, they form a
     * cluster of no width.
     */
    public static int clusterEnd(CharSequence text, int start, int end) {
        checkRange(text, start, end);
        return start == end ? end : endOf(measureCluster(text, start, end));
    }

    /**
     * Returns the end of the SGR sequence that begins at {@code start}; {@code start} if none does; or -1 if the range
     * stops inside what may become one. {@code ESC [ K} and {@code ESC ( B}, which come with the colours of grep and
     * tput, count as sequences that change nothing. One of more than 129 characters does not count.
     */
    public static int sgrEnd(CharSequence text, int start, int end) {
        checkRange(text, start, end);
        return Sgr.end(text, start, end);
    }

    /**
     * Returns the start of the last cluster of a range, or {@code start} if the range is empty. With a caret as {@code
     * end}, that is where Left or Backspace takes it.
     */
    public static int clusterStart(CharSequence text, int start, int end) {
        checkRange(text, start, end);
        // What joins can depend on all that came before, as in a row of flags, so go forward from a sure boundary.
        int index = Math.max(start, end - 1);
        while (index > start && !isSureBoundary(text.charAt(index - 1), text.charAt(index))) {
            index--;
        }
        for (int next = clusterEnd(text, index, end); next < end; next = clusterEnd(text, index, end)) {
            index = next;
        }
        return index;
    }

    /**
     * Appends a code point as a surface shows it, so that it cannot act on a terminal: an ASCII control as {@code ^X},
     * and a lone surrogate, a C1 control or a bidi control as U+FFFD. Tabs and newlines count as controls.
     */
    public static void appendVisible(StringBuilder to, int codePoint) {
        if (Controls.isAscii(codePoint)) {
            to.append(Controls.CARET).append(Controls.letterOf(codePoint));
        } else {
            to.appendCodePoint(Graphemes.printable(codePoint));
        }
    }

    private static boolean isSureBoundary(char before, char after) {
        if (Controls.isAscii(before) || Controls.isAscii(after)) {
            return before != '\r' || after != '\n';
        }
        return beginsCluster(before)
                && beginsCluster(after)
                && !Graphemes.joins(Graphemes.begin(Graphemes.properties(before)), Graphemes.properties(after));
    }

    /** Whether this is a whole code point that takes room, and is no mark. */
    private static boolean beginsCluster(char c) {
        int properties = Graphemes.properties(c);
        return !Character.isSurrogate(c)
                && Graphemes.width(Graphemes.begin(properties)) > 0
                && !Graphemes.joins(Graphemes.begin(Graphemes.properties(' ')), properties);
    }

    /** Skips, up to {@code limit}, the printable ASCII characters that are surely clusters of their own. */
    private static int plainEnd(CharSequence text, int start, int limit, int end) {
        int index = start;
        while (index < limit && isPlain(text.charAt(index))) {
            index++;
        }
        boolean lastMayBeJoined = index > start && index < end && text.charAt(index) > DELETE;
        return lastMayBeJoined ? index - 1 : index;
    }

    private static int widthAt(long col, CharSequence text, int index, long cluster) {
        return text.charAt(index) == '\t' ? Graphemes.tabWidth(col) : widthOf(cluster);
    }

    private static long measureCluster(CharSequence text, int start, int end) {
        char first = text.charAt(start);
        if (Controls.isAscii(first)) {
            boolean isCrLf = first == '\r' && start + 1 < end && text.charAt(start + 1) == '\n';
            return cluster(start + (isCrLf ? 2 : 1), movesCursor(first) ? 0 : CARET_WIDTH);
        }
        int earlierCells = 0;
        int state = 0;
        int length = 0;
        int index = start;
        while (index < end && !Controls.isAscii(text.charAt(index))) {
            int codePoint = codePointAt(text, index, end);
            int properties = Graphemes.properties(Graphemes.printable(codePoint));
            if (Graphemes.joins(state, properties)) {
                if (Graphemes.spills(state, properties)) {
                    earlierCells += Graphemes.width(state);
                    state = Graphemes.begin(properties);
                    length = 1;
                } else if (length < MAX_CLUSTER_LENGTH) {
                    state = Graphemes.extend(state, properties);
                    length++;
                }
            } else if (Graphemes.width(Graphemes.begin(properties)) > 0) {
                if (index > start) {
                    break;
                }
                state = Graphemes.begin(properties);
                length = 1;
            }
            index += Character.charCount(codePoint);
        }
        return cluster(index, earlierCells + Graphemes.width(state));
    }

    /** Unlike {@link Character#codePointAt(CharSequence, int)}, this does not read past the range. */
    private static int codePointAt(CharSequence text, int index, int end) {
        return index + 1 < end ? Character.codePointAt(text, index) : text.charAt(index);
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c < DELETE;
    }

    private static boolean movesCursor(char c) {
        return c == '\n' || c == '\r' || c == '\t' || c == '\b';
    }

    private static long cluster(int end, int width) {
        return (long) width << Integer.SIZE | end;
    }

    private static int endOf(long cluster) {
        return (int) cluster;
    }

    private static int widthOf(long cluster) {
        return (int) (cluster >>> Integer.SIZE);
    }

    private static void checkRange(CharSequence text, int start, int end) {
        if (start < 0 || start > end || end > text.length()) {
            throw new IllegalArgumentException(
                    "the range " + start + " to " + end + " is not within a text of length " + text.length());
        }
    }
}
