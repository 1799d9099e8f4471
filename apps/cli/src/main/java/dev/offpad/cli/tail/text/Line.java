package dev.offpad.cli.tail.text;

import dev.offpad.Style;
import java.util.List;

/**
 * A decoded line, or a piece of one.
 *
 * @param text as {@link Markup} leaves it, so with some controls still in it: see {@link Harmless}
 * @param runs where the style changes, in order; the text before the first is plain
 * @param undecoded bytes at the end that wait for the rest of their character or sequence
 * @param redrawn whether it went back to its start and wrote again, so that any earlier piece is void
 * @param foreign whether it has bytes that do not belong to the encoding
 */
public record Line(String text, List<Run> runs, int undecoded, boolean redrawn, boolean foreign) {
    /** A style that holds from an index of the text until the next run. */
    public record Run(int start, Style style) {}

    static Line plain(String text) {
        return new Line(text, List.of(), 0, false, false);
    }
}
