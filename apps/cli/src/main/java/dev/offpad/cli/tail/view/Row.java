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

    Place place() {
        return new Place(line.position(), start);
    }
}
