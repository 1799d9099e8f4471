package dev.offpad.cli.demo;

import static dev.offpad.Rect.share;

import dev.offpad.Rect;
import java.util.List;

/**
 * Where the panels go. As the screen shrinks they leave one by one, until only the log is left.
 *
 * @param framed whether there is a header, a footer, and a border around the log
 * @param viewport where the log's lines show
 * @param excerpt where the subpad's lines show
 */
record Layout(boolean framed, List<Rect> charts, Rect log, Rect viewport, Rect subpad, Rect excerpt) {
    static Layout of(Rect screen) {
        boolean framed = screen.rows() >= 6 && screen.cols() >= 12;
        int edge = framed ? 1 : 0;
        int chartRows = screen.rows() < 15 || screen.cols() < 60 ? 0 : Math.max(5, Math.min(12, screen.rows() / 4));
        int subpadRows = !framed || screen.rows() < 22 ? 0 : 2 + Log.EXCERPT_ROWS;
        List<Rect> rows = screen.splitRows(edge, chartRows, share(1), subpadRows, edge);
        List<Rect> charts = chartRows == 0 ? List.of() : rows.get(1).splitCols(share(1), share(1), share(1));
        Rect log = rows.get(2);
        Rect subpad = rows.get(3);
        return new Layout(framed, charts, log, log.inset(edge, edge), subpad, subpad.inset(1, 1));
    }
}
