package dev.offpad.lanterna.output;

import dev.offpad.Text;

/** Makes text fit to be written to a terminal outside a frame. Controls show as a surface shows them. */
public final class Printable {
    static final int MAX_TITLE_LENGTH = 256;

    private static final char ESC = 0x1b;

    private Printable() {}

    /** The text as whole lines, each ending in CR LF. Of the controls, only tabs and line ends act. */
    static String lines(String text) {
        return lines(text, false);
    }

    /** What a program wrote for a terminal, as whole lines: its colours act too, and so does a lone return. */
    static String output(String text) {
        return lines(text, true);
    }

    public static String title(String text) {
        StringBuilder title = new StringBuilder();
        text.codePoints().limit(MAX_TITLE_LENGTH).forEach(codePoint -> Text.appendVisible(title, codePoint));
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
            } else if (styled && codePoint == ESC && Text.sgrEnd(text, index, text.length()) > index) {
                next = Text.sgrEnd(text, index, text.length());
                // The others, which come with the colours of grep and tput, mean nothing here.
                lines.append(text, index, text.charAt(next - 1) == 'm' ? next : index);
            } else {
                Text.appendVisible(lines, codePoint);
            }
            index = next;
        }
        if (!text.endsWith("\n")) {
            lines.append("\r\n");
        }
        // A colour that was left on must not reach the display or the prompt.
        return (styled && lines.indexOf("\033") >= 0 ? lines.append("\033[m") : lines).toString();
    }
}
