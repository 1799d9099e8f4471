package dev.offpad.cli.tail.view;

/**
 * A row of the screen: a range of a line's text.
 *
 * @param index which of the line's rows this is
 */
public record Row(ShownLine line, int index, int start, int end, boolean endsLine) {
    public String text() {
        return line.text().substring(start, end);
    }

    /** Whether both are the same range of the same reading of a line, and so are drawn alike. */
    public boolean isSameAs(Row other) {
        return line.equals(other.line) && start == other.start && end == other.end && endsLine == other.endsLine;
    }

    Place place() {
        return new Place(line.position(), start);
    }
}
