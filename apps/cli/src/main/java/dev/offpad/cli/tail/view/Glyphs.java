package dev.offpad.cli.tail.view;

import dev.offpad.Text;
import dev.offpad.cli.tail.text.Harmless;

/** Steps through a line as it is drawn. A glyph is a grapheme cluster, a tab, or the stand-in for a control. */
public final class Glyphs {
    private static final int TAB_STOP = 8;
    private static final char FIRST_COMBINING = 0x300;

    private Glyphs() {}

    public static int end(String text, int start) {
        int next = start + 1;
        char c = text.charAt(start);
        boolean alone = c < 0x7f && (next == text.length() || text.charAt(next) < FIRST_COMBINING);
        return alone || Harmless.isControl(c) ? next : Text.clusterEnd(text, start, text.length());
    }

    /** The end of the glyphs from {@code start} on, up to a limit, that are each one printable ASCII character. */
    public static int endOfPlain(String text, int start, int limit) {
        int end = start;
        while (end < limit) {
            char c = text.charAt(end);
            if (c < ' ' || c >= 0x7f) {
                break;
            }
            end++;
        }
        boolean lastMayCombine = end > start && end < text.length() && text.charAt(end) >= FIRST_COMBINING;
        return lastMayCombine ? end - 1 : end;
    }

    /** The width of the glyph in a range, when it starts at a column. */
    public static int width(String text, int start, int end, int column) {
        char c = text.charAt(start);
        if (c == '\t') {
            return TAB_STOP - column % TAB_STOP;
        }
        if (Harmless.isControl(c)) {
            return Harmless.standIn(c).length();
        }
        return c < 0x7f && end == start + 1 ? 1 : Text.width(text, start, end);
    }
}
