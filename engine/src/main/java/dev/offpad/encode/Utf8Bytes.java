package dev.offpad.encode;

/** Encodes a code point as UTF-8 without a branch. */
final class Utf8Bytes {
    /** The marker bits of each length's bytes, the first byte highest. */
    private static final int[] MARKERS = {0, 0, 0xc080, 0xe08080, 0xf0808080};

    private Utf8Bytes() {}

    static int length(int codePoint) {
        return 1 + ((0x7f - codePoint) >>> 31) + ((0x7ff - codePoint) >>> 31) + ((0xffff - codePoint) >>> 31);
    }

    /** The bytes of a code point of that {@link #length}, the first lowest. */
    static int pack(int codePoint, int length) {
        int sixes = (codePoint & 0x3f)
                | (codePoint << 2 & 0x3f00)
                | (codePoint << 4 & 0x3f0000)
                | (codePoint << 6 & 0x7000000);
        int ascii = (codePoint - 0x80) >> 31;
        int bytes = (codePoint & ascii) | (sixes & ~ascii) | MARKERS[length];
        return Integer.reverseBytes(bytes << (Integer.SIZE - Byte.SIZE * length));
    }
}
