package dev.offpad.cli.tail.screen;

import dev.offpad.Window;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.view.Row;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a page in all but the last row of a window. Rows that are there already are scrolled, not drawn again. */
final class PagePainter {
    private final Window window;
    private final int height;
    private List<Row> drawn = List.of();
    private int left;
    private @Nullable Query highlighted;
    private long matchedLine;

    PagePainter(Window window) {
        this.window = window;
        height = window.rows() - 1;
        if (height > 1) {
            window.setScrollRegion(0, height - 1);
        }
    }

    /** Returns how many rows it had to draw. An empty page leaves the window blank, for the caller to write on. */
    int paint(List<Row> wanted, int newLeft, @Nullable Query newHighlighted, long newMatchedLine) {
        List<Row> page = wanted.subList(0, Math.min(wanted.size(), height));
        boolean looksChanged =
                left != newLeft || !Objects.equals(highlighted, newHighlighted) || matchedLine != newMatchedLine;
        if (looksChanged || drawn.isEmpty() || page.isEmpty()) {
            window.erase();
            drawn = List.of();
        }
        left = newLeft;
        highlighted = newHighlighted;
        matchedLine = newMatchedLine;

        int moved = scrollTowards(page);
        RowPainter painter = new RowPainter(window, left, highlighted, matchedLine);
        int painted = 0;
        for (int at = 0; at < height; at++) {
            Row before = rowAt(drawn, at + moved);
            Row now = rowAt(page, at);
            if (before != null && now != null && before.isSameAs(now)) {
                continue;
            }
            if (before != null) {
                window.moveCursor(at, 0);
                window.clearToEndOfLine();
            }
            if (now != null) {
                painter.paint(at, now);
                painted++;
            }
        }
        drawn = page;
        return painted;
    }

    /** Returns by how many rows the window moved up. */
    private int scrollTowards(List<Row> page) {
        if (drawn.isEmpty()) {
            return 0;
        }
        int up = indexOf(page.get(0), drawn);
        int moved = up >= 0 ? up : -Math.max(0, indexOf(drawn.get(0), page));
        if (moved != 0) {
            // Otherwise off, or text in the last cell would scroll.
            window.setScrolling(true);
            window.scroll(moved);
            window.setScrolling(false);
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
