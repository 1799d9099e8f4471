package dev.offpad.cli.tail.screen;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.ShownLine;
import java.util.List;

/** The keys, in a box over the panes. */
final class Help {
    private static final int KEY_COLS = 19;
    private static final int COLS = 68;
    private static final int MARGIN = 3;
    private static final Style KEY = Style.of(Color.CYAN, Color.DEFAULT, Attribute.BOLD);
    private static final Style TITLE = Style.PLAIN.with(Attribute.BOLD);
    private static final Entry BLANK = new Entry("", "");
    private static final List<Entry> ENTRIES = List.of(
            new Entry("j k  Down Up", "a line; scrolling up pauses following"),
            new Entry("f b  PgDn PgUp", "a page; d and u move half a page"),
            new Entry("h l  Left Right", "sideways"),
            new Entry("g  120g  50%", "the start, line 120, the middle"),
            new Entry("G F", "the end, and follow again"),
            BLANK,
            new Entry("/ ?", "search forward, backward"),
            new Entry("n N", "next match, previous match"),
            new Entry("&", "filter lines; &!text hides, & alone resets"),
            new Entry("E", "filter by whole entries, with their traces"),
            new Entry("Esc", "cancel, or clear the highlights"),
            BLANK,
            new Entry("w", "wrap long lines"),
            new Entry("m", "mouse off or on; off lets you select text"),
            new Entry("Tab", "next file"),
            new Entry("q", "quit"),
            BLANK,
            new Entry("", "Patterns are RE2, and ignore case unless they have a capital."),
            new Entry("", "Lines show up to " + Quantities.size(ShownLine.DISPLAY_LIMIT) + "."));

    /** Every key again, in the ten rows that a screen of twelve has inside the box. */
    private static final List<Entry> BRIEF = List.of(
            new Entry("j k  Down Up", "a line; scrolling up pauses following"),
            new Entry("f b  d u  h l", "a page, half a page, sideways"),
            new Entry("g  120g  50%  G F", "the start, line 120, the middle, the end"),
            new Entry("/ ?  n N", "search forward, backward; next, previous"),
            new Entry("&  E", "filter (&!text hides); by whole entries"),
            new Entry("Esc", "cancel, or clear the highlights"),
            new Entry("w", "wrap long lines"),
            new Entry("m", "mouse off or on; off lets you select text"),
            new Entry("Tab", "next file"),
            new Entry("q", "quit"));

    private record Entry(String keys, String meaning) {}

    private Help() {}

    static void stage(Display display) {
        List<Entry> entries = display.rows() >= ENTRIES.size() + 2 ? ENTRIES : BRIEF;
        int padding = display.rows() >= entries.size() + 4 ? 2 : 1;
        int rows = Math.min(display.rows(), entries.size() + 2 * padding);
        int cols = Math.min(display.cols(), COLS);
        try (Window box = display.newWindow(rows, cols, (display.rows() - rows) / 2, (display.cols() - cols) / 2)) {
            if (rows > 2 && cols > 2) {
                box.setStyle(Theme.MARK);
                box.box();
            }
            put(box, 0, 2, " offpad tail ", TITLE);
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
