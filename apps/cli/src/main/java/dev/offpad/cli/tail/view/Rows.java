package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps from row to row. Each method returns null where there is no such row.
 *
 * @param wrapAt the width of a row, or zero if lines do not wrap
 */
record Rows(Sequence items, int wrapAt, Budget budget) {
    /** The row of a place or, if its line is filtered out or gone, the first row after it. */
    @Nullable
    Row at(Place place) throws IOException, OutOfTime {
        Item item = items.at(place, budget);
        return rowOf(
                item,
                item != null && item.log() == place.log && item.line().position() == place.line ? place.index : 0);
    }

    @Nullable
    Row last() throws IOException, OutOfTime {
        return rowOf(items.last(budget), Integer.MAX_VALUE);
    }

    @Nullable
    Row after(Row row) throws IOException, OutOfTime {
        return row.endsLine() ? rowOf(items.after(row.item(), budget), 0) : row(row.item(), row.index() + 1);
    }

    @Nullable
    Row before(Row row) throws IOException, OutOfTime {
        return row.index() == 0
                ? rowOf(items.before(row.item(), budget), Integer.MAX_VALUE)
                : row(row.item(), row.index() - 1);
    }

    private @Nullable Row rowOf(@Nullable Item item, int character) {
        if (item == null) {
            return null;
        }
        int found = Arrays.binarySearch(item.line().rowStarts(wrapAt), character);
        return row(item, found >= 0 ? found : -found - 2);
    }

    private Row row(Item item, int index) {
        String text = item.line().text();
        int[] starts = item.line().rowStarts(wrapAt);
        boolean last = index == starts.length - 1;
        int end = last ? text.length() : starts[index + 1];
        boolean broken = end > starts[index] && text.charAt(end - 1) == '\n';
        return new Row(item, index, starts[index], broken ? end - 1 : end, last);
    }
}
