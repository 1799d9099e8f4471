package dev.offpad.draw;

import dev.offpad.text.Graphemes;

/**
 * Knows the characters that can be set without a look at their neighbours: those of undisputed width that never join
 * another such character. Most text of most scripts is made of them, and so are box drawing and blocks.
 */
final class PlainGlyphs {
    private static final char CONJOINING_CONSONANT = 'क';
    private static final byte NOT_YET_KNOWN = 0;
    private static final byte NOT_PLAIN = -1;

    /** Filled in as characters are met. Threads that race on it write the same values. */
    private static final byte[] WIDTHS = new byte[Character.MAX_VALUE + 1];

    private PlainGlyphs() {}

    /** 1 or 2 for a plain character, and negative for anything else. */
    static int width(int codePoint) {
        if (codePoint >>> Character.SIZE != 0) {
            return NOT_PLAIN;
        }
        if (WIDTHS[codePoint] == NOT_YET_KNOWN) {
            WIDTHS[codePoint] = classify(codePoint);
        }
        return WIDTHS[codePoint];
    }

    private static byte classify(int codePoint) {
        if (Character.isISOControl(codePoint) || (codePoint > '~' && Graphemes.printable(codePoint) != codePoint)) {
            return NOT_PLAIN;
        }
        int properties = Graphemes.properties(codePoint);
        int state = Graphemes.begin(properties);
        int letter = Graphemes.properties('a');
        boolean joins = Graphemes.joins(state, properties)
                || Graphemes.joins(state, letter)
                || Graphemes.joins(state, Graphemes.properties(CONJOINING_CONSONANT))
                || Graphemes.joins(Graphemes.begin(letter), properties);
        return joins || Graphemes.isDisputed(state) || Graphemes.width(state) == 0
                ? NOT_PLAIN
                : (byte) Graphemes.width(state);
    }
}
