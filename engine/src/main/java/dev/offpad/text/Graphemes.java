package dev.offpad.text;

/**
 * Splits text into grapheme clusters (UAX #29) and measures them, one code point at a time and without garbage.
 *
 * <p>The cluster so far is described by a state. Its low bits are the set of {@linkplain Traits kinds} that may come
 * next without a boundary, so that the usual question, whether a code point joins, is a single AND. Its width and its
 * disputed and emoji bits lie where they do in a code point's properties. The state 0 stands for no cluster: nothing
 * joins it.
 *
 * <p>A cluster is as wide as its code points together, as it is in most terminals, except that an emoji takes two
 * columns whatever it is made of. A cell holds two columns at most, and the rest {@link #spills} into the next.
 */
public final class Graphemes {
    /** The most code points that a cluster keeps. */
    public static final int MAX_LENGTH = 32;

    private static final int REPLACEMENT = 0xFFFD;
    private static final int MAX_WIDTH = 2;
    private static final int TAB_SIZE = 8;

    private static final int MARKS = Traits.EXTEND | Traits.ZERO_WIDTH_JOINER | Traits.SPACING_MARK;
    private static final int CONTROLS = Traits.CONTROL | Traits.CARRIAGE_RETURN | Traits.LINE_FEED;
    private static final int AFTER_HANGUL_L = Traits.HANGUL_L | Traits.HANGUL_V | Traits.HANGUL_LV | Traits.HANGUL_LVT;

    // What the rules that look further back than one code point have to remember.
    private static final int IN_CONJUNCT = 1 << 25;
    private static final int IN_PICTOGRAPH = 1 << 26;
    private static final int HALF_A_FLAG = 1 << 27;

    private Graphemes() {}

    /** The columns from this one to the next tab stop. */
    public static int tabWidth(long col) {
        return TAB_SIZE - (int) (col % TAB_SIZE);
    }

    /** Looks up a code point from 0 to U+10FFFF, for the other methods. */
    public static int properties(int codePoint) {
        return UnicodeTable.lookUp(codePoint);
    }

    /** The state of a cluster that starts with this code point. */
    public static int begin(int properties) {
        return extend(0, properties);
    }

    /** Whether this code point continues the cluster, rather than starting the next. */
    public static boolean joins(int state, int properties) {
        return (state & properties & Traits.KINDS) != 0;
    }

    /** Whether a code point that {@link #joins} needs a cell of its own, where the state then begins anew. */
    public static boolean spills(int state, int properties) {
        return width(state) + width(properties) > MAX_WIDTH && !mergesIntoEmoji(state, properties);
    }

    /** The state of the code points in one cell. */
    public static int stateOf(int[] codePoints, int length) {
        int state = 0;
        for (int index = 0; index < length; index++) {
            state = extend(state, properties(codePoints[index]));
        }
        return state;
    }

    /** The state after a code point that {@link #joins}. */
    public static int extend(int state, int properties) {
        int before = width(state);
        int added = width(properties);
        boolean selectsEmoji = (properties & Traits.EMOJI_SELECTOR) != 0 && (state & Traits.EMOJI) != 0;
        int width = selectsEmoji ? MAX_WIDTH : Math.min(MAX_WIDTH, before + added);
        // A letter that follows a linker would spill out of a full cell, where some terminals keep it.
        boolean mayGrow = added > 0 || (before == MAX_WIDTH && (properties & Traits.LINKER) != 0);
        int disputed = before > 0 && mayGrow ? Traits.DISPUTED : (state | properties) & Traits.DISPUTED;
        return followers(state, properties)
                | conjunct(state, properties)
                | width << Traits.WIDTH_SHIFT
                | disputed
                | (properties & Traits.EMOJI);
    }

    /** The cluster's columns: 1 or 2, or 0 while it holds only zero-width code points. It never shrinks. */
    public static int width(int state) {
        return state >>> Traits.WIDTH_SHIFT & Traits.COLUMNS_MASK;
    }

    /** Whether a terminal may move its cursor by another amount than {@link #width}. */
    public static boolean isDisputed(int state) {
        return (state & Traits.DISPUTED) != 0;
    }

    /** The most columns, 0 to 2, that a terminal which knows nothing of clusters may give this code point. */
    public static int advance(int properties) {
        return properties >>> Traits.ADVANCE_SHIFT & Traits.COLUMNS_MASK;
    }

    /**
     * The code point itself, or U+FFFD if it is none, or could act on a terminal: a C1 control, a bidi control, or a
     * line or paragraph separator. ASCII, with its controls, is left to the caller.
     */
    public static int printable(int codePoint) {
        if (codePoint < 0x200E) {
            boolean isC1 = codePoint >= 0x80 && codePoint < 0xA0;
            return codePoint < 0 || isC1 || codePoint == 0x061C ? REPLACEMENT : codePoint;
        }
        if (codePoint <= 0x2069) {
            boolean acts = codePoint <= 0x200F || (codePoint >= 0x2028 && codePoint <= 0x202E) || codePoint >= 0x2066;
            return acts ? REPLACEMENT : codePoint;
        }
        boolean isSurrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        return isSurrogate || codePoint > Character.MAX_CODE_POINT ? REPLACEMENT : codePoint;
    }

    /** A skin tone, the second half of a flag, or a pictograph after a joiner. */
    private static boolean mergesIntoEmoji(int state, int properties) {
        boolean afterPrepend = (state & Traits.OTHER) != 0;
        boolean skinTone = (state & IN_PICTOGRAPH) != 0 && (properties & Traits.EMOJI) != 0;
        return !afterPrepend && (skinTone || (properties & (Traits.PICTOGRAPH | Traits.REGIONAL_INDICATOR)) != 0);
    }

    /** Rules GB3 to GB13, but for GB9c. */
    private static int followers(int state, int properties) {
        int kind = properties & Traits.KINDS;
        if (kind == Traits.OTHER) {
            return MARKS;
        }
        return switch (kind) {
            case Traits.CARRIAGE_RETURN -> Traits.LINE_FEED;
            case Traits.CONTROL, Traits.LINE_FEED -> 0;
            case Traits.HANGUL_L -> MARKS | AFTER_HANGUL_L;
            case Traits.HANGUL_LV, Traits.HANGUL_V -> MARKS | Traits.HANGUL_V | Traits.HANGUL_T;
            case Traits.HANGUL_LVT, Traits.HANGUL_T -> MARKS | Traits.HANGUL_T;
            case Traits.PREPEND -> Traits.KINDS & ~CONTROLS;
            case Traits.PICTOGRAPH -> MARKS | IN_PICTOGRAPH;
            case Traits.EXTEND -> MARKS | (state & IN_PICTOGRAPH);
            case Traits.ZERO_WIDTH_JOINER -> (state & IN_PICTOGRAPH) != 0 ? MARKS | Traits.PICTOGRAPH : MARKS;
            case Traits.REGIONAL_INDICATOR ->
                (state & HALF_A_FLAG) != 0 ? MARKS : MARKS | Traits.REGIONAL_INDICATOR | HALF_A_FLAG;
            default -> MARKS;
        };
    }

    /** Rule GB9c: a consonant joins a linker, with any number of marks between them. */
    private static int conjunct(int state, int properties) {
        boolean staysLinked = (state & IN_CONJUNCT) != 0 && (properties & Traits.KEEPS_LINK) != 0;
        return staysLinked || (properties & Traits.LINKER) != 0 ? IN_CONJUNCT | Traits.CONSONANT : 0;
    }
}
