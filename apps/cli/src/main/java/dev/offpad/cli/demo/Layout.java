package dev.offpad.cli.demo;

import dev.offpad.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the panels go. As the screen shrinks they leave one by one, until only the log is left.
 *
 * @param framed whether there is a header, a footer, and a border around the log
 */
record Layout(
        boolean framed,
        List<Rect> charts,
        Rect log,
        @Nullable Rect subpad) {
    private static final int CHARTS = 3;

    static Layout of(int rows, int cols) {
        if (rows < 6 || cols < 12) {
            return new Layout(false, List.of(), new Rect(0, 0, rows, cols), null);
        }
        int chartRows = rows < 15 || cols < 60 ? 0 : Math.max(5, Math.min(12, rows / 4));
        int subpadRows = rows < 22 ? 0 : 2 + Log.EXCERPT_ROWS;
        Rect log = new Rect(1 + chartRows, 0, rows - 2 - chartRows - subpadRows, cols);
        return new Layout(
                true,
                chartRows == 0
                        ? List.of()
                        : List.of(chart(0, chartRows, cols), chart(1, chartRows, cols), chart(2, chartRows, cols)),
                log,
                subpadRows == 0 ? null : new Rect(log.bottom(), 0, subpadRows, cols));
    }

    /** Where the log's lines show. */
    Rect viewport() {
        return framed ? Decor.inside(log) : log;
    }

    private static Rect chart(int index, int rows, int screenCols) {
        int left = screenCols * index / CHARTS;
        return new Rect(1, left, rows, screenCols * (index + 1) / CHARTS - left);
    }
}
