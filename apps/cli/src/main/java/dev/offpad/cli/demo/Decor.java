package dev.offpad.cli.demo;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.Text;

/** Borders and rules. */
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

    /** Draws a rounded border with a title and, if there is room, a note. The area is at least 2 by 3. */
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
        int col = area.left() + 2;
        Style title = border.withForeground(surface.background().foreground()).with(Attribute.BOLD);
        col += surface.printClipped(area.top(), col, right - col, " " + name + " ", title);
        if (!note.isEmpty() && col + Text.width(note) + 3 <= right) {
            surface.print(area.top(), col, "· " + note + " ", border.withForeground(Theme.FAINT.foreground()));
        }
    }

    /** What a panel's border encloses. */
    static Rect inside(Rect panel) {
        return new Rect(panel.top() + 1, panel.left() + 1, panel.rows() - 2, panel.cols() - 2);
    }
}
