package dev.offpad.text;

import java.nio.charset.StandardCharsets;

/**
 * The properties of every code point, in two stages. Unicode is cut into blocks, of which few differ; a block holds one
 * digit for each code point, and that digit picks one of the few distinct values.
 *
 * <p>The data are string constants, because a class's constants load far faster than a resource does.
 */
final class UnicodeTable {
    static final int BLOCK_SHIFT = 7;
    static final int BLOCK_SIZE = 1 << BLOCK_SHIFT;

    /** Digits are the ASCII characters from here up, which need no escapes until the backslash. */
    static final char FIRST_DIGIT = '#';

    /** The base of the two-digit block numbers. */
    static final int RADIX = '\\' - FIRST_DIGIT;

    private static final char[] BLOCK_STARTS = blockStarts();
    private static final byte[] BLOCKS = UnicodeData.BLOCKS.getBytes(StandardCharsets.ISO_8859_1);
    private static final int[] VALUES = values();

    private UnicodeTable() {}

    static int lookUp(int codePoint) {
        return VALUES[BLOCKS[BLOCK_STARTS[codePoint >>> BLOCK_SHIFT] + (codePoint & (BLOCK_SIZE - 1))] & 0xFF];
    }

    private static char[] blockStarts() {
        char[] starts = new char[(Character.MAX_CODE_POINT + 1) / BLOCK_SIZE];
        byte[] runs = UnicodeData.BLOCK_RUNS.getBytes(StandardCharsets.ISO_8859_1);
        int next = 0;
        for (int i = 0; i < runs.length; i += 4) {
            char start = (char) (number(runs, i) * BLOCK_SIZE);
            for (int count = number(runs, i + 2); count > 0; count--) {
                starts[next++] = start;
            }
        }
        return starts;
    }

    private static int number(byte[] digits, int index) {
        return (digits[index] - FIRST_DIGIT) * RADIX + digits[index + 1] - FIRST_DIGIT;
    }

    /** Indexed by any byte, so that a look-up needs neither a subtraction nor a bounds check. */
    private static int[] values() {
        int[] values = new int[256];
        for (int i = 0; i < UnicodeData.VALUES.length(); i += 10) {
            values[UnicodeData.VALUES.charAt(i)] = Integer.parseInt(UnicodeData.VALUES, i + 2, i + 9, 16);
        }
        return values;
    }
}
