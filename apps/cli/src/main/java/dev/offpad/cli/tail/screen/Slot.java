package dev.offpad.cli.tail.screen;

import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a pane shows: its page, its strip if it has one, and its status line. */
final class Slot implements AutoCloseable {
    private static final int ROWS_FOR_A_STRIP = 5;

    private final Rect whole;
    private final Rect pageArea;
    private final Rect statusArea;
    private final PagePainter page;
    private final @Nullable Strip strip;
    private final Window status;
    private Pane pane;
    private @Nullable Margin margin;
    private int[] filterEdges = {};

    Slot(Display display, Rect area, boolean withStrip, Pane pane) {
        List<Rect> parts = area.splitRows(Rect.share(1), withStrip && area.rows() >= ROWS_FOR_A_STRIP ? 1 : 0, 1);
        this.whole = area;
        this.pageArea = parts.get(0);
        this.statusArea = parts.get(2);
        this.page = new PagePainter(display, pageArea);
        this.strip = parts.get(1).isEmpty() ? null : new Strip(display, parts.get(1));
        this.status = display.newWindow(statusArea);
        this.pane = pane;
    }

    Pane pane() {
        return pane;
    }

    /** Gives a pane this place, and its view the size that is left for text. */
    void show(Pane shown) {
        if (!shown.equals(pane) || shown.showsSources() != (margin != null)) {
            margin = shown.showsSources() ? new Margin(shown.labels(), pageArea.cols()) : null;
        }
        pane = shown;
        pane.view().resize(pageArea.rows(), pageArea.cols() - marginCols());
        pane.figures().want(pane.highlighted(), strip != null);
    }

    boolean endsAbove(int row) {
        return whole.bottom() <= row;
    }

    boolean hasLineAt(int row) {
        return pageArea.contains(row, 0)
                && row - pageArea.top() < pane.view().page().size();
    }

    /** The character nearest to a cell, on a page that is not empty. */
    Selection.Point pointAt(int row, int col) {
        List<Row> rows = pane.view().page();
        int index = Math.max(0, Math.min(rows.size() - 1, row - pageArea.top()));
        return new Selection.Point(
                index,
                rows.get(index)
                        .indexAt(Math.max(0, col - marginCols()) + pane.view().left()));
    }

    /** Which of the status line's filters is at a cell, or -1. */
    int filterAt(int row, int col) {
        for (int i = 0; statusArea.contains(row, col) && i + 1 < filterEdges.length; i++) {
            if (col >= filterEdges[i] && col < filterEdges[i + 1]) {
                return i;
            }
        }
        return -1;
    }

    long timeAt(int row, int col) {
        return strip == null ? Time.NONE : strip.timeAt(row, col);
    }

    /** The share says how many of the logs are in sight, unless all are. */
    void stage(Theme theme, boolean focused, @Nullable Prompt prompt, String share) {
        View view = pane.view();
        Query highlighted = prompt == null ? pane.highlighted() : prompt.preview();
        page.paint(view.page(), new Marks(view.left(), margin, highlighted, pane.match(), pane.selection()));
        if (view.page().isEmpty() && !view.isChanging()) {
            page.explain(whyEmpty(view));
        }
        page.stage();
        if (strip != null) {
            strip.stage(pane, theme);
        }

        status.erase();
        if (prompt == null) {
            filterEdges = new StatusLine(status, theme).paint(pane, focused, share);
        } else {
            new StatusLine(status, theme).paint(prompt);
        }
        status.setLeaveCursor(prompt == null);
        status.touch();
        status.stage();
    }

    @Override
    public void close() {
        page.close();
        status.close();
        if (strip != null) {
            strip.close();
        }
    }

    private int marginCols() {
        return margin == null ? 0 : margin.cols();
    }

    private static String whyEmpty(View view) {
        if (view.size() > 0) {
            return view.filters().isEmpty() ? "waiting for a new line" : "no line matches";
        }
        return view.state() == Snapshot.State.LIVE ? "waiting for the first line" : "no lines";
    }
}
