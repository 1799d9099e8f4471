package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.search.Spans;
import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the neighbours of a line among those that a query selects. There is no index of all matches: it scans only as
 * far as the view looks, and remembers a bounded number of matches and of the gaps between them.
 */
final class Filter implements LineFilter {
    private final Query query;
    private final LogReader reader;
    private final Spans gaps;

    /** Selected lines: from the start of each to the start of the line after it. */
    private final TreeMap<Long, Long> selected = new TreeMap<>();

    private @Nullable Scan forwards;
    private @Nullable Scan backwards;
    private long reached;

    Filter(Query query, LogReader reader) {
        this.query = query;
        this.reader = reader;
        this.gaps = new Spans(reader.mostRemembered());
    }

    /** Shows the lines that all of one or more queries select. */
    static LineFilter ofAll(List<Query> queries, LogReader reader) {
        LineFilter all = new Filter(queries.get(0), reader);
        for (Query query : queries.subList(1, queries.size())) {
            // One that hides has no text to skip to, so it goes last.
            LineFilter one = new Filter(query, reader);
            all = query.isInverted() ? new BothFilters(all, one, reader) : new BothFilters(one, all, reader);
        }
        return all;
    }

    @Override
    public long reached() {
        return reached;
    }

    @Override
    public void forgetFrom(long position) {
        gaps.forgetFrom(position);
        selected.tailMap(position).clear();
        forwards = null;
        backwards = null;
    }

    @Override
    public long from(long position, Budget budget) throws IOException, OutOfTime {
        return within(position, reader.snapshot().end(), budget);
    }

    /** The first selected line in a range of whole lines. */
    long within(long position, long limit, Budget budget) throws IOException, OutOfTime {
        reached = position;
        for (long at = gaps.skipForward(position); at < limit; at = gaps.skipForward(at)) {
            if (selected.containsKey(at)) {
                return at;
            }
            if (forwards == null || forwards.reached() != at || forwards.goal() == at) {
                Long known = selected.higherKey(at);
                long goal = gaps.nextStart(at, known == null ? limit : Math.min(limit, known));
                forwards = reader.scan(query, at, goal, budget);
            }
            advance(forwards, budget);
        }
        return Lines.NONE;
    }

    @Override
    public long before(long position, Budget budget) throws IOException, OutOfTime {
        return before(position, reader.snapshot().start(), budget);
    }

    /** The last selected line in a range of whole lines, given from its end. */
    long before(long position, long start, Budget budget) throws IOException, OutOfTime {
        reached = position;
        for (long at = gaps.skipBackward(position); at > start; at = gaps.skipBackward(at)) {
            var known = selected.lowerEntry(at);
            if (known != null && known.getValue() >= at) {
                return known.getKey() >= start ? known.getKey() : Lines.NONE;
            }
            if (backwards == null || backwards.reached() != at || backwards.goal() == at) {
                long limit = Math.max(start, known == null ? 0 : known.getValue());
                backwards = reader.scan(query, at, gaps.previousEnd(at, limit), budget);
            }
            advance(backwards, budget);
        }
        return Lines.NONE;
    }

    /** Scans to the next selected line, and records what it passed. */
    private void advance(Scan scan, Budget budget) throws IOException, OutOfTime {
        long origin = scan.reached();
        long line;
        try {
            line = scan.next(budget);
        } catch (OutOfTime e) {
            gaps.add(Math.min(origin, scan.reached()), Math.max(origin, scan.reached()));
            reached = scan.reached();
            throw e;
        }
        reader.noteEncodingOf(scan);
        long low = Math.min(origin, scan.reached());
        long high = Math.max(origin, scan.reached());
        if (line == Lines.NONE) {
            gaps.add(low, high);
            return;
        }
        // The scan has just crossed this line, so finding its end again is quick.
        long next = reader.pastRawLine(line, Budget.UNLIMITED);
        if (selected.size() == reader.mostRemembered()) {
            selected.clear();
        }
        selected.put(line, next);
        gaps.add(low, line);
        gaps.add(next, high);
    }
}
