package dev.offpad.cli.tail.screen;

import dev.offpad.Color;
import dev.offpad.Pad;
import dev.offpad.Style;
import dev.offpad.Text;
import dev.offpad.cli.tail.view.Labels;
import dev.offpad.cli.tail.view.Row;
import java.util.List;

/** The columns at the left of a page that say which log each line is from. */
final class Margin {
    private static final int WIDEST_LABEL = 20;
    private static final int NARROWEST_LABEL = 3;

    /** Shades that read on a light and on a dark background. None is an error's red or a warning's yellow. */
    private static final int[] SHADES = {33, 35, 170, 37, 99, 137, 70, 168, 67, 133, 101, 73};

    private final List<String> labels;
    private final int cols;

    Margin(List<String> names, int pageCols) {
        int room = Math.min(WIDEST_LABEL, pageCols / 5);
        labels = Labels.fitted(names, Math.max(NARROWEST_LABEL, room));
        int widest = 0;
        for (String label : labels) {
            widest = Math.max(widest, Text.width(label));
        }
        cols = room < NARROWEST_LABEL ? 0 : widest + 2;
    }

    int cols() {
        return cols;
    }

    void paint(Pad pad, int at, Row row) {
        if (cols > 0) {
            int log = row.item().log();
            Style style = Style.PLAIN.withForeground(Color.palette(SHADES[log % SHADES.length]));
            if (row.index() == 0) {
                pad.print(at, 0, labels.get(log), style);
            }
            pad.print(at, cols - 1, "│", style);
        }
    }
}
