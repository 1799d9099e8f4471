package dev.offpad.cell;

/**
 * A style in one long that, unlike a cell, means the same on any thread and for ever: nothing in it is interned. All
 * that derives one style from another is here, and keeps the bits that it is not about, so a new field is lost nowhere.
 *
 * <pre>
 *  62   61 60   58 57          33 32        25 24           0
 * +-------+-------+--------------+------------+--------------+
 * | spare | shape |  background  | attributes |  foreground  |
 * +-------+-------+--------------+------------+--------------+
 * </pre>
 *
 * <p>The shape is that of the underline, as SGR 4 numbers it, but 0 for a straight one or none. The underline's colour
 * and the link do not fit here, and travel beside these bits.
 */
public final class StyleBits {
    public static final long PLAIN = 0;
    public static final int LAST_SHAPE = 5;

    private static final int ATTRIBUTE_SHIFT = 25;
    private static final int BACKGROUND_SHIFT = 33;
    private static final int SHAPE_SHIFT = 58;
    private static final long SHAPE = 7L << SHAPE_SHIFT;
    private static final long FOREGROUND = (1L << ATTRIBUTE_SHIFT) - 1;
    private static final long ATTRIBUTES = 0xffL << ATTRIBUTE_SHIFT;
    private static final long BACKGROUND = FOREGROUND << BACKGROUND_SHIFT;
    private static final long COLORS = FOREGROUND | BACKGROUND;

    private StyleBits() {}

    public static long of(int attributes, int foreground, int background) {
        return (long) background << BACKGROUND_SHIFT | (long) attributes << ATTRIBUTE_SHIFT | foreground;
    }

    public static int attributes(long style) {
        return (int) (style >>> ATTRIBUTE_SHIFT) & 0xff;
    }

    public static int foreground(long style) {
        return (int) (style & FOREGROUND);
    }

    public static int background(long style) {
        return (int) (style >>> BACKGROUND_SHIFT & FOREGROUND);
    }

    public static long with(long style, int attributes) {
        return style | (long) attributes << ATTRIBUTE_SHIFT;
    }

    public static long without(long style, int attributes) {
        return withoutStrayShape(style & ~((long) attributes << ATTRIBUTE_SHIFT));
    }

    public static int shape(long style) {
        return (int) ((style & SHAPE) >>> SHAPE_SHIFT);
    }

    /** The style with an underline of this shape. */
    public static long underlined(long style, int shape) {
        return with(style & ~SHAPE, Cell.UNDERLINE) | (long) shape << SHAPE_SHIFT;
    }

    public static long withForeground(long style, int color) {
        return (style & ~FOREGROUND) | color;
    }

    public static long withBackground(long style, int color) {
        return (style & ~BACKGROUND) | (long) color << BACKGROUND_SHIFT;
    }

    /** The base adds its attributes, and stands in for default colours and a straight underline. */
    public static long over(long style, long base) {
        return rebased(style, PLAIN, base);
    }

    /** Trades what a style has of an old base for a new one. */
    public static long rebased(long style, long old, long base) {
        long differences = style ^ old;
        return withoutStrayShape((((style & ~old) | base) & ~(COLORS | SHAPE))
                | (((differences & SHAPE) == 0 ? base : style) & SHAPE)
                | (((differences & FOREGROUND) == 0 ? base : style) & FOREGROUND)
                | (((differences & BACKGROUND) == 0 ? base : style) & BACKGROUND));
    }

    private static long withoutStrayShape(long style) {
        return (attributes(style) & Cell.UNDERLINE) == 0 ? style & ~SHAPE : style;
    }

    static long withoutAttributes(long style) {
        return style & ~ATTRIBUTES;
    }

    public static boolean isColorsAlone(long style) {
        return (style & ~COLORS) == 0;
    }
}
