package dev.offpad.bench.contender;

import dev.offpad.Style;
import java.util.List;

/**
 * One finished screen of a workload, for libraries that have no pads or windows to compose it from.
 *
 * @param rows every row whole, without its trailing blanks
 * @param scroll how far the rows above the status line moved up since the picture before; negative for down
 * @param edits what else differs from the picture before
 */
public record Picture(List<List<Run>> rows, int scroll, List<Edit> edits, Cursor cursor) {
    /** Neighbouring cells of one style. */
    public record Run(int col, String text, Style style) {}

    /** A run to draw over what a row holds. */
    public record Edit(int row, Run run) {}

    /** Where the cursor is left. */
    public record Cursor(int row, int col, boolean visible) {}
}
