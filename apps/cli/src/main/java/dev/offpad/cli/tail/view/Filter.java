package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.search.Spans;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the neighbours of a line among those that a query selects. There is no index of all matches: it scans only as
 * far as the view looks, and remembers a bounded number of matches and of the gaps between them.
 */
final class Filter implements LineFilter {
    private static final int MAX_REMEMBERED = 16_384;
    private static final long UNKNOWN = -1;

    private final Query query;
    private final LineBounds bounds;
    private final Spans gaps = new Spans();

    /** Selected lines: from the start of each to the start of the line after it. */
    private final TreeMap<Long, Long> selected = new TreeMap<>();

    private Snapshot snapshot;
    private long lastLine = UNKNOWN;
    private @Nullable Scan forwards;
    private @Nullable Scan backwards;
    private int percent;
    private boolean foreign;

    Filter(Query query, Snapshot snapshot, LineBounds bounds) {
        this.query = query;
        this.snapshot = snapshot;
        this.bounds = bounds;
    }

    @Override
    public int percent() {
        return percent;
    }

    @Override
    public boolean metForeignLine() {
        return foreign;
    }

    /** What was found stays true, except for the last line, which may have grown. */
    @Override
    public void update(Snapshot latest) {
        if (lastLine != UNKNOWN) {
            gaps.forgetFrom(lastLine);
            selected.tailMap(lastLine).clear();
        }
        snapshot = latest;
        lastLine = UNKNOWN;
        forwards = null;
        backwards = null;
    }

    @Override
    public long from(long position, Budget budget) throws IOException, OutOfTime {
        return within(position, snapshot.end(), budget);
    }

    /** The first selected line in a range of whole lines. */
    long within(long position, long limit, Budget budget) throws IOException, OutOfTime {
        findLastLine(budget);
        for (long at = gaps.skipForward(position); at < limit; at = gaps.skipForward(at)) {
            if (selected.containsKey(at)) {
                return at;
            }
            if (forwards == null || forwards.reached() != at || forwards.goal() == at) {
                Long known = selected.higherKey(at);
                long goal = gaps.nextStart(at, known == null ? limit : Math.min(limit, known));
                forwards = new Scan(snapshot, bounds, query, at, goal);
            }
            advance(forwards, budget);
        }
        return Lines.NONE;
    }

    @Override
    public long before(long position, Budget budget) throws IOException, OutOfTime {
        findLastLine(budget);
        for (long at = gaps.skipBackward(position); at > snapshot.start(); at = gaps.skipBackward(at)) {
            var known = selected.lowerEntry(at);
            if (known != null && known.getValue() >= at) {
                return known.getKey() >= snapshot.start() ? known.getKey() : Lines.NONE;
            }
            if (backwards == null || backwards.reached() != at || backwards.goal() == at) {
                long limit = Math.max(snapshot.start(), known == null ? 0 : known.getValue());
                backwards = new Scan(snapshot, bounds, query, at, gaps.previousEnd(at, limit));
            }
            advance(backwards, budget);
        }
        return Lines.NONE;
    }

    private void findLastLine(Budget budget) throws IOException, OutOfTime {
        if (lastLine == UNKNOWN) {
            long lastByte = snapshot.end() - 1;
            lastLine = bounds.startOfLineAt(snapshot.partAt(lastByte), lastByte, budget);
        }
    }

    /** Scans to the next selected line, and records what it passed. */
    private void advance(Scan scan, Budget budget) throws IOException, OutOfTime {
        long origin = scan.reached();
        long line;
        try {
            line = scan.next(budget);
        } catch (OutOfTime e) {
            gaps.add(Math.min(origin, scan.reached()), Math.max(origin, scan.reached()));
            long pastGoal = scan.goal() > origin ? snapshot.end() - scan.goal() : scan.goal() - snapshot.start();
            long remaining = scan.remaining() + pastGoal;
            percent = (int) (100 - remaining * 100 / (snapshot.end() - snapshot.start()));
            throw e;
        }
        foreign |= scan.metForeignLine();
        long low = Math.min(origin, scan.reached());
        long high = Math.max(origin, scan.reached());
        if (line == Lines.NONE) {
            gaps.add(low, high);
            return;
        }
        // The scan has just crossed this line, so finding its end again is quick.
        long next = bounds.afterLine(snapshot.partAt(line), line, Budget.UNLIMITED);
        if (selected.size() == MAX_REMEMBERED) {
            selected.clear();
        }
        selected.put(line, next);
        gaps.add(low, line);
        gaps.add(next, high);
    }
}
