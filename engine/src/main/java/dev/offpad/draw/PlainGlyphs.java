package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.text.Graphemes;

/**
 * Knows the characters that can be set without a look at their neighbours: those of undisputed width that never join
 * another such character. Most text of most scripts is made of them, and so are box drawing and blocks.
 */
final class PlainGlyphs {
    /** A bit that no plain glyph has, so that a marked space is not zero. */
    static final long MARK = 1 << 23;

    /** The first two planes, which hold the emoji. */
    private static final int PLANES_BITS = 17;

    private static final byte NOT_YET_KNOWN = 0;
    private static final byte NOT_PLAIN = -1;

    /** Filled in as characters are met. Threads that race on it write the same values. */
    private static final byte[] WIDTHS = new byte[1 << PLANES_BITS];

    /**
     * The same as marked glyphs, so that one load checks a character and converts it. The alphabets, box drawing,
     * blocks and braille come before U+3000. Only an entry's low half is ever set, so a race cannot tear it.
     */
    private static final long[] NARROW_GLYPHS = new long[0x3000];

    /** Those of them that a pixel can have, as it has them. */
    private static final long[] PIXEL_GLYPHS = new long[NARROW_GLYPHS.length];

    /** One of each kind that the rules for clusters tell apart. */
    private static final int EVERY_KIND = Graphemes.properties('a')
            | Graphemes.properties('❤')
            | Graphemes.properties('क')
            | Graphemes.properties('가')
            | Graphemes.properties('한');

    static {
        for (int ascii = ' '; ascii <= '~'; ascii++) {
            learn(ascii, (byte) 1);
        }
    }

    private PlainGlyphs() {}

    /** 1 or 2 for a plain character, and negative for anything else. */
    static int width(int codePoint) {
        if (codePoint >>> PLANES_BITS != 0) {
            return NOT_PLAIN;
        }
        if (WIDTHS[codePoint] == NOT_YET_KNOWN) {
            learn(codePoint, classify(codePoint));
        }
        return WIDTHS[codePoint];
    }

    /** The same if {@link #width} has been asked already, and otherwise 0. */
    static int knownWidth(char character) {
        return WIDTHS[character];
    }

    /** The table for {@link #markedGlyph} whose glyphs an XOR puts in this style. */
    static long[] narrowGlyphsFor(long style) {
        return Cell.isPixel(style) ? PIXEL_GLYPHS : NARROW_GLYPHS;
    }

    /** The glyph with {@link #MARK} of a code point that is known to be plain and narrow, and otherwise 0. */
    static long markedGlyph(long[] glyphs, int codePoint) {
        return codePoint >= 0 && codePoint < glyphs.length ? glyphs[codePoint] : 0;
    }

    /** Whether some plain character would extend a cluster in this state, as a heart does after a joiner. */
    static boolean mayJoin(int state) {
        return Graphemes.joins(state, EVERY_KIND);
    }

    private static void learn(int codePoint, byte width) {
        if (width == 1 && codePoint < NARROW_GLYPHS.length) {
            NARROW_GLYPHS[codePoint] = Cell.of(codePoint, MARK);
            long pixelGlyph = Cell.asPixelGlyph(Cell.of(codePoint, Cell.BLANK));
            PIXEL_GLYPHS[codePoint] = pixelGlyph == Cell.NO_FIT ? 0 : pixelGlyph | MARK;
        }
        WIDTHS[codePoint] = width;
    }

    private static byte classify(int codePoint) {
        if (Character.isISOControl(codePoint) || (codePoint > '~' && Graphemes.printable(codePoint) != codePoint)) {
            return NOT_PLAIN;
        }
        int properties = Graphemes.properties(codePoint);
        int state = Graphemes.begin(properties);
        boolean joins = mayJoin(state)
                || Graphemes.joins(state, properties)
                || Graphemes.joins(Graphemes.begin(Graphemes.properties('a')), properties);
        return joins || Graphemes.isDisputed(state) || Graphemes.width(state) == 0
                ? NOT_PLAIN
                : (byte) Graphemes.width(state);
    }
}
