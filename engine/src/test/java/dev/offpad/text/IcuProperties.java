package dev.offpad.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.GraphemeClusterBreak;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;

/** Derives a code point's {@link Traits} from ICU. Every choice about widths is made here. */
final class IcuProperties {
    private static final UnicodeSet CONSONANTS = set("[:InCB=Consonant:]");
    private static final UnicodeSet LINKERS = set("[:InCB=Linker:]");
    private static final UnicodeSet KEEP_LINK = set("[:InCB=Extend:]");
    private static final UnicodeSet PICTOGRAPHS = set("[:Extended_Pictographic:]");
    private static final UnicodeSet EMOJI = set("[:Emoji:]");

    /** Marks, format characters but the visible ones, and the jamo that merge into the consonant before them. */
    private static final UnicodeSet ZERO_WIDTH = set("""
            [[:Mn:][:Me:][:Cf:][:hst=V:][:hst=T:][[:Cn:]&[:Default_Ignorable_Code_Point:]]
             -[:Prepended_Concatenation_Mark:]-[:GCB=Prepend:]-[\\u00AD]]""");

    private static final UnicodeSet WIDE = set("[[:ea=W:][:ea=F:][:Emoji_Presentation:]]");

    /** Terminals' width tables lag: most know Unicode 9, and many still list the marks of Unicode 5. */
    private static final UnicodeSet TOO_NEW = set("[[:^Age=9.0:][:Cn:][[[:Mn:][:Me:]]-[:Age=5.0:]]]");

    /** Narrow by the standard or by an earlier version of it, and wide in some terminals; or wide, yet a mark. */
    private static final UnicodeSet WIDE_TO_SOME = set("""
            [\\u2630-\\u2637 \\u268A-\\u268F \\u2E3A \\u2E3B \\u3248-\\u324F \\u4DC0-\\u4DFF
             \\U0001D300-\\U0001D356 \\U0001D360-\\U0001D376 \\U0001F93B \\U0001F946
             [[:Emoji_Modifier_Base:]-[:Emoji_Presentation:]] [[:ea=W:]&[:M:]] [:Cn:]]""");

    /** These became marks, or ceased to be, after they were first encoded. */
    private static final UnicodeSet RECLASSIFIED = set("""
            [\\u06DE \\u1885 \\u1886 \\u19B0-\\u19C0 \\u19C8 \\u19C9 \\u1A1B \\u1CF2 \\u1CF3 \\uA802]""");

    private static final UnicodeSet DISPUTED = set("""
                    [[:Cc:][:Cf:][:Cs:][:Mc:][:Default_Ignorable_Code_Point:][:Emoji_Modifier:][:Regional_Indicator:]
                     [:GCB=Control:][:GCB=Prepend:][:GCB=SpacingMark:][:GCB=L:][:GCB=V:][:GCB=T:]
                     [[:GCB=Extend:]-[:Mn:]-[:Me:]]]""")
            .cloneAsThawed()
            .addAll(TOO_NEW)
            .addAll(WIDE_TO_SOME)
            .addAll(RECLASSIFIED)
            .freeze();

    private IcuProperties() {}

    static int of(int codePoint) {
        return kind(codePoint)
                | width(codePoint) << Traits.WIDTH_SHIFT
                | advance(codePoint) << Traits.ADVANCE_SHIFT
                | (DISPUTED.contains(codePoint) ? Traits.DISPUTED : 0)
                | (EMOJI.contains(codePoint) ? Traits.EMOJI : 0)
                | (codePoint == 0xFE0F ? Traits.EMOJI_SELECTOR : 0)
                | (LINKERS.contains(codePoint) ? Traits.LINKER : 0)
                | (KEEP_LINK.contains(codePoint) ? Traits.KEEPS_LINK : 0);
    }

    private static int width(int codePoint) {
        if (ZERO_WIDTH.contains(codePoint)) {
            return 0;
        }
        return WIDE.contains(codePoint) ? 2 : 1;
    }

    private static int advance(int codePoint) {
        if (!DISPUTED.contains(codePoint)) {
            return width(codePoint);
        }
        boolean mayBeWide = WIDE_TO_SOME.contains(codePoint) || PICTOGRAPHS.contains(codePoint);
        return mayBeWide ? 2 : Math.max(1, width(codePoint));
    }

    private static int kind(int codePoint) {
        return switch (UCharacter.getIntPropertyValue(codePoint, UProperty.GRAPHEME_CLUSTER_BREAK)) {
            case GraphemeClusterBreak.CONTROL -> Traits.CONTROL;
            case GraphemeClusterBreak.CR -> Traits.CARRIAGE_RETURN;
            case GraphemeClusterBreak.LF -> Traits.LINE_FEED;
            case GraphemeClusterBreak.EXTEND -> Traits.EXTEND;
            case GraphemeClusterBreak.ZWJ -> Traits.ZERO_WIDTH_JOINER;
            case GraphemeClusterBreak.SPACING_MARK -> Traits.SPACING_MARK;
            case GraphemeClusterBreak.REGIONAL_INDICATOR -> Traits.REGIONAL_INDICATOR;
            case GraphemeClusterBreak.PREPEND -> Traits.PREPEND;
            case GraphemeClusterBreak.L -> Traits.HANGUL_L;
            case GraphemeClusterBreak.V -> Traits.HANGUL_V;
            case GraphemeClusterBreak.T -> Traits.HANGUL_T;
            case GraphemeClusterBreak.LV -> Traits.HANGUL_LV;
            case GraphemeClusterBreak.LVT -> Traits.HANGUL_LVT;
            case GraphemeClusterBreak.OTHER -> kindOfOther(codePoint);
            default -> throw new IllegalStateException("a new kind of break at U+%04X".formatted(codePoint));
        };
    }

    private static int kindOfOther(int codePoint) {
        if (CONSONANTS.contains(codePoint)) {
            return Traits.CONSONANT;
        }
        return PICTOGRAPHS.contains(codePoint) ? Traits.PICTOGRAPH : Traits.OTHER;
    }

    private static UnicodeSet set(String pattern) {
        return new UnicodeSet(pattern).freeze();
    }
}
