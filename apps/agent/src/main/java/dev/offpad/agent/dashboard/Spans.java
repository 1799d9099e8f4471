package dev.offpad.agent.dashboard;

import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of text in each row of a surface, which is drawn on only where they differ from the last frame's. The
 * engine would find that out too, but the host pays to compile whatever runs often, and drawing is costly to compile.
 * The pieces of one frame must not overlap.
 */
final class Spans {
    /** One of a row's pieces, linked to the one that was added before it. */
    private record Span(
            int col,
            int width,
            String text,
            Style style,
            @Nullable Span earlier) {
        boolean hasPlaceOf(@Nullable Span other) {
            return other != null && col == other.col && width == other.width;
        }

        boolean looksLike(@Nullable Span other) {
            return other != null && hasPlaceOf(other) && text.equals(other.text) && style.equals(other.style);
        }
    }

    private final Surface surface;
    private final @Nullable Span[] drawn;
    private final @Nullable Span[] added;

    /** The surface must keep its size. */
    Spans(Surface surface) {
        this.surface = surface;
        drawn = new Span[surface.rows()];
        added = new Span[surface.rows()];
    }

    int cols() {
        return surface.cols();
    }

    /** Text that is wider than {@code width} is cut short with an ellipsis. */
    void add(int row, int col, int width, String text, Style style) {
        added[row] = new Span(col, width, text, style, added[row]);
    }

    /** Makes the row show what has been added to it since it was last drawn, and nothing else. */
    void draw(int row) {
        for (Span old = drawn[row]; old != null; old = old.earlier) {
            if (!old.hasPlaceOf(startingAt(old.col, added[row]))) {
                blank(row, old.col, old.width);
            }
        }
        for (Span span = added[row]; span != null; span = span.earlier) {
            if (!span.looksLike(startingAt(span.col, drawn[row]))) {
                int printed = surface.printClipped(row, span.col, span.width, span.text, span.style);
                blank(row, span.col + printed, span.width - printed);
            }
        }
        drawn[row] = added[row];
        added[row] = null;
    }

    private static @Nullable Span startingAt(int col, @Nullable Span last) {
        Span span = last;
        while (span != null && span.col != col) {
            span = span.earlier;
        }
        return span;
    }

    private void blank(int row, int col, int width) {
        if (width > 0) {
            surface.fill(new Rect(row, col, 1, width), ' ');
        }
    }
}
