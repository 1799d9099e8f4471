package dev.offpad;

import dev.offpad.draw.BorderWriter;
import java.util.Objects;

/** Draws a border and its title on a surface. */
final class Bordering {
    /** A corner and one cell of line stand at each end of the title. */
    private static final int INDENT = 2;

    private Bordering() {}

    static void draw(Surface surface, Rect area, Border kind, Style lineStyle, CharSequence title, Style titleStyle) {
        Objects.requireNonNull(title, "title");
        Objects.requireNonNull(titleStyle, "titleStyle");
        surface.checkOpen();
        int weight = kind.weight;
        if (area.isEmpty()) {
            return;
        }
        long current = surface.brush.borrow(surface.brush.pack(lineStyle));
        try {
            BorderWriter.write(
                    surface.view(),
                    area.top(),
                    area.left(),
                    area.bottom(),
                    area.right(),
                    weight,
                    kind == Border.ROUNDED);
        } finally {
            surface.brush.giveBack(current);
            surface.changed();
        }
        if (!title.isEmpty() && area.top() >= 0 && area.top() < surface.rows()) {
            drawTitle(surface, area, title, titleStyle);
        }
    }

    private static void drawTitle(Surface surface, Rect area, CharSequence title, Style style) {
        long first = Math.max(0, (long) area.left() + INDENT);
        long room = Math.min((long) area.right() - INDENT, surface.cols()) - first - 2;
        if (room > 0) {
            int col = (int) first;
            col += surface.printClipped(area.top(), col, 1, " ", style);
            col += surface.printClipped(area.top(), col, (int) room, title, style);
            surface.printClipped(area.top(), col, 1, " ", style);
        }
    }
}
