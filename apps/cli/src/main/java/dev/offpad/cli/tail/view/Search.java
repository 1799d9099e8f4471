package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One search under way: from the page to an end of the log, and on from the other end. It skips filtered lines. */
public final class Search {
    public static final long NO_LINE = Lines.NONE;

    private final View view;
    private final Lines lines;
    private final Query query;
    private final boolean forward;
    private final long previous;
    private final long start;
    private final long end;
    private @Nullable Scan scan;
    private long origin;
    private long hit = NO_LINE;
    private boolean wrapped;

    /**
     * How a search ended.
     *
     * @param line where the match is, or {@link #NO_LINE}
     * @param pastCut whether the match is in the part of the line that is not shown
     */
    public record Result(long line, boolean wrapped, boolean pastCut) {}

    /** Starts after the previous match if that is on the page, and otherwise with the page itself. */
    public Search(View view, Query query, boolean forward, long previous) {
        this.view = view;
        this.lines = view.lines();
        this.query = query;
        this.forward = forward;
        this.previous = previous;
        this.start = view.snapshot().start();
        this.end = view.snapshot().end();
    }

    public boolean isForward() {
        return forward;
    }

    public int percent() {
        if (scan == null || end == start) {
            return 0;
        }
        long otherSide = forward ? origin - start : end - origin;
        return (int) (100 - (scan.remaining() + (wrapped ? 0 : otherSide)) * 100 / (end - start));
    }

    /** Searches on, and moves the view to the match. */
    public Result run(Budget budget) throws IOException, OutOfTime {
        if (scan == null) {
            origin = Math.max(start, Math.min(end, origin(budget)));
            scan = lines.scan(query, origin, forward ? end : start);
        }
        while (true) {
            hit = hit == NO_LINE ? scan.next(budget) : hit;
            lines.noteEncodingOf(scan);
            if (hit != NO_LINE && lines.shows(hit, budget)) {
                return reveal(lines.read(hit, budget));
            }
            if (hit != NO_LINE) {
                hit = NO_LINE;
                budget.check();
            } else if (wrapped) {
                return new Result(NO_LINE, true, false);
            } else {
                wrapped = true;
                scan = lines.scan(query, forward ? start : end, origin);
            }
        }
    }

    private long origin(Budget budget) throws IOException, OutOfTime {
        List<Row> page = view.page();
        if (page.isEmpty()) {
            return forward ? start : end;
        }
        boolean continuing = page.stream().anyMatch(row -> row.line().position() == previous);
        long line = continuing
                ? previous
                : page.get(forward ? 0 : page.size() - 1).line().position();
        return forward == continuing && line >= lines.snapshot().start() ? lines.pastLine(line, budget) : line;
    }

    private Result reveal(ShownLine line) {
        Query.Match match = query.find(line.text(), 0);
        view.reveal(line, Math.max(0, match.start()), Math.max(0, match.end()));
        return new Result(line.position(), wrapped, !match.found());
    }
}
