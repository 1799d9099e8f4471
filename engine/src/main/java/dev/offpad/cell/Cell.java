package dev.offpad.cell;

/**
 * The bits of a cell. What is common lies in the cell itself, and what is rare behind a number in {@link CellTables}.
 *
 * <pre>
 *            63  62  61  60  59  58  57  56  55             32 31        24 23                0
 *          +---+---+---+---+---+---+---+---+------------------+------------+-------------------+
 * palette  | 0 | 0 | C | W | T | D | 0 | 0 | back, foreground | attributes | code point - 0x20 |
 * one RGB  | 0 | 0 | C | W | T | D | B | 1 | 24-bit colour    | attributes | code point - 0x20 |
 * rare     | 0 | 1 | C | W | T | D | 0 | L | number of style  | attributes | code point - 0x20 |
 *          +---+---+---+---+---+---+---+---+-----------+------+------------+-------+-----------+
 * pixel    | 1 | 0 | 0 | 0 | 0 | 0 | 24-bit background |     24-bit foreground     |   glyph   |
 *          +---+---+---+---+---+---+-------------------+---------------------------+-----------+
 *                                   57               34 33                       10 9         0
 * </pre>
 *
 * <ul>
 *   <li>C: the low bits are the number of an interned cluster.
 *   <li>W, T: the first and the second cell of a wide character. Both carry its glyph and style, and in a row neither
 *       stands without the other.
 *   <li>D: terminals dispute this cluster's width.
 *   <li>B: the 24-bit colour is the background. The other colour is the default.
 *   <li>L: the style has a link.
 * </ul>
 *
 * <p>A <em>pixel</em> has two 24-bit colours, no attributes, and one of the glyphs on the {@link #PIXEL_PAGES}. A cell
 * is rare only if no other form fits it, so two cells mean the same exactly when they are equal. Zero is a plain space,
 * and no cell holds a control. The flags lie alike in all forms, so an OR of many cells tells which any of them has.
 *
 * <p>A <em>style</em> is a cell that holds a space, and a <em>glyph</em> is a cell in the plain style. {@link
 * CellTables#cell} joins the two, since a pixel's colours make a rare cell with a glyph that no pixel has.
 */
public final class Cell {
    public static final long BLANK = 0;
    public static final long DISPUTED = 1L << 58;
    public static final long TAIL = 1L << 59;
    public static final long WIDE = 1L << 60;
    public static final long CLUSTER = 1L << 61;

    /** What a terminal shows where it cannot be known. It equals no cell, and is no half of a wide character. */
    public static final long UNKNOWN = (1 << 24) - 1;

    /** In place of a style or a glyph: it does not fit the form that was asked for. */
    public static final long NO_FIT = -1;

    public static final int ITALIC = 1 << 2;
    public static final int UNDERLINE = 1 << 3;
    public static final int REVERSE = 1 << 5;
    public static final int STRIKETHROUGH = 1 << 7;

    /** The attributes that show on a space. */
    public static final int INKED = UNDERLINE | REVERSE | STRIKETHROUGH;

    /** How many glyphs a pixel has to choose from. */
    public static final int PIXEL_GLYPHS = 1 << 10;

    /** The starts of four pages of 256 code points: Latin, punctuation, box drawing with blocks, and braille. */
    private static final int[] PIXEL_PAGES = {' ', 0x2000, 0x2500, 0x2800};

    private static final int PAGE_SIZE = 256;

    private static final long RARE = 1L << 62;
    private static final long LINKED = RARE | 1L << 56;
    private static final long PIXEL = 1L << 63;
    private static final long FLAGS = CLUSTER | WIDE | TAIL | DISPUTED;
    private static final long CODE_MASK = UNKNOWN;
    private static final long GLYPH_MASK = FLAGS | CODE_MASK;
    private static final long ASCII_MASK = 0x7f;
    private static final int ATTRIBUTE_SHIFT = 24;
    private static final int COLOR_SHIFT = 32;
    private static final int PALETTE_BITS = 9;
    private static final long UNSEEN_ON_A_SPACE =
            ((1L << PALETTE_BITS) - 1) << COLOR_SHIFT | (0xffL & ~INKED) << ATTRIBUTE_SHIFT;
    private static final int BEHIND = 1 << 25;
    private static final int RGB_MASK = 0xffffff;
    private static final int PIXEL_FOREGROUND_SHIFT = 10;
    private static final int PIXEL_BACKGROUND_SHIFT = 34;

