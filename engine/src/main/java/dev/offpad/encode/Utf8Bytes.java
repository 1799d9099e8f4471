package dev.offpad.encode;

/**
 * Encodes a code point as UTF-8 without a branch on its length. The 64 code points of a block differ only in the low
 * six bits of their last byte, so the rest is looked up.
 *
 * <p>An <em>encoding</em> has the bytes in its low half, the first lowest, and the last byte's shift in its high half.
 */
final class Utf8Bytes {
    private static final int BLOCK_BITS = 6;
    private static final int WITHIN_BLOCK = (1 << BLOCK_BITS) - 1;
    private static final int CONTINUATION = 0x80;

    /** For the first code point of each block in the first two planes, which hold the emoji. */
    private static final long[] BLOCKS = new long[0x20000 >> BLOCK_BITS];

    static {
        for (int block = 0; block < BLOCKS.length; block++) {
            BLOCKS[block] = encodeSlowly(block << BLOCK_BITS);
        }
    }

    private Utf8Bytes() {}

    static long encode(int codePoint) {
        int block = codePoint >>> BLOCK_BITS;
        if (block >= BLOCKS.length) {
            return encodeSlowly(codePoint);
        }
        return BLOCKS[block] | (long) (codePoint & WITHIN_BLOCK) << lastShift(BLOCKS[block]);
    }

    static int bytes(long encoding) {
        return (int) encoding;
    }

    static int length(long encoding) {
        return (lastShift(encoding) >> 3) + 1;
    }

    private static int lastShift(long encoding) {
        return (int) (encoding >>> Integer.SIZE);
    }

    private static long encodeSlowly(int codePoint) {
        if (codePoint < CONTINUATION) {
            return codePoint;
        }
        int continuations = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        long bytes = 0;
        int rest = codePoint;
        for (int done = 0; done < continuations; done++) {
            bytes = (bytes | CONTINUATION | (rest & WITHIN_BLOCK)) << Byte.SIZE;
            rest >>= BLOCK_BITS;
        }
        int marker = 0xff80 >> continuations & 0xff;
        long lastShift = (long) continuations * Byte.SIZE;
        return lastShift << Integer.SIZE | bytes | marker | rest;
    }
}
