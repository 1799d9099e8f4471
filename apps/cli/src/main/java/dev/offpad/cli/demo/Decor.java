package dev.offpad.cli.demo;

import dev.offpad.Attribute;
import dev.offpad.Border;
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

    /** Draws a rounded border with a title and, if there is room, a note. */
    static void panel(Surface surface, Rect area, Style border, String name, String note) {
        Style title = border.withForeground(surface.background().foreground()).with(Attribute.BOLD);
        surface.border(area, Border.ROUNDED, border, name, title);
        int col = area.left() + Text.width(name) + 4;
        if (!note.isEmpty() && col + Text.width(note) + 3 < area.right()) {
            surface.print(area.top(), col, "· " + note + " ", border.withForeground(Theme.FAINT.foreground()));
        }
    }
}
