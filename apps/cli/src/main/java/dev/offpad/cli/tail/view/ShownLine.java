package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.text.Highlighter;
import dev.offpad.cli.tail.text.Line;
import java.util.Arrays;
import java.util.List;

/** A line ready to be drawn, and the rows that it wraps into. */
public final class ShownLine {
    /** Bytes of a line that are shown. */
    public static final int DISPLAY_LIMIT = 32 << 10;

    private final long position;
    private final long next;
    private final String text;
    private final List<Line.Run> runs;
    private final long cutBytes;
    private int[] rowStarts = {0};
    private int wrappedAt;

    ShownLine(long position, long next, Line line, long cutBytes) {
        this.next = next;
        this.position = position;
        this.text = line.text();
        this.runs = Highlighter.runs(line);
        this.cutBytes = cutBytes;
    }

    public long position() {
        return position;
    }

    /** The position after the line's end. */
    public long next() {
        return next;
    }

    public String text() {
        return text;
    }

    public List<Line.Run> runs() {
        return runs;
    }

    /** Bytes past the display limit. */
    public long cutBytes() {
        return cutBytes;
    }

    /** The column of an index, without wrapping. */
    int columnOf(int index) {
        int column = 0;
        for (int start = 0; start < index; ) {
            int end = Glyphs.end(text, start);
            column += Glyphs.width(text, start, end, column);
            start = end;
        }
        return column;
    }

    /** Where each row starts. A line that was cut gets one more row, without text, for the mark. */
    int[] rowStarts(int cols) {
        if (wrappedAt != cols) {
            rowStarts = wrap(cols);
            wrappedAt = cols;
        }
        return rowStarts;
    }

    private int[] wrap(int cols) {
        int[] starts = new int[4];
        int rows = 1;
        int column = 0;
        for (int start = 0; start < text.length(); ) {
            int end = Glyphs.end(text, start);
            if (column > 0 && column + Glyphs.width(text, start, end, column) > cols) {
                starts = rows + 1 == starts.length ? Arrays.copyOf(starts, 2 * rows) : starts;
                starts[rows++] = start;
                column = 0;
            }
            column += Glyphs.width(text, start, end, column);
            start = end;
        }
        if (cutBytes > 0) {
            starts[rows++] = text.length();
        }
        return Arrays.copyOf(starts, rows);
    }
}
