package dev.offpad.cli.tail.screen;

import dev.offpad.Attribute;
import dev.offpad.Pad;
import dev.offpad.Style;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Glyphs;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.ShownLine;
import java.util.BitSet;

/** Draws rows of a page on blank rows of a pad. */
final class RowPainter {
    /** Highlights are matched this far either side of the view, so that a long line costs no more than a short one. */
    private static final int MATCH_CONTEXT = 1024;

    private static final String MORE = "›";

    private final Pad pad;
    private final int left;
    private final Marks marks;
    private final int firstCol;
    private final int cols;
    private final StringBuilder pending = new StringBuilder();
    private Style pendingStyle = Style.PLAIN;
    private int pendingCol;
    private int screenRow;

    RowPainter(Pad pad, Marks marks) {
        this.pad = pad;
        this.marks = marks;
        this.left = marks.left();
        this.firstCol = marks.margin() == null ? 0 : marks.margin().cols();
        this.cols = pad.cols() - firstCol;
    }

    void paint(int at, Row row) {
        screenRow = at;
        if (marks.margin() != null) {
            marks.margin().paint(pad, at, row);
        }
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
        BitSet matched = matches(text, context, first + cols + MATCH_CONTEXT);
        BitSet selected = new BitSet(0);
        if (marks.selection() != null) {
            marks.selection().mark(row.item(), context, selected);
        }
        Style matchStyle = row.item().isAt(marks.match()) ? Theme.CURRENT_MATCH : Theme.MATCH;
        int column = firstColumn;
        int start = first;
        while (start < row.end()) {
            // Plain text in one style is taken as one wide glyph.
            int limit = Math.min(Math.min(row.end(), row.line().endOfStyleAt(start)), start + left + cols - column);
            int marksChange = Math.min(nextChange(matched, start - context), nextChange(selected, start - context));
            int plainEnd = Glyphs.endOfPlain(text, start, Math.min(limit, marksChange + context));
            int end = plainEnd > start ? plainEnd : Glyphs.end(text, start);
            int width = plainEnd > start ? end - start : Glyphs.width(text, start, end, column);
            if (column + width > left + cols) {
                break;
            }
            char c = text.charAt(start);
            Style own = Harmless.isControl(c) && c != '\t'
                    ? Theme.CONTROL
                    : row.line().styleAt(start);
            Style marked = selected.get(start - context) ? own.with(Attribute.REVERSE) : own;
            begin(
                    firstCol + Math.max(0, column - left),
                    matched.get(start - context) ? matchStyle.withLink(own.link()) : marked);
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
        Query highlighted = marks.highlighted();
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
