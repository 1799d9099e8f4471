package dev.offpad.cli.demo;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.Text;

/** Borders, and labels that are cut off rather than wrapped. */
final class Decor {
    private static final int[] SPECTRUM = {0x5FAFFF, 0x5FD787, 0xFFE45F, 0xFFAF5F, 0xFF5F87, 0xAF87FF};

    private Decor() {}

    /** Draws a rule in 24-bit colours, up to the limit. */
    static void spectrum(Surface surface, int row, int left, int limit) {
        for (int col = left; col < limit; col++) {
            double position = (double) (col - left) * (SPECTRUM.length - 1) / (limit - left);
            int stop = (int) position;
            Color color = Theme.blend(SPECTRUM[stop], SPECTRUM[stop + 1], position - stop);
            surface.print(row, col, "━", Style.PLAIN.withForeground(color));
        }
    }

    /** Draws a rounded border with a title and, if there is room, a note. The area is at least 2 by 2. */
    static void panel(Surface surface, Rect area, Style border, String name, String note) {
        int bottom = area.bottom() - 1;
        int right = area.right() - 1;
        surface.setStyle(border);
        surface.horizontalLine(area.top(), area.left(), area.cols());
        surface.horizontalLine(bottom, area.left(), area.cols());
        surface.verticalLine(area.top(), area.left(), area.rows());
        surface.verticalLine(area.top(), right, area.rows());
        surface.print(area.top(), area.left(), "╭");
        surface.print(area.top(), right, "╮");
        surface.print(bottom, area.left(), "╰");
        surface.print(bottom, right, "╯");
        int col = label(
                surface,
                area.top(),
                area.left() + 2,
                right,
                " " + name + " ",
                border.withForeground(surface.background().foreground()).with(Attribute.BOLD));
        if (!note.isEmpty() && col + Text.width(note) + 3 <= right) {
            label(surface, area.top(), col, right, "· " + note + " ", border.withForeground(Theme.FAINT.foreground()));
        }
    }

    /** Prints as much of the text as ends before the limit, and returns the column after it. */
    static int label(Surface surface, int row, int col, int limit, CharSequence text, Style style) {
        if (col >= limit) {
            return col;
        }
        int end = Text.fit(text, 0, text.length(), limit - col);
        surface.moveCursor(row, col);
        surface.setStyle(style);
        surface.print(text, 0, end);
        return col + Text.width(text, 0, end);
    }

    /** What a panel's border encloses. */
    static Rect inside(Rect panel) {
        return new Rect(panel.top() + 1, panel.left() + 1, panel.rows() - 2, panel.cols() - 2);
    }
}
