package dev.offpad.text;

import com.ibm.icu.lang.UCharacter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the source of {@link UnicodeData}, in the form that {@link UnicodeTable} reads. */
final class UnicodeDataGenerator {
    private static final int MAX_RUN = UnicodeTable.RADIX * UnicodeTable.RADIX - 1;
    private static final String INDENT = " ".repeat(12);

    private final Map<Integer, Character> digits = new LinkedHashMap<>();
    private final Map<String, Integer> blocks = new LinkedHashMap<>();

    String source() {
        String runs = blockRuns();
        if (blocks.size() * UnicodeTable.BLOCK_SIZE > Character.MAX_VALUE) {
            throw new IllegalStateException(blocks.size() + " blocks do not fit in one string constant");
        }
        StringBuilder values = new StringBuilder();
        digits.forEach((value, digit) -> values.append("%c=%07x;".formatted(digit, value)));
        return """
                package dev.offpad.text;

                /**
                 * Unicode %d.%d, generated from ICU by UnicodeDataGenerator. Do not edit: to renew it, run
                 * {@code mvn test -pl engine -am -Doffpad.regenerate}. The data are under the Unicode License v3.
                 */
                final class UnicodeData {
                    /** Each digit of the blocks, and the properties that it stands for. */
                    static final String VALUES = %s;

                    /** From U+0000 up, in two digits each: a block's number, and how many times it comes in a row. */
                    static final String BLOCK_RUNS = %s;

                    /** The distinct blocks, with a digit for each code point. */
                    static final String BLOCKS = %s;

                    private UnicodeData() {}
                }
                """.formatted(
                        UCharacter.getUnicodeVersion().getMajor(),
                        UCharacter.getUnicodeVersion().getMinor(),
                        textBlock(values.toString(), 100),
                        textBlock(runs, 100),
                        textBlock(String.join("", blocks.keySet()), 100));
    }

    private String blockRuns() {
        StringBuilder runs = new StringBuilder();
        int current = blockAt(0);
        int count = 0;
        for (int start = 0; start <= Character.MAX_CODE_POINT; start += UnicodeTable.BLOCK_SIZE) {
            int block = blockAt(start);
            if (block != current || count == MAX_RUN) {
                runs.append(number(current)).append(number(count));
                current = block;
                count = 0;
            }
            count++;
        }
        return runs.append(number(current)).append(number(count)).toString();
    }

    private int blockAt(int start) {
        StringBuilder block = new StringBuilder();
        for (int codePoint = start; codePoint < start + UnicodeTable.BLOCK_SIZE; codePoint++) {
            block.append(digits.computeIfAbsent(IcuProperties.of(codePoint), unused -> nextDigit()));
        }
        return blocks.computeIfAbsent(block.toString(), unused -> blocks.size());
    }

    private char nextDigit() {
        int digit = UnicodeTable.FIRST_DIGIT + digits.size();
        if (digit >= '~') {
            throw new IllegalStateException("more distinct properties than printable digits");
        }
        return (char) (digit >= '\\' ? digit + 1 : digit);
    }

    private static String number(int value) {
        return Character.toString(UnicodeTable.FIRST_DIGIT + value / UnicodeTable.RADIX)
                + Character.toString(UnicodeTable.FIRST_DIGIT + value % UnicodeTable.RADIX);
    }

    private static String textBlock(String text, int lineLength) {
        StringBuilder block = new StringBuilder("\"\"\"\n");
        for (int start = 0; start < text.length(); start += lineLength) {
            block.append(INDENT).append(text, start, Math.min(text.length(), start + lineLength));
            block.append("\\\n");
        }
        return block.append(INDENT).append("\"\"\"").toString();
    }
}
