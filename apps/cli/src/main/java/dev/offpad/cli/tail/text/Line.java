package dev.offpad.cli.tail.text;

import dev.offpad.Style;
import java.util.List;

/**
 * A decoded line, or a piece of one.
 *
 * @param text without colour sequences, but with every other control: see {@link Harmless}
 * @param runs where the style changes, in order; the text before the first is plain
 * @param undecoded bytes at the end that wait for the rest of their character or sequence
 */
public record Line(String text, List<Run> runs, int undecoded) {
    /** A style that holds from an index of the text until the next run. */
    public record Run(int start, Style style) {}
}
