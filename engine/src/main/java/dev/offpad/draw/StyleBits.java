package dev.offpad.draw;

import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;

/**
 * A style in one long that, unlike a cell's, means the same on any thread and for ever: nothing in it is interned.
 *
 * <pre>
 *  57          33 32        25 24           0
 * +--------------+------------+--------------+
 * |  background  | attributes |  foreground  |
 * +--------------+------------+--------------+
 * </pre>
 */
public final class StyleBits {
    public static final long PLAIN = 0;

    private static final int ATTRIBUTE_SHIFT = 25;
    private static final int BACKGROUND_SHIFT = 33;
    private static final int COLOR_MASK = (1 << ATTRIBUTE_SHIFT) - 1;

    private StyleBits() {}

    public static long of(int attributes, int foreground, int background) {
        return (long) background << BACKGROUND_SHIFT | (long) attributes << ATTRIBUTE_SHIFT | foreground;
    }

    public static int attributes(long style) {
        return (int) (style >>> ATTRIBUTE_SHIFT) & 0xff;
    }

    public static int foreground(long style) {
        return (int) style & COLOR_MASK;
    }

    public static int background(long style) {
        return (int) (style >>> BACKGROUND_SHIFT);
    }

    /** The base adds its attributes, and stands in for default colours. */
    public static long over(long style, long base) {
        return of(
                attributes(style | base),
                foreground(foreground(style) == Colors.DEFAULT ? base : style),
                background(background(style) == Colors.DEFAULT ? base : style));
    }

    /** The cell style, which only a root or a caret keeps from being reclaimed. */
    public static long pack(long style, CellTables tables) {
        tables.reclaimIfDue();
        return tables.style(attributes(style), foreground(style), background(style));
    }
}
