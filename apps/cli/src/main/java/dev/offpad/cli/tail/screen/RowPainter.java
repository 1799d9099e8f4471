package dev.offpad.cli.tail.screen;

import dev.offpad.Pad;
import dev.offpad.Style;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Glyphs;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.ShownLine;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Draws rows of a page on blank rows of a pad. */
final class RowPainter {
    /** Highlights are matched this far either side of the view, so that a long line costs no more than a short one. */
    private static final int MATCH_CONTEXT = 1024;

    private static final String MORE = "›";

    private final Pad pad;
    private final int left;
    private final @Nullable Query highlighted;
    private final long matchedLine;
    private final StringBuilder pending = new StringBuilder();
    private Style pendingStyle = Style.PLAIN;
    private int pendingCol;
    private int screenRow;

    RowPainter(Pad pad, int left, @Nullable Query highlighted, long matchedLine) {
        this.pad = pad;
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
            pad.printClipped(at, Math.max(0, pad.cols() - mark.length()), pad.cols(), mark, Theme.CUT);
        } else if (!fits) {
            pad.print(at, pad.cols() - 1, MORE, Theme.MARK);
        }
    }

    /** Returns whether the rest of the row fitted. */
    private boolean paintFrom(Row row, int first, int firstColumn) {
        String text = row.line().text();
        int context = Math.max(0, first - MATCH_CONTEXT);
        BitSet matched = matches(text, context, first + pad.cols() + MATCH_CONTEXT);
        Style matchStyle = row.line().position() == matchedLine ? Theme.CURRENT_MATCH : Theme.MATCH;
        int column = firstColumn;
        int start = first;
        while (start < row.end()) {
            // Plain text in one style is taken as one wide glyph.
            int limit =
                    Math.min(Math.min(row.end(), row.line().endOfStyleAt(start)), start + left + pad.cols() - column);
            int plainEnd =
                    Glyphs.endOfPlain(text, start, Math.min(limit, nextChange(matched, start - context) + context));
            int end = plainEnd > start ? plainEnd : Glyphs.end(text, start);
            int width = plainEnd > start ? end - start : Glyphs.width(text, start, end, column);
            if (column + width > left + pad.cols()) {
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
                pending.append(text.substring(start, end));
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

    private static int nextChange(BitSet bits, int index) {
        int next = bits.get(index) ? bits.nextClearBit(index) : bits.nextSetBit(index);
        return next < 0 ? ShownLine.DISPLAY_LIMIT : next;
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
        if (!pending.isEmpty() && pendingCol < pad.cols()) {
            pad.print(screenRow, pendingCol, pending, pendingStyle);
        }
        pending.setLength(0);
    }
}
