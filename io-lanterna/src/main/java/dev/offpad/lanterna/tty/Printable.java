package dev.offpad.lanterna.tty;

/** Makes text fit to be written to a terminal outside a frame. Controls show as a surface shows them. */
final class Printable {
    static final int MAX_TITLE_LENGTH = 256;

    private static final char ESC = 0x1b;
    private static final char DELETE = 0x7f;
    private static final char REPLACEMENT = 0xfffd;

    private Printable() {}

    /** The text as whole lines, each ending in CR LF. Of the controls, only tabs and line ends act. */
    static String lines(String text) {
        return lines(text, false);
    }

    /** What a program wrote for a terminal, as whole lines: its colours act too, and so does a lone return. */
    static String output(String text) {
        return lines(text, true);
    }

    static String title(String text) {
        StringBuilder title = new StringBuilder();
        text.codePoints().limit(MAX_TITLE_LENGTH).forEach(codePoint -> append(title, codePoint));
        return title.toString();
    }

    private static String lines(String text, boolean styled) {
        StringBuilder lines = new StringBuilder(text.length() + 2);
        int index = 0;
        while (index < text.length()) {
            int codePoint = text.codePointAt(index);
            int next = index + Character.charCount(codePoint);
            if (codePoint == '\n') {
                lines.append("\r\n");
            } else if (codePoint == '\r' && text.startsWith("\n", next)) {
                lines.append("\r\n");
                next++;
            } else if (codePoint == '\t' || (styled && codePoint == '\r')) {
                lines.append((char) codePoint);
            } else if (styled && codePoint == ESC && sgrEnd(text, next) > 0) {
                next = sgrEnd(text, next);
                lines.append(text, index, next);
            } else {
                append(lines, codePoint);
            }
            index = next;
        }
        if (!text.endsWith("\n")) {
            lines.append("\r\n");
        }
        // A colour that was left on must not reach the display or the prompt.
        return (styled && lines.indexOf("\033") >= 0 ? lines.append("\033[m") : lines).toString();
    }

    /** The end of the SGR sequence whose ESC is just before {@code start}, or 0 if that begins something else. */
    private static int sgrEnd(String text, int start) {
        int index = start + 1;
        while (index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= ';') {
            index++;
        }
        return text.startsWith("[", start) && text.startsWith("m", index) ? index + 1 : 0;
    }

    private static void append(StringBuilder text, int codePoint) {
        if (codePoint < ' ' || codePoint == DELETE) {
            text.append('^').append((char) (codePoint ^ '@'));
        } else if (Character.isISOControl(codePoint) || isBidiControl(codePoint) || isSurrogate(codePoint)) {
            text.append(REPLACEMENT);
        } else {
            text.appendCodePoint(codePoint);
        }
    }

    private static boolean isBidiControl(int codePoint) {
        return (codePoint >= 0x202a && codePoint <= 0x202e) || (codePoint >= 0x2066 && codePoint <= 0x2069);
    }

    private static boolean isSurrogate(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }
}
