package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts what a view shows, or the matches of a search in that, a little at a time and on as the logs grow. */
public final class MatchCount {
    private final FilteredLogs logs;
    private final List<Lines> counted = new ArrayList<>();
    private final boolean countsEntries;

    /** The last line that was counted in each log. */
    private final long[] last;

    private List<Snapshot> latest;
    private int log;
    private long count;
    private boolean wasWhole;

    public MatchCount(View view, @Nullable Query search) {
        logs = view.logs().copy();
        if (search == null) {
            logs.setFilters(logs.filters().withContext(0));
        }
        for (Lines lines : logs.shown()) {
            counted.add(search == null ? lines : lines.matching(search));
        }
        countsEntries = search == null && logs.filtersEntries();
        latest = logs.snapshots();
        last = new long[counted.size()];
        Arrays.fill(last, Lines.NONE);
    }

    public long count() {
        return count;
    }

    /** Whether it has been through all logs once. */
    public boolean isWhole() {
        return wasWhole;
    }

    public boolean isBusy() {
        return log < last.length || !logs.has(latest);
    }

    public void update(List<Snapshot> snapshots) {
        latest = snapshots;
    }

    public void work(Budget budget) throws IOException, OutOfTime {
        if (log == last.length && !logs.has(latest)) {
            logs.update(latest);
            log = 0;
        }
        while (log < last.length) {
            long line = counted.get(log).from(pastLast(budget), budget);
            if (line == Lines.NONE) {
                log++;
            } else {
                last[log] = line;
                count++;
                budget.check();
            }
        }
        wasWhole = true;
    }

    private long pastLast(Budget budget) throws IOException, OutOfTime {
        LogReader reader = counted.get(log).reader();
        if (last[log] < reader.snapshot().start()) {
            return 0;
        }
        return countsEntries ? reader.entries().at(last[log]).end() : reader.pastLine(last[log], budget);
    }
}
