package dev.offpad.cli.tail.text;

import java.util.List;
import java.util.Locale;

/** Numbers and sizes as people write them. Sizes count in powers of 1024. */
public final class Quantities {
    private static final String PREFIXES = "KMGT";

    private Quantities() {}

    /** {@code 1,234,567}. */
    public static String count(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** Reads {@code 4096}, {@code 500M}, {@code 2gb} or {@code 2GiB}; returns -1 for anything else. */
    public static long parseSize(String text) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        String unit = text.substring(digits).strip().toUpperCase(Locale.ROOT);
        int power = unit.isEmpty() ? 0 : PREFIXES.indexOf(unit.charAt(0)) + 1;
        if (!List.of("", "B", "IB").contains(power == 0 ? unit : unit.substring(1))) {
            return -1;
        }
        try {
            return Math.multiplyExact(Long.parseLong(text.substring(0, digits)), 1L << (10 * power));
        } catch (NumberFormatException | ArithmeticException e) {
            return -1;
        }
    }

    /** {@code 512 B} or {@code 47.7 MiB}. */
    public static String size(long bytes) {
        int power = Math.min(PREFIXES.length(), (63 - Long.numberOfLeadingZeros(bytes | 1)) / 10);
        if (power == 0) {
            return bytes + " B";
        }
        long tenths = Math.round(bytes * 10.0 / (1L << (10 * power)));
        String fraction = tenths % 10 == 0 ? "" : "." + tenths % 10;
        return tenths / 10 + fraction + " " + PREFIXES.charAt(power - 1) + "iB";
    }
}