    private Cell() {}

    public static boolean isPrintableAscii(int character) {
        return character >= ' ' && character <= '~';
    }

    /** A narrow, undisputed code point in a style, which may be a pixel's only if the code point is ASCII. */
    public static long of(int codePoint, long style) {
        return style | (codePoint - ' ');
    }

    /** The style that has these {@link StyleBits} on any display, or {@link #NO_FIT} if it is rare. */
    public static long commonStyle(long bits) {
        int foreground = StyleBits.foreground(bits);
        int background = StyleBits.background(bits);
        if (Colors.isRgb(foreground & background) && StyleBits.isColorsAlone(bits)) {
            return pixel(foreground & RGB_MASK, background & RGB_MASK);
        }
        boolean fits =
                !Colors.isRgb(foreground | background) || foreground == Colors.DEFAULT || background == Colors.DEFAULT;
        if (!fits || !StyleBits.isColorsAlone(StyleBits.withoutAttributes(bits))) {
            return NO_FIT;
        }
        long colors = Colors.isRgb(background) ? BEHIND | background : background << PALETTE_BITS | foreground;
        return colors << COLOR_SHIFT | (long) StyleBits.attributes(bits) << ATTRIBUTE_SHIFT;
    }

    /** The {@link StyleBits} of a cell that is not rare. */
    static long commonStyleBits(long cell) {
        if (isPixel(cell)) {
            return StyleBits.of(0, Colors.ofRgb(pixelForeground(cell)), Colors.ofRgb(pixelBackground(cell)));
        }
        int colors = (int) (cell >>> COLOR_SHIFT) & (2 * BEHIND - 1);
        if (!Colors.isRgb(colors)) {
            return StyleBits.of(attributes(cell), colors & ((1 << PALETTE_BITS) - 1), colors >>> PALETTE_BITS);
        }
        return colors < BEHIND
                ? StyleBits.of(attributes(cell), colors, Colors.DEFAULT)
                : StyleBits.of(attributes(cell), Colors.DEFAULT, colors - BEHIND);
    }

    static long rareStyle(int number, int attributes) {
        return RARE | (long) number << COLOR_SHIFT | (long) attributes << ATTRIBUTE_SHIFT;
    }

    static long linked(long rare) {
        return rare | LINKED;
    }

    public static boolean isLinked(long cell) {
        return (cell & LINKED) == LINKED;
    }

    static boolean isRare(long cell) {
        return (cell & RARE) != 0;
    }

    static int styleNumber(long rare) {
        return (int) (rare >>> COLOR_SHIFT & CODE_MASK);
    }

    /** Those of any cell but a pixel. */
    static int attributes(long cell) {
        return (int) cell >>> ATTRIBUTE_SHIFT;
    }

    /** A space in two colours, each {@code 0xrrggbb}. */
    public static long pixel(int foreground, int background) {
        return PIXEL | (long) background << PIXEL_BACKGROUND_SHIFT | (long) foreground << PIXEL_FOREGROUND_SHIFT;
    }

    public static boolean isPixel(long cell) {
        return cell < 0;
    }

    /** Whether a cell is a pixel beyond ASCII, such as those that pictures are made of. */
    public static boolean isGraphicPixel(long cell) {
        return isPixel(cell) && pixelGlyph(cell) > ASCII_MASK;
    }

    public static int pixelForeground(long pixel) {
        return (int) (pixel >>> PIXEL_FOREGROUND_SHIFT) & RGB_MASK;
    }

    public static int pixelBackground(long pixel) {
        return (int) (pixel >>> PIXEL_BACKGROUND_SHIFT) & RGB_MASK;
    }

    /** Which of the {@link #PIXEL_GLYPHS} a pixel has. */
    public static int pixelGlyph(long pixel) {
        return (int) pixel & (PIXEL_GLYPHS - 1);
    }

