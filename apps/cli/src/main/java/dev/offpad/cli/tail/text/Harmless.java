package dev.offpad.cli.tail.text;

import dev.offpad.Text;
import java.util.HexFormat;

/** Visible stand-ins for the characters that a terminal would obey or that reorder text. */
public final class Harmless {
    private Harmless() {}

    public static boolean isControl(char c) {
        return c < ' ' || (c >= 0x7f && (c <= 0x9f || (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)));
    }

    /** {@code ^G} for an ASCII control, {@code <U+009B>} for any other. */
    public static String standIn(char control) {
        if (control > 0x7f) {
            return "<U+" + HexFormat.of().withUpperCase().toHexDigits(control) + ">";
        }
        StringBuilder caret = new StringBuilder(2);
        Text.appendVisible(caret, control);
        return caret.toString();
    }

    /** A log's text: tabs stay. */
    public static String text(String text) {
        return replaceControls(text, true);
    }

    /** A name or a message, which must stay on one line. */
    public static String label(String text) {
        return replaceControls(text, false);
    }

    private static String replaceControls(String text, boolean keepTabs) {
        StringBuilder safe = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c) && !(keepTabs && c == '\t')) {
                safe = safe == null ? new StringBuilder() : safe;
                safe.append(text, copied, i).append(standIn(c));
                copied = i + 1;
            }
        }
        return safe == null ? text : safe.append(text, copied, text.length()).toString();
    }
}
