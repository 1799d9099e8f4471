package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.LastLines;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where the last lines of some logs start, once they all have last lines. */
final class Opening {
    private final List<Source> sources;
    private final long lines;
    private final List<@Nullable LastLines> counts = new ArrayList<>();
    private long lastSize;
    private long lastGrowth;

    Opening(List<Source> sources, long lines) {
        this.sources = sources;
        this.lines = lines;
    }

    boolean isCounting() {
        return !counts.isEmpty();
    }

    boolean waitsForPipe() {
        for (Source source : sources) {
            if (source.isLive() && !isCounting()) {
                return true;
            }
        }
        return false;
    }

    void update(List<Snapshot> snapshots) {
        if (!isCounting() && haveLastLines(snapshots)) {
            for (Snapshot snapshot : snapshots) {
                counts.add(snapshot.parts().isEmpty() ? null : new LastLines(snapshot.last(), lines));
            }
        }
    }

    long[] starts(Budget budget) throws IOException, OutOfTime {
        long[] starts = new long[counts.size()];
        for (int log = 0; log < starts.length; log++) {
            LastLines count = counts.get(log);
            while (count != null && count.countMore()) {
                budget.check();
            }
            starts[log] = count == null ? 0 : count.start();
        }
        return starts;
    }

    /** A stream has last lines once it has ended, and a pipe also at its first pause. */
    private boolean haveLastLines(List<Snapshot> snapshots) {
        long size = 0;
        boolean piped = false;
        for (int log = 0; log < snapshots.size(); log++) {
            Snapshot snapshot = snapshots.get(log);
            if (!sources.get(log).isInPlace() && snapshot.state() == Snapshot.State.LIVE) {
                if (!sources.get(log).isLive()) {
                    return false;
                }
                piped = true;
                size += snapshot.end();
            }
        }
        if (size != lastSize) {
            lastSize = size;
            lastGrowth = System.nanoTime();
        }
        return !piped || (size > 0 && System.nanoTime() - lastGrowth > Input.PAUSE_NANOS);
    }
}