    /** The bits that a glyph has in a pixel, or {@link #NO_FIT}. */
    public static long asPixelGlyph(long glyph) {
        for (int page = 0; page < PIXEL_PAGES.length; page++) {
            long place = glyph + ' ' - PIXEL_PAGES[page];
            if (place >= 0 && place < PAGE_SIZE) {
                return (long) page * PAGE_SIZE + place;
            }
        }
        return NO_FIT;
    }

    /** A glyph in whichever of two forms of one style it must have. */
    static long pixelOrRare(long glyph, long pixel, long rare) {
        if (glyph + ' ' >= PIXEL_PAGES[1] && glyph + ' ' < PIXEL_PAGES[PIXEL_PAGES.length - 1] + PAGE_SIZE) {
            long pixelGlyph = asPixelGlyph(glyph);
            return pixelGlyph == NO_FIT ? glyph | rare : pixelGlyph | pixel;
        }
        // Without a branch, as the spaces between the words of another script come unpredictably.
        long onFirstPage = (glyph - PAGE_SIZE) >> (Long.SIZE - 1);
        return glyph | (pixel & onFirstPage) | (rare & ~onFirstPage);
    }

    public static int codePointOfPixelGlyph(int pixelGlyph) {
        return PIXEL_PAGES[pixelGlyph / PAGE_SIZE] + pixelGlyph % PAGE_SIZE;
    }

    public static int codePoint(long cell) {
        return isPixel(cell) ? codePointOfPixelGlyph(pixelGlyph(cell)) : code(cell) + ' ';
    }

    static int code(long cell) {
        return (int) (cell & CODE_MASK);
    }

    public static long glyph(long cell) {
        return isPixel(cell) ? of(codePoint(cell), BLANK) : cell & GLYPH_MASK;
    }

    /**
     * The bits of a cell's style, to compare or to hand to a pen. A cell that is to be stored comes from {@link
     * CellTables#space} instead, as a space in the colours of a rare cell may be a pixel.
     */
    public static long style(long cell) {
        return cell & ~inItsForm(cell, GLYPH_MASK);
    }

    /** The same cell without italics, for a pen. */
    public static long upright(long cell) {
        return isPixel(cell) ? cell : cell & ~((long) ITALIC << ATTRIBUTE_SHIFT);
    }

    public static boolean isAscii(long cell) {
        return bitsBeyondAscii(cell) == 0;
    }

    public static boolean isAsciiIn(long cell, long style) {
        return (cell & ~ASCII_MASK) == style;
    }

    /** Zero exactly for an ASCII cell. */
    public static long bitsBeyondAscii(long cell) {
        return cell & inItsForm(cell, GLYPH_MASK) & ~ASCII_MASK;
    }

    /** Whether the cell holds one code point of undisputed width. */
    public static boolean isCodePoint(long cell) {
        return (cell & (DISPUTED | CLUSTER)) == 0;
    }

    /** The character of an ASCII cell. */
    public static byte asciiByte(long cell) {
        return (byte) (cell + ' ');
    }

    /** Whether the cell shows nothing but its background colour, as an erased one does, and has no link. */
    public static boolean isEmpty(long cell) {
        return (cell & inItsForm(cell, GLYPH_MASK | (long) INKED << ATTRIBUTE_SHIFT)) == 0 && !isLinked(cell);
    }

    /** Whether the cell looks like a blank, as a space in a palette's text colour does. Rarer such cells are missed. */
    public static boolean looksBlank(long cell) {
        return (cell & ~UNSEEN_ON_A_SPACE) == 0;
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
        return (int) (((cell & TAIL) - 1) >> (Long.SIZE - 1));
    }

    public static boolean isCluster(long cell) {
        return (cell & CLUSTER) != 0;
    }

    /** Whether the cell refers to an entry of the {@link CellTables}. */
    public static boolean isInterned(long cell) {
        return (cell & (CLUSTER | RARE)) != 0;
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

    /** A mask of the glyph and perhaps of attributes, or for a pixel that of its glyph. */
    private static long inItsForm(long cell, long mask) {
        return isPixel(cell) ? PIXEL_GLYPHS - 1 : mask;
    }
}
