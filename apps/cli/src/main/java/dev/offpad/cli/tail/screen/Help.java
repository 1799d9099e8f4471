package dev.offpad.cli.tail.screen;

import dev.offpad.Attribute;
import dev.offpad.Border;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.ShownLine;
import java.util.List;

/** The keys, in a box over the panes. */
final class Help {
    private static final int KEY_COLS = 20;
    private static final int COLS = 68;
    private static final int MARGIN = 3;
    private static final Style KEY = Style.of(Color.CYAN, Color.DEFAULT, Attribute.BOLD);
    private static final Style TITLE = Style.PLAIN.with(Attribute.BOLD);
    private static final Entry BLANK = new Entry("", "");
    private static final List<Entry> ENTRIES = List.of(
            new Entry("j k  Down Up", "a line; scrolling up pauses following"),
            new Entry("f b  d u  h l", "a page, half a page, sideways"),
            new Entry("g  120g  50%  t", "the start, line 120, the middle, a time"),
            new Entry("G F", "the end, and follow again"),
            new Entry("/ ?  n N", "search forward, backward; next, previous"),
            new Entry("&", "filter; &!text hides, Ctrl-R is literal"),
            new Entry("L  =  [ ]", "filter by level, by field, since, until"),
            new Entry("E  3C", "show whole entries, 3 lines of context"),
            new Entry("-  2-  & Enter", "take off the last filter, the second, all"),
            new Entry("Esc", "cancel, or clear the highlights"),
            new Entry("r  x  w", "raw lines, all fields, wrap long lines"),
            new Entry("o  T", "each line's source, the strip of errors"),
            new Entry("M  Tab  z", "merge or split the logs, next pane, zoom"),
            new Entry("c  s", "copy an entry, save what the filters show"),
            new Entry("m", "mouse off or on; a drag selects and copies"),
            new Entry("q", "quit"),
            BLANK,
            new Entry("", "Patterns are RE2, and ignore case unless they have a capital."),
            new Entry("", "Lines show up to " + Quantities.size(ShownLine.DISPLAY_LIMIT) + "."));

    /** Every key again, in the ten rows that a screen of twelve has inside the box. */
    private static final List<Entry> BRIEF = List.of(
            new Entry("j k  f b  d u  h l", "a line, a page, half a page, sideways"),
            new Entry("g  120g  50%  t  G", "start, line 120, middle, a time, end"),
            new Entry("/ ?  n N", "search forward, backward; next, previous"),
            new Entry("&  E  3C", "filter (&!text hides); entries; context"),
            new Entry("L  =  [ ]  -", "by level, field, since, until; take off"),
            new Entry("Esc", "cancel, or clear the highlights"),
            new Entry("r  x  w  o  T", "raw, fields, wrap, sources, strip"),
            new Entry("M  Tab  z", "merge or split, next pane, zoom"),
            new Entry("c  s", "copy an entry, save what the filters show"),
            new Entry("m  q", "mouse off or on, quit"));

    private record Entry(String keys, String meaning) {}

    private Help() {}

    static void stage(Display display) {
        List<Entry> entries = display.rows() >= ENTRIES.size() + 2 ? ENTRIES : BRIEF;
        int padding = display.rows() >= entries.size() + 4 ? 2 : 1;
        try (Window box = display.newWindow(display.area().centered(entries.size() + 2 * padding, COLS))) {
            int rows = box.rows();
            int cols = box.cols();
            box.border(box.area(), Border.LIGHT, Theme.MARK, "offpad tail", TITLE);
            put(box, rows - 1, Math.max(2, cols - 20), " any key closes ", Theme.MARK);
            for (int i = 0; i < Math.min(entries.size(), rows - 2 * padding); i++) {
                Entry entry = entries.get(i);
                boolean note = entry.keys().isEmpty();
                put(box, padding + i, MARGIN, entry.keys(), KEY);
                put(box, padding + i, MARGIN + (note ? 0 : KEY_COLS), entry.meaning(), note ? Theme.MARK : Style.PLAIN);
            }
            box.setLeaveCursor(true);
            box.touch();
            box.stage();
        }
    }

    private static void put(Window box, int row, int col, String text, Style style) {
        if (col < box.cols()) {
            box.printClipped(row, col, box.cols() - col - 1, text, style);
        }
    }
}
