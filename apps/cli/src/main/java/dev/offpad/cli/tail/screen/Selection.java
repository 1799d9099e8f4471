package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.view.Glyphs;
import dev.offpad.cli.tail.view.Item;
import dev.offpad.cli.tail.view.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Text that was marked with the mouse. It holds its lines, so it stays as it is while the view moves or wraps anew. */
final class Selection {
    private final List<Item> items;
    private final int start;
    private final int end;

    /** From an index in the first line to one in the last. */
    private Selection(List<Item> items, int start, int end) {
        this.items = items;
        this.start = start;
        this.end = end;
    }

    /** A character of a row of the page. */
    record Point(int row, int index) {
        boolean isBefore(Point other) {
            return row < other.row || (row == other.row && index < other.index);
        }
    }

    static Selection wholeOf(Item item) {
        return new Selection(List.of(item), 0, item.line().text().length());
    }

    /** Both characters are included. */
    static Selection between(List<Row> page, Point one, Point other) {
        Point from = other.isBefore(one) ? other : one;
        Point to = other.isBefore(one) ? one : other;
        List<Item> items = new ArrayList<>();
        for (Row row : page.subList(from.row(), to.row() + 1)) {
            if (items.isEmpty() || row.index() == 0) {
                items.add(row.item());
            }
        }
        Row last = page.get(to.row());
        return new Selection(
                items,
                from.index(),
                to.index() < last.end() ? Glyphs.end(last.line().text(), to.index()) : last.end());
    }

    Item first() {
        return items.get(0);
    }

    /** Sets the bits of an item's selected characters, with bit 0 for the character at an offset. */
    void mark(Item item, int offset, BitSet bits) {
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).isAt(item) && endIn(i) > offset) {
                bits.set(Math.max(0, startIn(i) - offset), endIn(i) - offset);
            }
        }
    }

    /** Its lines, with no breaks from wrapping. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            lines.add(items.get(i).line().text().substring(startIn(i), endIn(i)));
        }
        return lines;
    }

    private int startIn(int index) {
        return index == 0 ? start : 0;
    }

    private int endIn(int index) {
        return index == items.size() - 1 ? end : items.get(index).line().text().length();
    }
}
