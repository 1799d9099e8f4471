package dev.offpad.testing;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;

/** Widths and cluster boundaries, straight from ICU. */
final class Widths {
    private static final int EMOJI_SELECTOR = 0xFE0F;
    private static final UnicodeSet WIDE = new UnicodeSet("[[:ea=W:][:ea=F:]]").freeze();
    private static final UnicodeSet ZERO =
            new UnicodeSet("[[:Mn:][:Me:][:Cf:][:hst=V:][:hst=T:][[:Cn:]&[:DI:]]-[:GCB=Prepend:]-[\\u00AD]]").freeze();
    private static final UnicodeSet NO_TEXT = new UnicodeSet("[[:Cc:][:Cs:][:Bidi_Control:][:Zl:][:Zp:]]").freeze();

    private final BreakIterator boundaries = BreakIterator.getCharacterInstance(ULocale.ROOT);

    static boolean isText(int codePoint) {
        return !NO_TEXT.contains(codePoint);
    }

    /** As {@code wcwidth} has it. */
    static int ofCodePoint(int codePoint) {
        if (ZERO.contains(codePoint)) {
            return 0;
        }
        return WIDE.contains(codePoint) ? 2 : 1;
    }

    static int ofCluster(String cluster) {
        int width = 0;
        int previous = ' ';
        for (int codePoint : cluster.codePoints().toArray()) {
            boolean isEmoji = UCharacter.hasBinaryProperty(codePoint, UProperty.EMOJI_PRESENTATION)
                    || (codePoint == EMOJI_SELECTOR && UCharacter.hasBinaryProperty(previous, UProperty.EMOJI));
            width += isEmoji ? 2 : ofCodePoint(codePoint);
            previous = codePoint;
        }
        return Math.min(2, width);
    }

    boolean joins(String cluster, int codePoint) {
        if (codePoint < 0x80 && cluster.length() == 1 && cluster.charAt(0) < 0x80) {
            return false;
        }
        boundaries.setText(cluster + Character.toString(codePoint));
        return boundaries.next() > cluster.length();
    }
}
