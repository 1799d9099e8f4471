package dev.offpad.cli.tail.text;

/** Recognises the timestamps that logs use. In a shape, 9 is a digit, A a capital and a a small letter. */
final class Timestamps {
    private static final String[] DATES = {
        "9999-99-99T",
        "9999-99-99 ",
        "9999/99/99 ",
        "99/99/9999 ",
        "99.99.9999 ",
        "99/99/99 ",
        "99-99 ",
        "99/Aaa/9999:",
        "99-Aaa-9999 ",
        "99 Aaa 9999 ",
        "Aaa Aaa 99 ",
        "Aaa Aaa  9 ",
        "Aaa 99 ",
        "Aaa  9 ",
        ""
    };
    private static final String TIME = "99:99:99";
    private static final String[] ENDINGS = {"Z", "+99:99", "-99:99", "+9999", "-9999", " +9999", " -9999", " UTC"};
    private static final String YEAR = " 9999";

    private Timestamps() {}

    /** The end of the timestamp that starts at an index, or that index if none does. */
    static int end(String text, int start) {
        for (String date : DATES) {
            int time = start + date.length();
            if (fits(text, start, date) && fits(text, time, TIME)) {
                int end = afterFraction(text, time + TIME.length());
                return date.startsWith("Aaa Aaa") && fits(text, end, YEAR) ? end + YEAR.length() : afterZone(text, end);
            }
        }
        return start;
    }

    private static int afterFraction(String text, int index) {
        int end = index;
        if (fits(text, end, ".9") || fits(text, end, ",9")) {
            do {
                end++;
            } while (fits(text, end, "9"));
        }
        return end;
    }

    private static int afterZone(String text, int index) {
        for (String ending : ENDINGS) {
            if (fits(text, index, ending)) {
                return index + ending.length();
            }
        }
        return index;
    }

    private static boolean fits(String text, int start, String shape) {
        if (start + shape.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < shape.length(); i++) {
            char c = text.charAt(start + i);
            boolean fits = switch (shape.charAt(i)) {
                case '9' -> c >= '0' && c <= '9';
                case 'A' -> c >= 'A' && c <= 'Z';
                case 'a' -> c >= 'a' && c <= 'z';
                default -> c == shape.charAt(i);
            };
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
