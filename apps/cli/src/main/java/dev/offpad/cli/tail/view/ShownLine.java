package dev.offpad.cli.tail.view;

import dev.offpad.Style;
import dev.offpad.cli.tail.text.Highlighter;
import dev.offpad.cli.tail.text.Line;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line ready to be drawn, and its rows. A structured line has an LF before each line of its trace. */
public final class ShownLine {
    /** Bytes of a line that are shown. */
    public static final int DISPLAY_LIMIT = 32 << 10;

    private final long position;
    private final long next;
    private final String text;
    private final int[] styleStarts;
    private final Style[] styles;
    private final long cutBytes;
    private final boolean foreign;
    private final boolean ownColours;
    private @Nullable ShownLine presented;
    private int[] rowStarts = {0};
    private int wrappedAt = -1;

    ShownLine(long position, long next, Line line, long cutBytes) {
        this.position = position;
        this.next = next;
        this.text = line.text();
        this.cutBytes = cutBytes;
        this.foreign = line.foreign();
        this.ownColours = !line.runs().isEmpty();
        // A tall page of long lines can have a million runs, so they are kept in arrays and share their styles.
        List<Line.Run> runs =
                text.contains("://") ? Links.over(Highlighter.runs(line), text, cutBytes > 0) : Highlighter.runs(line);
        Map<Style, Style> shared = new HashMap<>();
        styleStarts = new int[runs.size()];
        styles = new Style[runs.size()];
        for (int i = 0; i < styles.length; i++) {
            Style style = runs.get(i).style();
            shared.putIfAbsent(style, style);
            styleStarts[i] = runs.get(i).start();
            styles[i] = shared.getOrDefault(style, style);
        }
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

    public Style styleAt(int index) {
        int run = runAt(index);
        return run < 0 ? Style.PLAIN : styles[run];
    }

    /** Where the style may next change after an index. */
    public int endOfStyleAt(int index) {
        int next = runAt(index) + 1;
        return next < styleStarts.length ? Math.max(index + 1, styleStarts[next]) : text.length();
    }

    private int runAt(int index) {
        int found = Arrays.binarySearch(styleStarts, index);
        int run = found >= 0 ? found : -found - 2;
        while (run + 1 < styleStarts.length && styleStarts[run + 1] == index) {
            run++;
        }
        return run;
    }

    /** Bytes past the display limit. */
    public long cutBytes() {
        return cutBytes;
    }

    /** Whether it has bytes that do not belong to its encoding. */
    boolean isForeign() {
        return foreign;
    }

    boolean hasOwnColours() {
        return ownColours;
    }

    /** What is shown in place of this raw line, if that is known. */
    @Nullable
    ShownLine presented() {
        return presented;
    }

    ShownLine present(ShownLine shown) {
        presented = shown;
        return shown;
    }

    /** The column of an index, without wrapping. */
    int columnOf(int index) {
        int column = 0;
        for (int start = text.lastIndexOf('\n', index - 1) + 1; start < index; ) {
            int end = Glyphs.end(text, start);
            column += Glyphs.width(text, start, end, column);
            start = end;
        }
        return column;
    }

    /** Where each row starts, at a width or at zero for no wrapping. Wrapped, a cut line's mark gets an empty row. */
    int[] rowStarts(int cols) {
        if (wrappedAt != cols) {
            rowStarts = cols == 0 && text.indexOf('\n') < 0 ? new int[] {0} : wrap(cols);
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
            boolean full = cols > 0 && column > 0 && column + Glyphs.width(text, start, end, column) > cols;
            if ((full && text.charAt(start) != '\n') || (start > 0 && text.charAt(start - 1) == '\n')) {
                starts = rows + 1 == starts.length ? Arrays.copyOf(starts, 2 * rows) : starts;
                starts[rows++] = start;
                column = 0;
            }
            column += Glyphs.width(text, start, end, column);
            start = end;
        }
        if (cutBytes > 0 && cols > 0) {
            starts[rows++] = text.length();
        }
        return Arrays.copyOf(starts, rows);
    }
}
