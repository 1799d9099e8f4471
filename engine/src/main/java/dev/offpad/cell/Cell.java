package dev.offpad.cell;

/**
 * The bits of a cell.
 *
 * <pre>
 *  63   61  60  53      45 44      36 35      28  27  26  25  24  23                     0
 * +---+---+---+----------+----------+----------+---+---+---+---+------------------------+
 * | P | B | R |background|foreground|attributes| D | T | W | C | code point - 0x20      |
 * +---+---+---+----------+----------+----------+---+---+---+---+------------------------+
 * </pre>
 *
 * <ul>
 *   <li>C: the low bits are the number of an interned cluster.
 *   <li>W, T: the first and the second cell of a wide character. Both carry its glyph and style, and in a row neither
 *       stands without the other.
 *   <li>D: terminals dispute this cluster's width.
 *   <li>R: bits 36 to 59 are a 24-bit foreground, or with B a background, and the other colour is the default.
 *   <li>P: bits 36 to 62 are the number of an interned pair of colours, which fits neither of the other forms.
 * </ul>
 *
 * <p>Zero is a plain space, no cell holds a control, and two cells mean the same exactly when they are equal. A
 * <em>style</em> is a cell that holds a space.
 */
public final class Cell {
    public static final long BLANK = 0;
    public static final long CLUSTER = 1L << 24;
    public static final long WIDE = 1L << 25;
    public static final long TAIL = 1L << 26;
    public static final long DISPUTED = 1L << 27;
    public static final long COLOR_PAIR = 1L << 63;

    /** What a terminal shows where it cannot be known. It equals no cell, and is no half of a wide character. */
    public static final long UNKNOWN = CLUSTER - 1;

    public static final int ITALIC = 1 << 2;
    public static final int UNDERLINE = 1 << 3;
    public static final int REVERSE = 1 << 5;
    public static final int STRIKETHROUGH = 1 << 7;

    /** The attributes that show on a space. */
    public static final int INKED = UNDERLINE | REVERSE | STRIKETHROUGH;

    static final int ATTRIBUTE_SHIFT = 28;
    static final int COLOR_SHIFT = 36;

    private static final int PALETTE_BITS = 9;
    private static final int BEHIND = 1 << 25;
    private static final long CODE_MASK = CLUSTER - 1;
    private static final long GLYPH_MASK = (1L << ATTRIBUTE_SHIFT) - 1;
    private static final long FLAGS = CLUSTER | WIDE | TAIL | DISPUTED;
    private static final long ASCII_MASK = 0x7f;

    private Cell() {}

    public static boolean isPrintableAscii(int character) {
        return character >= ' ' && character <= '~';
    }

    /** A narrow, undisputed code point in a style. */
    public static long of(int codePoint, long style) {
        return style | (codePoint - ' ');
    }

    /** Whether two colours fit a cell: both of the palette, or one of them the default. */
    public static boolean fitInline(int foreground, int background) {
        return !Colors.isRgb(foreground | background) || foreground == Colors.DEFAULT || background == Colors.DEFAULT;
    }

    /** The style of colours that {@link #fitInline}. */
    public static long inlineStyle(int attributes, int foreground, int background) {
        long colors = Colors.isRgb(background) ? BEHIND | background : background << PALETTE_BITS | foreground;
        return colors << COLOR_SHIFT | (long) attributes << ATTRIBUTE_SHIFT;
    }

    /** The background in the high half and the foreground in the low, of a cell without {@link #COLOR_PAIR}. */
    static long inlineColors(long cell) {
        long colors = cell >>> COLOR_SHIFT;
        if (!Colors.isRgb((int) colors)) {
            return colors >>> PALETTE_BITS << Integer.SIZE | (colors & ((1 << PALETTE_BITS) - 1));
        }
        return colors < BEHIND ? colors : (colors - BEHIND) << Integer.SIZE;
    }

    public static int codePoint(long cell) {
        return code(cell) + ' ';
    }

    static int code(long cell) {
        return (int) (cell & CODE_MASK);
    }

    public static long glyph(long cell) {
        return cell & GLYPH_MASK;
    }

    public static long style(long cell) {
        return cell & ~GLYPH_MASK;
    }

    public static int attributes(long cell) {
        return (int) (cell >>> ATTRIBUTE_SHIFT) & 0xff;
    }

    /** The same cell without italics. */
    public static long upright(long cell) {
        return cell & ~((long) ITALIC << ATTRIBUTE_SHIFT);
    }

    public static boolean isAscii(long cell) {
        return glyph(cell) <= ASCII_MASK;
    }

    public static boolean isAsciiIn(long cell, long style) {
        return (cell & ~ASCII_MASK) == style;
    }

    /** Zero exactly for an ASCII cell. */
    public static long bitsBeyondAscii(long cell) {
        return cell & (GLYPH_MASK & ~ASCII_MASK);
    }

    /** Whether the cell is in that style, and holds one code point of undisputed width. */
    public static boolean isCodePointIn(long cell, long style) {
        return (cell & (~GLYPH_MASK | DISPUTED | CLUSTER)) == style;
    }

    /** Whether a cell has interned colours and one narrow code point beyond ASCII, as a pixel made of a block has. */
    public static boolean isPixel(long cell) {
        return (cell & (COLOR_PAIR | FLAGS)) == COLOR_PAIR && !isAscii(cell);
    }

    /** Whether a cell is a pixel with the attributes of this other one. */
    public static boolean isPixelLike(long cell, long pixel) {
        return attributes(cell ^ pixel) == 0 && isPixel(cell);
    }

    /** The character of an ASCII cell. */
    public static byte asciiByte(long cell) {
        return (byte) (cell + ' ');
    }

    /** Whether the cell shows nothing but its background colour, as an erased one does. */
    public static boolean isEmpty(long cell) {
        return (cell & (GLYPH_MASK | (long) INKED << ATTRIBUTE_SHIFT)) == 0;
    }

    public static boolean isWide(long cell) {
        return (cell & WIDE) != 0;
    }

    public static boolean isNarrow(long cell) {
        return (cell & (WIDE | TAIL)) == 0;
    }

    public static boolean isTail(long cell) {
        return (cell & TAIL) != 0;
    }

    /** Zero for the second cell of a wide character, and all ones for any other. */
    public static int headMask(long cell) {
        return ((int) (cell & TAIL) - 1) >> 31;
    }

    public static boolean isCluster(long cell) {
        return (cell & CLUSTER) != 0;
    }

    /** Whether the cell refers to an entry of the {@link CellTables}. */
    public static boolean isInterned(long cell) {
        return (cell & (CLUSTER | COLOR_PAIR)) != 0;
    }

    public static boolean isDisputed(long cell) {
        return (cell & DISPUTED) != 0;
    }

    public static int width(long cell) {
        return isWide(cell) ? 2 : 1;
    }

    /** The other cell of a wide character. */
    public static long tailOf(long wide) {
        return wide ^ (WIDE | TAIL);
    }

    /** Blanks the halves of wide characters that the ends of a range have cut off. */
    public static void blankCutEnds(long[] cells, int from, int to) {
        if (isTail(cells[from])) {
            cells[from] = style(cells[from]);
        }
        if (isWide(cells[to - 1])) {
            cells[to - 1] = style(cells[to - 1]);
        }
    }
}
