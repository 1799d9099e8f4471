package dev.offpad.cli.tail.screen;

import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.cli.tail.view.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a page on an area of the screen. Rows that are there already are scrolled, not drawn again. They lie on a pad,
 * since staging one that has scrolled copies only its new rows.
 */
final class PagePainter implements AutoCloseable {
    private final Pad pad;
    private final Rect area;
    private List<Row> drawn = List.of();
    private Marks marks = Marks.NONE;

    /** The area may have no rows. */
    PagePainter(Display display, Rect area) {
        this.area = area;
        pad = display.newPad(Math.max(1, area.rows()), area.cols());
        pad.setLeaveCursor(true);
    }

    /** Returns how many rows it had to draw. */
    int paint(List<Row> wanted, Marks newMarks) {
        List<Row> page = wanted.subList(0, Math.min(wanted.size(), area.rows()));
        if (!marks.isSameAs(newMarks) || drawn.isEmpty() || page.isEmpty()) {
            pad.erase();
            drawn = List.of();
        }
        marks = newMarks;

        int moved = scrollTowards(page);
        RowPainter painter = new RowPainter(pad, marks);
        int painted = 0;
        for (int at = 0; at < area.rows(); at++) {
            Row before = rowAt(drawn, at + moved);
            Row now = rowAt(page, at);
            if (before != null && now != null && before.isSameAs(now)) {
                continue;
            }
            if (before != null) {
                pad.moveCursor(at, 0);
                pad.clearToEndOfLine();
            }
            if (now != null) {
                painter.paint(at, now);
                painted++;
            }
        }
        drawn = page;
        return painted;
    }

    /** Says in the middle of an empty page why it is empty. */
    void explain(String reason) {
        int col = Math.max(0, (pad.cols() - reason.length()) / 2);
        pad.printClipped((pad.rows() - 1) / 2, col, pad.cols(), reason, Theme.MARK);
    }

    void stage() {
        pad.stage(0, 0, area);
    }

    @Override
    public void close() {
        pad.close();
    }

    /** Returns by how many rows the pad moved up. */
    private int scrollTowards(List<Row> page) {
        if (drawn.isEmpty()) {
            return 0;
        }
        int up = indexOf(page.get(0), drawn);
        int moved = up >= 0 ? up : -Math.max(0, indexOf(drawn.get(0), page));
        if (moved != 0) {
            // Otherwise off, or text in the last cell would scroll.
            pad.setScrolling(true);
            pad.scroll(moved);
            pad.setScrolling(false);
        }
        return moved;
    }

    private static int indexOf(Row row, List<Row> rows) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).isSameAs(row)) {
                return index;
            }
        }
        return -1;
    }

    private static @Nullable Row rowAt(List<Row> rows, int index) {
        return index >= 0 && index < rows.size() ? rows.get(index) : null;
    }
}
