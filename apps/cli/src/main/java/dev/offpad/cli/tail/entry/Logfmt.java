package dev.offpad.cli.tail.entry;

import java.util.HexFormat;

/** Reads {@code key=value} and {@code key="some value"}. */
final class Logfmt {
    private Logfmt() {}

    /** Whether a line starts with a pair. */
    static boolean starts(String line) {
        int end = keyEnd(line, 0);
        return end > 0 && line.startsWith("=", end);
    }

    /** Visits the pairs among a line's words. Returns true if there are several, and nothing else. */
    static boolean visit(String line, FieldVisitor visitor) {
        int pairs = 0;
        boolean onlyPairs = true;
        for (int at = 0; at < line.length() && pairs <= Json.MAX_FIELDS; at++) {
            int equals = keyEnd(line, at);
            if (equals == at || !line.startsWith("=", equals)) {
                onlyPairs &= equals == at && line.charAt(at) <= ' ';
                at = equals;
                continue;
            }
            StringBuilder value = new StringBuilder();
            int end =
                    line.startsWith("\"", equals + 1) ? quoted(line, equals + 2, value) : bare(line, equals + 1, value);
            if (end < 0 || !visitor.visit(line.substring(at, equals), value.toString())) {
                return false;
            }
            pairs++;
            at = end - 1;
        }
        return onlyPairs && pairs > 1 && pairs <= Json.MAX_FIELDS;
    }

    private static int keyEnd(String line, int from) {
        int end = from;
        while (end < line.length()
                && (Character.isLetterOrDigit(line.charAt(end)) || "_.-@/".indexOf(line.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private static int bare(String line, int from, StringBuilder value) {
        int end = from;
        while (end < line.length() && line.charAt(end) != ' ' && line.charAt(end) != '\t') {
            end++;
        }
        value.append(line, from, end);
        return end;
    }

    /** Returns the index after the closing quote, or -1. */
    private static int quoted(String line, int from, StringBuilder value) {
        for (int at = from; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '"') {
                return at + 1;
            }
            int escape = c == '\\' && at + 1 < line.length() ? "ntr\"\\".indexOf(line.charAt(at + 1)) : -1;
            if (escape >= 0) {
                value.append("\n\t\r\"\\".charAt(escape));
                at++;
            } else if (line.startsWith("\\u", at) && isHex(line, at + 2, at + 6)) {
                value.append((char) Integer.parseInt(line, at + 2, at + 6, 16));
                at += 5;
            } else {
                value.append(c);
            }
        }
        return -1;
    }

    private static boolean isHex(String line, int from, int to) {
        for (int i = from; i < to; i++) {
            if (i >= line.length() || !HexFormat.isHexDigit(line.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
