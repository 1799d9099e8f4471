package dev.offpad.cli.tail.screen;

import dev.offpad.Text;

/** Shortens text to a number of columns. */
final class Labels {
    private static final String ELLIPSIS = "…";

    private Labels() {}

    /** Keeps the start. */
    static String head(String text, int cols) {
        if (Text.width(text) <= cols) {
            return text;
        }
        return cols < 1 ? "" : text.substring(0, Text.fit(text, 0, text.length(), cols - 1)) + ELLIPSIS;
    }

    /** Keeps the end. */
    static String tail(String text, int cols) {
        int width = Text.width(text);
        if (width <= cols) {
            return text;
        }
        int start = 0;
        while (start < text.length() && width >= cols) {
            int end = Text.clusterEnd(text, start, text.length());
            width -= Text.width(text, start, end);
            start = end;
        }
        return cols < 1 ? "" : ELLIPSIS + text.substring(start);
    }
}
