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
record Rows(Lines lines, int wrapAt, Budget budget) {
    private static final int[] ONE_ROW = {0};

    /** The row of a place or, if its line is filtered out or gone, the first row after it. */
    @Nullable
    Row at(Place place) throws IOException, OutOfTime {
        long line = lines.from(place.line(), budget);
        return rowOf(line, line == place.line() ? place.index() : 0);
    }

    @Nullable
    Row last() throws IOException, OutOfTime {
        return rowOf(lines.before(lines.snapshot().end(), budget), Integer.MAX_VALUE);
    }

    @Nullable
    Row after(Row row) throws IOException, OutOfTime {
        return row.endsLine() ? rowOf(lines.after(row.line().position(), budget), 0) : row(row.line(), row.index() + 1);
    }

    @Nullable
    Row before(Row row) throws IOException, OutOfTime {
        return row.index() == 0
                ? rowOf(lines.before(row.line().position(), budget), Integer.MAX_VALUE)
                : row(row.line(), row.index() - 1);
    }

    private @Nullable Row rowOf(long position, int character) throws IOException, OutOfTime {
        if (position == Lines.NONE) {
            return null;
        }
        ShownLine line = lines.read(position, budget);
        int found = Arrays.binarySearch(starts(line), character);
        return row(line, found >= 0 ? found : -found - 2);
    }

    private Row row(ShownLine line, int index) {
        int[] starts = starts(line);
        boolean last = index == starts.length - 1;
        return new Row(line, index, starts[index], last ? line.text().length() : starts[index + 1], last);
    }

    private int[] starts(ShownLine line) {
        return wrapAt == 0 ? ONE_ROW : line.rowStarts(wrapAt);
    }
}
