package dev.offpad.scrollback;

import dev.offpad.cell.Addresses;
import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.cell.Colors;
import dev.offpad.cell.StyleBits;
import java.util.Arrays;

/** The styles of one line, each from an index of its text up to the next one's. Only the first run may be empty. */
final class Runs {
    private int[] starts = new int[16];
    private long[] styles = new long[starts.length];
    private int[] underlineColors = new int[starts.length];
    private String[] links = new String[starts.length];
    private int count;

    /** Leaves one plain run. */
    void clear() {
        count = 0;
        add(0, StyleBits.PLAIN, Colors.DEFAULT, Addresses.NONE);
    }

    void add(int start, long style, int underlineColor, String link) {
        reserveOne();
        starts[count] = start;
        styles[count] = style;
        underlineColors[count] = underlineColor;
        links[count++] = link;
    }

    int count() {
        return count;
    }

    int start(int run) {
        return starts[run];
    }

    /** The run that holds an index. */
    int at(int index) {
        int found = Arrays.binarySearch(starts, 1, count, index);
        return found >= 0 ? found : -found - 2;
    }

    long cellStyle(int run, CellTables tables) {
        return tables.style(styles[run], underlineColors[run], links[run]);
    }

    /** Makes a run start at an index within the text, and returns its number. */
    int splitAt(int index) {
        int run = at(index);
        if (starts[run] == index) {
            return run;
        }
        reserveOne();
        int moved = count++ - run;
        System.arraycopy(starts, run, starts, run + 1, moved);
        System.arraycopy(styles, run, styles, run + 1, moved);
        System.arraycopy(underlineColors, run, underlineColors, run + 1, moved);
        System.arraycopy(links, run, links, run + 1, moved);
        starts[run + 1] = index;
        return run + 1;
    }

    void layOver(int run, long style, int underlineColor, String link) {
        styles[run] = StyleBits.over(style, styles[run]);
        underlineColors[run] = underlineColor == Colors.DEFAULT ? underlineColors[run] : underlineColor;
        links[run] = link.isEmpty() ? links[run] : link;
    }

    void invert(int run) {
        boolean reversed = (StyleBits.attributes(styles[run]) & Cell.REVERSE) != 0;
        styles[run] =
                reversed ? StyleBits.without(styles[run], Cell.REVERSE) : StyleBits.with(styles[run], Cell.REVERSE);
    }

    private void reserveOne() {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            styles = Arrays.copyOf(styles, 2 * count);
            underlineColors = Arrays.copyOf(underlineColors, 2 * count);
            links = Arrays.copyOf(links, 2 * count);
        }
    }
}
