package dev.offpad.draw;

/** Decodes UTF-8 without garbage. Each longest invalid prefix of a sequence becomes one U+FFFD, as Unicode advises. */
public final class Utf8 {
    private static final int REPLACEMENT = 0xfffd;
    private static final int LENGTH_SHIFT = 24;

    private Utf8() {}

    /** The character at {@code start}, for {@link #codePoint} and {@link #length} to take apart. */
    public static int decode(byte[] bytes, int start, int end) {
        int lead = bytes[start] & 0xff;
        if (lead < 0xc2 || lead > 0xf4) {
            return decoded(lead < 0x80 ? lead : REPLACEMENT, 1);
        }
        int length = lengthOf(lead);
        int codePoint = lead & (0x7f >> length);
        // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
        int lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
        int highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
        for (int taken = 1; taken < length; taken++) {
            int next = taken < end - start ? bytes[start + taken] & 0xff : 0;
            if (next < lowest || next > highest) {
                return decoded(REPLACEMENT, taken);
            }
            codePoint = codePoint << 6 | (next & 0x3f);
            lowest = 0x80;
            highest = 0xbf;
        }
        return decoded(codePoint, length);
    }

    /** Where the last character starts if more bytes could still complete it, and otherwise {@code end}. */
    static int endOfWholeCharacters(byte[] bytes, int start, int end) {
        for (int last = end - 1; last >= Math.max(start, end - 3) && bytes[last] < 0; last--) {
            int lead = bytes[last] & 0xff;
            if (lead >= 0xc2 && lead <= 0xf4) {
                return end - last < lengthOf(lead) && length(decode(bytes, last, end)) == end - last ? last : end;
            }
        }
        return end;
    }

    public static int codePoint(int decoded) {
        return decoded & ((1 << LENGTH_SHIFT) - 1);
    }

    public static int length(int decoded) {
        return decoded >>> LENGTH_SHIFT;
    }

    private static int lengthOf(int lead) {
        return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    }

    private static int decoded(int codePoint, int length) {
        return length << LENGTH_SHIFT | codePoint;
    }
}
