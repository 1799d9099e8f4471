package dev.offpad.cli.tail.view;

/** A character of a line. It names the row that holds that character, however the line is wrapped. */
public record Place(long line, int index) {
    /** Past every line. A view that starts here shows the last page. */
    static final Place END = new Place(Long.MAX_VALUE, 0);
}
