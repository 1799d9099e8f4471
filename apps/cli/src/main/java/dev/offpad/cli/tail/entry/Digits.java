package dev.offpad.cli.tail.entry;

/** Reads ASCII digits in the middle of a text. */
final class Digits {
    private Digits() {}

    /** The number that exactly so many digits at an index make, or -1. */
    static int at(String text, int index, int count) {
        int value = 0;
        for (int i = index; i < index + count; i++) {
            if (!isAt(text, i)) {
                return -1;
            }
            value = 10 * value + text.charAt(i) - '0';
        }
        return value;
    }

    static boolean isAt(String text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    /** Where the run of digits that starts at an index ends. */
    static int end(String text, int index) {
        int end = index;
        while (isAt(text, end)) {
            end++;
        }
        return end;
    }

    /** The digits of a range, taken as a fraction, in billionths. */
    static int billionths(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < from + 9; i++) {
            value = 10 * value + (i < to ? text.charAt(i) - '0' : 0);
        }
        return value;
    }
}
