package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of one log that pass a filter, each named by the position where it starts. */
final class Lines implements Sequence {
    static final long NONE = Scan.NONE;

    private final LogReader reader;
    private final @Nullable LineFilter filter;
    private Snapshot seen;
    private boolean forward;
    private long floor;
    private long origin;
    private boolean asking;

    Lines(LogReader reader, @Nullable LineFilter filter) {
        this.reader = reader;
        this.filter = filter;
        this.seen = reader.snapshot();
    }

    LogReader reader() {
        return reader;
    }

    /** Steps back end at this line. */
    void setFloor(long line) {
        floor = line;
    }

    /** Those of these lines that a query selects. What the filter has found is shared. */
    Lines matching(Query query) {
        LineFilter matches = new Filter(query, reader);
        Lines narrower = new Lines(reader, filter == null ? matches : new BothFilters(matches, filter, reader));
        narrower.seen = seen;
        return narrower;
    }

    @Override
    public @Nullable Item at(Place place, Budget budget) throws IOException, OutOfTime {
        return item(from(place.positionIn(0), budget), budget);
    }

    @Override
    public @Nullable Item upTo(Item item, Budget budget) throws IOException, OutOfTime {
        return item(before(reader.pastLine(item.line().position(), budget), budget), budget);
    }

    @Override
    public @Nullable Item after(Item item, Budget budget) throws IOException, OutOfTime {
        return item(from(reader.pastLine(item.line().position(), budget), budget), budget);
    }

    @Override
    public @Nullable Item before(Item item, Budget budget) throws IOException, OutOfTime {
        return item(before(item.line().position(), budget), budget);
    }

    @Override
    public @Nullable Item last(Budget budget) throws IOException, OutOfTime {
        return item(before(reader.snapshot().end(), budget), budget);
    }

    @Override
    public long remaining() {
        return forward
                ? reader.snapshot().end() - reached()
                : reached() - reader.snapshot().start();
    }

    /** The first line that starts at a line start or after it. */
    long from(long position, Budget budget) throws IOException, OutOfTime {
        forward = true;
        origin = Math.max(position, reader.snapshot().start());
        if (origin >= reader.snapshot().end()) {
            return NONE;
        }
        if (filter == null) {
            return origin;
        }
        catchUp(budget);
        asking = true;
        long line = filter.from(origin, budget);
        asking = false;
        return line == NONE ? line : Math.max(origin, reader.startOfLine(line, budget));
    }

    /** The last line that starts before a line start, or before the snapshot's end. */
    long before(long position, Budget budget) throws IOException, OutOfTime {
        forward = false;
        origin = position;
        if (position <= Math.max(floor, reader.snapshot().start())) {
            return NONE;
        }
        if (filter == null) {
            return reader.lineBefore(position, budget);
        }
        catchUp(budget);
        asking = true;
        long line = filter.before(position, budget);
        asking = false;
        return line < floor ? NONE : reader.startOfLine(line, budget);
    }

    /** How far the last step had come when it ran out of time. */
    long reached() {
        long reached = filter != null && asking ? filter.reached() : origin;
        return forward ? Math.max(origin, reached) : Math.min(origin, reached);
    }

    private void catchUp(Budget budget) throws IOException, OutOfTime {
        asking = false;
        if (filter != null && !seen.equals(reader.snapshot())) {
            filter.forgetFrom(reader.unsettledAt(seen.end(), budget));
            seen = reader.snapshot();
        }
    }

    private @Nullable Item item(long line, Budget budget) throws IOException, OutOfTime {
        return line == NONE ? null : new Item(0, reader.read(line, budget), null);
    }
}
