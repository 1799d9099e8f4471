package dev.offpad.cli.tail.screen;

import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Glyphs;
import dev.offpad.cli.tail.view.Row;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Draws rows of a page on blank rows of a window. */
final class RowPainter {
    /** Highlights are matched this far either side of the view, so that a long line costs no more than a short one. */
    private static final int MATCH_CONTEXT = 1024;

    private static final String MORE = "›";

    private final Window window;
    private final int left;
    private final @Nullable Query highlighted;
    private final long matchedLine;
    private final StringBuilder pending = new StringBuilder();
    private Style pendingStyle = Style.PLAIN;
    private int pendingCol;
    private int screenRow;

    RowPainter(Window window, int left, @Nullable Query highlighted, long matchedLine) {
        this.window = window;
        this.left = left;
        this.highlighted = highlighted;
        this.matchedLine = matchedLine;
    }

    void paint(int at, Row row) {
        screenRow = at;
        String text = row.line().text();
        int start = row.start();
        int column = 0;
        while (start < row.end()) {
            int end = Glyphs.end(text, start);
            int width = Glyphs.width(text, start, end, column);
            if (column + width > left) {
                break;
            }
            column += width;
            start = end;
        }
        boolean fits = paintFrom(row, start, column);
        if (row.endsLine() && row.line().cutBytes() > 0) {
            String mark = " cut: " + Quantities.size(row.line().cutBytes()) + " more ";
            window.printClipped(at, Math.max(0, window.cols() - mark.length()), window.cols(), mark, Theme.CUT);
        } else if (!fits) {
            window.print(at, window.cols() - 1, MORE, Theme.MARK);
        }
    }

    /** Returns whether the rest of the row fitted. */
    private boolean paintFrom(Row row, int first, int firstColumn) {
        String text = row.line().text();
        int context = Math.max(0, first - MATCH_CONTEXT);
        BitSet matched = matches(text, context, first + window.cols() + MATCH_CONTEXT);
        Style matchStyle = row.line().position() == matchedLine ? Theme.CURRENT_MATCH : Theme.MATCH;
        int column = firstColumn;
        int start = first;
        while (start < row.end()) {
            int end = Glyphs.end(text, start);
            int width = Glyphs.width(text, start, end, column);
            if (column + width > left + window.cols()) {
                break;
            }
            char c = text.charAt(start);
            Style own = Harmless.isControl(c) && c != '\t'
                    ? Theme.CONTROL
                    : row.line().styleAt(start);
            begin(Math.max(0, column - left), matched.get(start - context) ? matchStyle : own);
            if (c == '\t' || column < left) {
                pending.append(" ".repeat(column + width - Math.max(left, column)));
                flush();
            } else if (Harmless.isControl(c)) {
                pending.append(Harmless.standIn(c));
                flush();
            } else {
                pending.append(text, start, end);
            }
            column += width;
            start = end;
        }
        flush();
        return start == row.end();
    }

    private BitSet matches(String text, int from, int to) {
        return highlighted == null
                ? new BitSet(0)
                : highlighted.matchedIn(text.substring(from, Math.min(text.length(), to)));
    }

    private void begin(int col, Style style) {
        if (!style.equals(pendingStyle)) {
            flush();
        }
        if (pending.isEmpty()) {
            pendingCol = col;
            pendingStyle = style;
        }
    }

    private void flush() {
        if (!pending.isEmpty() && pendingCol < window.cols()) {
            window.print(screenRow, pendingCol, pending, pendingStyle);
        }
        pending.setLength(0);
    }
}
