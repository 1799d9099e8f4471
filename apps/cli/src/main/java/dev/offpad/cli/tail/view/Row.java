package dev.offpad.cli.tail.view;

/**
 * A row of the screen: a range of a line's text.
 *
 * @param index which of the line's rows this is
 */
public record Row(Item item, int index, int start, int end, boolean endsLine) {
    public ShownLine line() {
        return item.line();
    }

    public String text() {
        return line().text().substring(start, end);
    }

    /** Whether both are the same range of the same reading of a line, and so are drawn alike. */
    public boolean isSameAs(Row other) {
        return line().equals(other.line()) && start == other.start && end == other.end && endsLine == other.endsLine;
    }

    /** The index in the line of the glyph at a column of this row, or the row's end. */
    public int indexAt(int wanted) {
        String text = line().text();
        int at = start;
        for (int column = 0; at < end; ) {
            int next = Glyphs.end(text, at);
            column += Glyphs.width(text, at, next, column);
            if (column > wanted) {
                break;
            }
            at = next;
        }
        return at;
    }

    Place place() {
        return item.placeOf(start);
    }
}
