package dev.offpad;

import dev.offpad.PlainSurface.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a scrollback means: lists of clusters, all of them wrapped anew for every question. */
final class PlainScrollback {
    /** The clusters of a line from {@code start} up to {@code end}. */
    private record Row(int line, int start, int end) {}

    boolean following = true;
    boolean wrapping = true;
    int rows;
    int cols;

    private final int maxLines;

    /** Every line that there has been. The last is unfinished. */
    private final List<List<Spot>> lines = new ArrayList<>(List.of(new ArrayList<>()));

    private int topLine;
    private int topCluster;
    private int firstCol;

    PlainScrollback(int maxLines) {
        this.maxLines = maxLines;
    }

    void append(Spot cluster) {
        List<Spot> line = lines.get(lines.size() - 1);
        switch (cluster.text()) {
            case "\n" -> lines.add(new ArrayList<>());
            case "\t" -> line.addAll(Collections.nCopies(8 - width(line) % 8, Spot.space(cluster.style())));
            default -> line.add(cluster);
        }
    }

    int firstLine() {
        return Math.max(0, lines.size() - 1 - maxLines);
    }

    int topLine() {
        return topLine;
    }

    void setWrapping(boolean wrap) {
        firstCol = wrap == wrapping ? firstCol : 0;
        wrapping = wrap;
    }

    void scroll(int distance) {
        List<Row> all = allRows();
        if (distance < 0 || (distance > 0 && !following)) {
            int top = Math.max(0, top(all) + distance);
            following = top >= lastTop(all) && (following || distance > 0);
            setTop(all, Math.min(top, lastTop(all)));
        }
    }

    void scrollTo(int line) {
        following = false;
        topLine = line;
        topCluster = 0;
    }

    void pan(int distance) {
        if (!wrapping) {
            List<Row> all = allRows();
            int widest = all.stream()
                    .skip(top(all))
                    .limit(rows)
                    .mapToInt(row -> width(lines.get(row.line())))
                    .max()
                    .orElse(0);
            firstCol = Math.max(0, Math.min(firstCol + distance, Math.max(firstCol, widest - cols)));
        }
    }

    /** The cells of each row in view. */
    List<List<Spot>> stage() {
        List<Row> all = allRows();
        if (following) {
            setTop(all, lastTop(all));
        }
        int top = top(all);
        List<List<Spot>> page = new ArrayList<>();
        for (int row = top; row < top + rows; row++) {
            page.add(cellsOf(row < all.size() ? clustersOf(all.get(row)) : List.of()));
        }
        return page;
    }

    /** The reader's row. A place that has gone, or that lies too near the end, moves. */
    private int top(List<Row> all) {
        int top = 0;
        for (int index = 0; index < all.size(); index++) {
            Row row = all.get(index);
            top = row.line() < topLine || (row.line() == topLine && row.start() <= topCluster) ? index : top;
        }
        if (topLine < firstLine() || top > lastTop(all) || all.size() < rows) {
            top = Math.min(top, lastTop(all));
            setTop(all, top);
        }
        return top;
    }

    private int lastTop(List<Row> all) {
        return Math.max(0, all.size() - rows);
    }

    private void setTop(List<Row> all, int top) {
        topLine = all.isEmpty() ? 0 : all.get(top).line();
        topCluster = all.isEmpty() ? 0 : all.get(top).start();
    }

    private List<Row> allRows() {
        List<Row> all = new ArrayList<>();
        int end = lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1 : 0);
        for (int number = firstLine(); number < end; number++) {
            List<Spot> line = lines.get(number);
            int start = 0;
            do {
                int stop = wrapping ? endOfRow(line, start) : line.size();
                all.add(new Row(number, start, stop));
                start = stop;
                while (start < line.size() && isSpace(line.get(start))) {
                    start++;
                }
            } while (start < line.size());
        }
        return all;
    }

    private int endOfRow(List<Spot> line, int start) {
        int fitting = start;
        int afterWord = start;
        while (fitting < line.size() && width(line.subList(start, fitting + 1)) <= cols) {
            fitting++;
            boolean mayBreak = fitting == line.size()
                    || isSpace(line.get(fitting))
                    || isSpace(line.get(fitting - 1))
                    || line.get(fitting).text().equals("日");
            boolean hasWord = !line.subList(start, fitting).stream().allMatch(PlainScrollback::isSpace);
            afterWord = mayBreak && hasWord ? fitting : afterWord;
        }
        return afterWord > start ? afterWord : Math.max(fitting, Math.min(start + 1, line.size()));
    }

    private List<Spot> clustersOf(Row row) {
        List<Spot> clusters = lines.get(row.line()).subList(row.start(), row.end());
        return wrapping && width(clusters) > cols ? List.of(new Spot("…", 1, Style.PLAIN)) : clusters;
    }

    private List<Spot> cellsOf(List<Spot> clusters) {
        List<Spot> cells = new ArrayList<>(Collections.nCopies(cols, Spot.space(Style.PLAIN)));
        int col = -firstCol;
        for (Spot cluster : clusters) {
            if (col >= 0 && col + cluster.width() <= cols) {
                cells.set(col + cluster.width() - 1, new Spot("", 0, cluster.style()));
                cells.set(col, cluster);
            }
            col += cluster.width();
        }
        return cells;
    }

    private static boolean isSpace(Spot cluster) {
        return cluster.text().equals(" ");
    }

    private static int width(List<Spot> clusters) {
        return clusters.stream().mapToInt(Spot::width).sum();
    }
}
