package dev.offpad.text;

/**
 * The bits of a code point's properties.
 *
 * <pre>
 *  24      21   20     19  18  17  16  15                     0
 * |  flags   |disputed|advance| width | kind: exactly one bit |
 * </pre>
 *
 * The kinds are the Grapheme_Cluster_Break values of UAX #29, with consonants and pictographs split off from Other.
 */
final class Traits {
    static final int OTHER = 1;
    static final int CONTROL = 1 << 1;
    static final int CARRIAGE_RETURN = 1 << 2;
    static final int LINE_FEED = 1 << 3;
    static final int EXTEND = 1 << 4;
    static final int ZERO_WIDTH_JOINER = 1 << 5;
    static final int SPACING_MARK = 1 << 6;
    static final int REGIONAL_INDICATOR = 1 << 7;
    static final int PREPEND = 1 << 8;
    static final int HANGUL_L = 1 << 9;
    static final int HANGUL_V = 1 << 10;
    static final int HANGUL_T = 1 << 11;
    static final int HANGUL_LV = 1 << 12;
    static final int HANGUL_LVT = 1 << 13;
    static final int CONSONANT = 1 << 14;
    static final int PICTOGRAPH = 1 << 15;
    static final int KINDS = (1 << 16) - 1;

    static final int WIDTH_SHIFT = 16;
    static final int ADVANCE_SHIFT = 18;
    static final int COLUMNS_MASK = 3;

    /** Terminals disagree on the width of any cluster that holds this code point. */
    static final int DISPUTED = 1 << 20;
    /** U+FE0F straight after this code point makes it a wide emoji. */
    static final int EMOJI = 1 << 21;
    /** U+FE0F itself. */
    static final int EMOJI_SELECTOR = 1 << 22;
    /** Indic_Conjunct_Break=Linker. */
    static final int LINKER = 1 << 23;
    /** Indic_Conjunct_Break=Extend. */
    static final int KEEPS_LINK = 1 << 24;

    private Traits() {}
}
