package dev.offpad.cli.tail.screen;

import dev.offpad.Color;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Text;
import dev.offpad.Window;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.source.LineIndex;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Clause;
import dev.offpad.cli.tail.view.Form;
import dev.offpad.cli.tail.view.MatchCount;
import dev.offpad.cli.tail.view.Search;
import dev.offpad.cli.tail.view.View;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A pane's last row. Where it is too narrow, things give way in this order: the key hint, the details, the name's
 * folder, the position's total, the filters' ends, the name, the end of the news. Only a narrow one loses the position.
 */
final class StatusLine {
    private static final String GAP = "  ";
    private static final int SHORTEST_NAME = 12;
    private static final int KEEPS_POSITION = 70;
    private static final int SHORTEST_FILTER = 8;
    private static final int LONGEST_FILTER = 26;

    private final Window window;
    private final Theme theme;
    private final int row;
    private int col;
    private int right;

    StatusLine(Window window, Theme theme) {
        this.window = window;
        this.theme = theme;
        this.row = window.rows() - 1;
        this.right = window.cols();
    }

    /** The share says how many logs are in sight. Returns the column of each filter, and that after the last. */
    int[] paint(Pane pane, boolean focused, String share) {
        View view = pane.view();
        window.setStyle(theme.bar());
        window.fill(new Rect(row, 0, 1, window.cols()), ' ');
        window.setStyle(Style.PLAIN);
        paintBadge(view, focused);

        String name = view.isMerged()
                ? pane.sources().size() + " logs"
                : Harmless.label(pane.labels().get(0));
        List<String> filters = new ArrayList<>();
        int filterCols = 0;
        for (Clause clause : view.filters().clauses()) {
            filters.add(GAP + Harmless.label(clause.label()));
            filterCols += Math.min(Text.width(filters.get(filters.size() - 1)), LONGEST_FILTER);
        }
        String news = Harmless.label(news(pane));
        int baseName = Text.width(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
        int goodName = Math.min(Text.width(name), baseName + 2);
        int shortName = Math.min(goodName, SHORTEST_NAME);
        int room = right - col - 2 - Text.width(spaced(share));

        int wanted = filterCols + Text.width(spaced(news)) + shortName;
        String figures = matches(pane) + position(pane, false);
        if (Text.width(spaced(figures)) + wanted > room) {
            figures = matches(pane) + position(pane, true);
            figures = window.cols() >= KEEPS_POSITION || Text.width(spaced(figures)) + wanted <= room ? figures : "";
        }
        room -= Text.width(spaced(figures));
        int forFilter = room - Text.width(spaced(news)) - shortName;
        filterCols = Math.min(filterCols, Math.max(forFilter, SHORTEST_FILTER * filters.size()));
        room -= filterCols + Text.width(spaced(news));
        String extras = "";
        for (String extra : extras(view, focused)) {
            extras += Text.width(extras + GAP + extra) + goodName <= room ? GAP + extra : "";
        }
        room -= Text.width(extras);

        putRight(extras + " ", theme.quiet());
        putRight(spaced(share), theme.filter());
        putRight(spaced(figures), theme.bar());
        put(" ", theme.bar());
        putEnd(name, Math.max(room, news.isEmpty() ? SHORTEST_NAME : 0), focused ? theme.name() : theme.quiet());
        int[] edges = putFilters(filters, filterCols);
        put(spaced(news), theme.notice());
        return edges;
    }

    /** Where there is not room for all, the longest are cut. */
    private int[] putFilters(List<String> filters, int cols) {
        int each = LONGEST_FILTER + 1;
        for (int needed = Integer.MAX_VALUE; needed > cols && each > 0; ) {
            each--;
            needed = 0;
            for (String filter : filters) {
                needed += Math.min(each, Text.width(filter));
            }
        }
        int[] edges = new int[filters.size() + 1];
        edges[0] = col;
        for (int i = 0; i < filters.size(); i++) {
            put(filters.get(i), each, theme.filter());
            edges[i + 1] = col;
        }
        return edges;
    }

    private static String spaced(String text) {
        return text.isEmpty() ? "" : GAP + text;
    }

    /** Leaves the cursor after the text. */
    void paint(Prompt prompt) {
        putEnd(Harmless.label(prompt.line()), right - 1, Style.PLAIN);
        int cursor = col;
        String hint = Harmless.label(prompt.hint());
        col = Math.max(col + 2, right - 1 - Text.width(hint));
        put(hint, right - 1 - col, prompt.hasProblem() ? Theme.PROBLEM : Theme.MARK);
        window.moveCursor(row, cursor);
    }

    private void paintBadge(View view, boolean focused) {
        Snapshot.State state = view.state();
        String word;
        Style style;
        if (state == Snapshot.State.FAILED) {
            word = "FAILED";
            style = theme.badge(Color.RED, 203);
        } else if (!view.isFollowing()) {
            word = "PAUSED";
            style = theme.badge(Color.YELLOW, 221);
        } else if (state == Snapshot.State.ENDED) {
            word = "END";
            style = theme.badge(Color.CYAN, 111);
        } else {
            word = "FOLLOWING";
            style = theme.badge(Color.GREEN, 114);
        }
        put(" " + word + " ", focused ? style : theme.quiet());
    }

    private static String news(Pane pane) {
        View view = pane.view();
        Search search = pane.search();
        if (!pane.message().isEmpty()) {
            return pane.message();
        }
        if (view.isChanging() && pane.isBusy()) {
            return view.filters().isEmpty() ? "reading…" : "filtering " + view.percentFiltered() + "% (Esc cancels)";
        }
        if (search != null) {
            return "searching " + search.percent() + "% (Esc cancels)";
        }
        return pane.notice();
    }

    private static String matches(Pane pane) {
        MatchCount count = pane.figures().count();
        if (count == null) {
            return "";
        }
        String more = count.isWhole() ? "" : "+";
        return Quantities.count(count.count())
                + more
                + (count.count() == 1 && count.isWhole() ? " match" : " matches")
                + GAP;
    }

    private static String position(Pane pane, boolean brief) {
        View view = pane.view();
        if (view.isMerged()) {
            long time = pane.figures().time();
            return view.isFollowing()
                    ? Quantities.size(view.size())
                    : (time == Time.NONE || brief ? "at " : pane.reading().full(time) + GAP) + view.percentShown()
                            + "%";
        }
        Snapshot snapshot = view.snapshot(0);
        if (snapshot.start() == snapshot.end()) {
            return "0 lines";
        }
        boolean numbered = pane.figures().topLineNumber() != LineIndex.UNKNOWN;
        Part part = numbered ? snapshot.partAt(view.page().get(0).line().position()) : snapshot.last();
        int counted = part.index().percentCounted(part);
        long lines = part.index().lines(part);
        String total = Quantities.count(lines);
        if (numbered) {
            String line = "line " + Quantities.count(pane.figures().topLineNumber());
            return brief ? line : (counted < 100 ? line : line + " of " + total) + GAP + view.percentShown() + "%";
        }
        String whole = counted < 100 ? "counting lines " + counted + "%" : total + (lines == 1 ? " line" : " lines");
        if (view.isFollowing() || view.page().isEmpty()) {
            return whole;
        }
        return (brief ? "" : whole + GAP) + "at " + view.percentShown() + "%";
    }

    private static List<String> extras(View view, boolean focused) {
        List<String> extras = new ArrayList<>();
        Snapshot snapshot = view.snapshot(0);
        if (view.left() > 0) {
            extras.add("column " + Quantities.count(view.left() + 1L));
        }
        if (view.form() != Form.READABLE) {
            extras.add(view.form() == Form.RAW ? "raw" : "fields");
        }
        if (view.filters().context() > 0) {
            extras.add("context " + view.filters().context());
        }
        if (view.filters().wholeEntries()) {
            extras.add("entries");
        }
        if (view.isWrapping()) {
            extras.add("wrap");
        }
        if (!view.isMerged()
                && !snapshot.parts().isEmpty()
                && !snapshot.last().encoding().charset().equals(StandardCharsets.UTF_8)) {
            extras.add(snapshot.last().encoding().charset().name());
        }
        if (focused) {
            extras.add(view.isFollowing() ? "H help" : "F follows");
        }
        return extras;
    }

    private void put(String text, Style style) {
        put(text, right - col, style);
    }

    private void put(String text, int cols, Style style) {
        if (col < right) {
            col += window.printClipped(row, col, Math.min(cols, right - col), text, style);
        }
    }

    private void putEnd(String text, int cols, Style style) {
        if (col < right) {
            col += window.printClippedAtStart(row, col, Math.min(cols, right - col), text, style);
        }
    }

    private void putRight(String text, Style style) {
        if (!text.isEmpty() && Text.width(text) <= right - col) {
            right -= Text.width(text);
            window.print(row, right, text, style);
        }
    }
}
