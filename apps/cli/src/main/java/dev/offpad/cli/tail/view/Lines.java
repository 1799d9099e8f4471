package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a snapshot that pass the filter, each named by the position where it starts. */
final class Lines {
    static final long NONE = Scan.NONE;
    private static final int READ_REACH = 2 << 10;

    private LineBounds bounds = new LineBounds();
    private final LineCache cache = new LineCache();
    private Snapshot snapshot = Snapshot.EMPTY;
    private @Nullable Query query;
    private boolean byEntries;
    private boolean foreign;
    private @Nullable LineFilter filter;
    private @Nullable Part buffered;

    Snapshot snapshot() {
        return snapshot;
    }

    void update(Snapshot latest) {
        if (filter != null && !latest.equals(snapshot)) {
            filter.update(latest);
        }
        snapshot = latest;
        buffered = null;
    }

    void setFilter(@Nullable Query selecting, boolean wholeEntries) {
        query = selecting;
        byEntries = wholeEntries;
        if (query == null) {
            filter = null;
        } else {
            filter = byEntries ? new EntryFilter(query, snapshot, bounds) : new Filter(query, snapshot, bounds);
        }
    }

    boolean filtersEntries() {
        return byEntries;
    }

    /** Drops all that was read or found. */
    void forget() {
        bounds = new LineBounds();
        cache.clear();
        buffered = null;
        setFilter(query, byEntries);
    }

    @Nullable
    Query filter() {
        return query;
    }

    /** How far the filter has come in the scan that it is busy with. */
    int percentFiltered() {
        return filter == null ? 0 : filter.percent();
    }

    /** The first line that starts at a line start or after it. */
    long from(long position, Budget budget) throws IOException, OutOfTime {
        long start = Math.max(position, snapshot.start());
        if (start >= snapshot.end()) {
            return NONE;
        }
        return filter == null ? start : filter.from(start, budget);
    }

    long after(long line, Budget budget) throws IOException, OutOfTime {
        return from(pastLine(line, budget), budget);
    }

    /** The last line that starts before a line start, or before the snapshot's end. */
    long before(long position, Budget budget) throws IOException, OutOfTime {
        if (position <= snapshot.start()) {
            return NONE;
        }
        if (filter != null) {
            return filter.before(position, budget);
        }
        ShownLine known = cache.settledBefore(position);
        return known != null && known.position() >= snapshot.start()
                ? known.position()
                : startOfLineAt(position - 1, budget);
    }

    boolean shows(long line, Budget budget) throws IOException, OutOfTime {
        return from(line, budget) == line;
    }

    /** Ignores the filter. */
    long startOfLineAt(long position, Budget budget) throws IOException, OutOfTime {
        return bounds.startOfLineAt(partAt(position), position, budget);
    }

    /** The start of the next line or the snapshot's end, ignoring the filter. */
    long pastLine(long line, Budget budget) throws IOException, OutOfTime {
        ShownLine known = cache.settledAt(line);
        return known != null ? known.next() : bounds.afterLine(partAt(line), line, budget);
    }

    ShownLine read(long line, Budget budget) throws IOException, OutOfTime {
        ShownLine shown = cache.settledAt(line);
        if (shown == null) {
            Part part = partAt(line);
            shown = cache.read(part, line, bounds.endOfText(part, line, budget));
        }
        foreign |= shown.isForeign();
        return shown;
    }

    void noteEncodingOf(Scan scan) {
        foreign |= scan.metForeignLine();
    }

    boolean metForeignLine() {
        return foreign || (filter != null && filter.metForeignLine());
    }

    Scan scan(Query query, long from, long to) {
        return new Scan(snapshot, bounds, query, from, to);
    }

    /** A frame's new lines lie side by side, so one read of the log serves them all. */
    private Part partAt(long position) {
        Part part = snapshot.partAt(position);
        if (buffered == null || buffered.start() != part.start() || buffered.end() != part.end()) {
            buffered = part.buffered(READ_REACH);
        }
        return buffered;
    }
}
