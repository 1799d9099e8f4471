package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.view.Item;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a row is drawn, apart from the row.
 *
 * @param left the first column of the text that is in view
 */
record Marks(
        int left,
        @Nullable Margin margin,
        @Nullable Query highlighted,
        @Nullable Item match,
        @Nullable Selection selection) {
    static final Marks NONE = new Marks(0, null, null, null, null);

    /** A record's own {@code equals} is linked at its first call, which would delay the first screen. */
    boolean isSameAs(Marks other) {
        return left == other.left
                && Objects.equals(margin, other.margin)
                && Objects.equals(highlighted, other.highlighted)
                && Objects.equals(match, other.match)
                && Objects.equals(selection, other.selection);
    }
}
