package dev.offpad.cli.tail.view;

/** Tells at a glance that a line is plain text, so that a plain log needs none of the parsers. */
final class Structure {
    private static final int LONGEST_NAME = 80;
    private static final int DATE = "2026-03-14".length();
    private static final int NANOSECONDS = "2026-03-14T03:12:07.123456789".length();

    private Structure() {}

    /** Whether a line starts as JSON, logfmt, or a wrapper of a container's runtime, Compose or kubectl does. */
    static boolean isPossibleIn(String line) {
        if (line.startsWith("{") || line.startsWith("[pod/")) {
            return true;
        }
        if (line.startsWith("T", DATE) && line.startsWith("-", "2026".length())) {
            int end = line.indexOf(' ');
            boolean nineDecimals = end > NANOSECONDS && Character.isDigit(line.charAt(NANOSECONDS - 1));
            return nineDecimals || line.startsWith(" stdout ", end) || line.startsWith(" stderr ", end);
        }
        int end = 0;
        while (end < Math.min(line.length(), LONGEST_NAME) && isOfName(line.charAt(end))) {
            end++;
        }
        int next = end;
        while (next < LONGEST_NAME && line.startsWith(" ", next)) {
            next++;
        }
        return end > 0 && (line.startsWith("=", end) || (next > end && line.startsWith("|", next)));
    }

    private static boolean isOfName(char c) {
        return Character.isLetterOrDigit(c) || "_.-@/".indexOf(c) >= 0;
    }
}
