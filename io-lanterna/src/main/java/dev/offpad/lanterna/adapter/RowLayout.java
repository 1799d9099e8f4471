package dev.offpad.lanterna.adapter;

import dev.offpad.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds a column for each cluster of a row of Lanterna's cells.
 *
 * <p>Lanterna counts chars where a terminal counts columns: it gives a Thai vowel mark a cell, and ✅ only one. So a
 * word is laid out whole, from the column where Lanterna has its start, and the blanks after it take up the difference.
 * If they are too few, what follows moves right, and at the edge what came before moves left.
 */
final class RowLayout {
    /** A cluster that is no blank. */
    static final class Cluster {
        int start;
        int end;
        int width;

        /** The column of its first cell in the image. */
        int home;

        int col;

        /** The blanks, 0 or 1, that keep it apart from the word before. */
        private int gap;
    }

    private final StringBuilder text = new StringBuilder();
    private final List<Cluster> clusters = new ArrayList<>();
    private int count;

    /** For each char of the text, the column of its cell; and after those, the width of the row. */
    private int[] columns = new int[1];

    /** Whether each cell is known to take just its own column, so that the row needs no layout. */
    static boolean movesNothing(CellRow cells, int cols) {
        for (int col = 0; col < cols; col++) {
            char c = cells.charAt(col);
            if ((c < ' ' || c > '~') && !isBoxDrawing(c)) {
                return false;
            }
        }
        return true;
    }

    void layOut(CellRow cells, int cols) {
        read(cells, cols);
        placeFromTheLeft();
        if (count > 0 && get(count - 1).col + get(count - 1).width > cols) {
            makeRoom(cols);
            pullBackFrom(cols);
        }
    }

    CharSequence text() {
        return text;
    }

    int count() {
        return count;
    }

    Cluster get(int index) {
        return clusters.get(index);
    }

    /** Joins the cells into one text, since Lanterna's putString() cuts clusters and even surrogate pairs apart. */
    private void read(CellRow cells, int cols) {
        text.setLength(0);
        int col = 0;
        while (col < cols) {
            int end = col + (cells.isWideAt(col) ? 2 : 1);
            int start = text.length();
            cells.appendText(col, text);
            boolean cutByTheEdge = end > cols && Text.width(text, start, text.length()) > 1;
            if (cutByTheEdge || cells.charAt(col) == '\t') {
                text.setLength(start);
                text.append(' ');
            }
            if (columns.length <= text.length()) {
                columns = Arrays.copyOf(columns, 2 * text.length());
            }
            Arrays.fill(columns, start, text.length(), col);
            col = end;
        }
        columns[text.length()] = cols;
    }

    private void placeFromTheLeft() {
        count = 0;
        int start = 0;
        while (start < text.length()) {
            boolean plain = isAscii(start) && (start + 1 == text.length() || isAscii(start + 1));
            int end = plain ? start + 1 : Text.clusterEnd(text, start, text.length());
            int width = plain ? 1 : Text.width(text, start, end);
            if (width > 0 && (end > start + 1 || text.charAt(start) != ' ')) {
                place(start, end, width);
            }
            start = end;
        }
    }

    private void place(int start, int end, int width) {
        if (count == clusters.size()) {
            clusters.add(new Cluster());
        }
        Cluster next = get(count);
        next.start = start;
        next.end = end;
        next.width = width;
        next.home = columns[start];
        next.col = next.home;
        next.gap = 0;
        if (count > 0) {
            Cluster last = get(count - 1);
            boolean touches = last.end == start;
            // Programs put a blank after an emoji to make up for its missing cell.
            boolean outgrewItsCells = last.width > columns[last.end] - last.home;
            boolean fillsItsBlank = outgrewItsCells && start == last.end + 1 && last.col + last.width == next.home;
            next.gap = touches || fillsItsBlank ? 0 : 1;
            int earliest = last.col + last.width + next.gap;
            next.col = touches && !isRule(last) && !isRule(next) ? earliest : Math.max(earliest, next.home);
        }
        count++;
    }

    /** Gives up text only if it is wider than the row without any blank, and then as few blanks as will do. */
    private void makeRoom(int cols) {
        int room = cols;
        int fitting = 0;
        while (fitting < count && get(fitting).width <= room) {
            room -= get(fitting++).width;
        }
        count = fitting;
        for (int index = 0; index < count; index++) {
            Cluster cluster = get(index);
            cluster.gap = Math.min(cluster.gap, room);
            room -= cluster.gap;
        }
    }

    private void pullBackFrom(int edge) {
        int limit = edge;
        for (int index = count - 1; index >= 0; index--) {
            Cluster cluster = get(index);
            cluster.col = Math.min(cluster.col, limit - cluster.width);
            limit = cluster.col - cluster.gap;
        }
    }

    /** Borders and column rules belong to no word, and so stay in line. */
    private boolean isRule(Cluster cluster) {
        char first = text.charAt(cluster.start);
        return first == '|' || isBoxDrawing(first);
    }

    private static boolean isBoxDrawing(char c) {
        return c >= '─' && c <= '▟';
    }

    private boolean isAscii(int index) {
        return text.charAt(index) < 0x80;
    }
}
