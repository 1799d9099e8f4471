package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One search under way: from the page to an end of the logs, and on from the other end. It skips filtered lines. */
public final class Search {
    private final View view;
    private final Sequence matches;
    private final Query query;
    private final boolean forward;
    private final @Nullable Item previous;
    private boolean started;
    private @Nullable Item origin;
    private boolean continuing;
    private int percentBehind;
    private boolean wrapped;

    /**
     * How a search ended.
     *
     * @param match null if there is none
     * @param hidden whether the match is in a part of the line that is not shown
     */
    public record Result(@Nullable Item match, boolean wrapped, boolean hidden) {}

    /** Starts after the previous match if that is on the page, and otherwise with the page itself. */
    public Search(View view, Query query, boolean forward, @Nullable Item previous) {
        this.view = view;
        this.matches = view.logs().matching(query);
        this.query = query;
        this.forward = forward;
        this.previous = previous;
    }

    public boolean isForward() {
        return forward;
    }

    public int percent() {
        int crossed = view.logs().percentBefore(matches.remaining()) - percentBehind + (wrapped ? 100 : 0);
        return started ? Math.max(0, Math.min(99, crossed)) : 0;
    }

    /** Searches on, and moves the view to the match. */
    public Result run(Budget budget) throws IOException, OutOfTime {
        if (!started) {
            start();
        }
        Item match = wrapped || origin == null ? null : nextFrom(origin, budget);
        if (match == null) {
            wrapped = true;
            match = forward ? matches.at(Place.START, budget) : matches.last(budget);
        }
        if (match == null) {
            return new Result(null, true, false);
        }
        Query.Match found = query.find(match.line().text(), 0);
        view.reveal(match, Math.max(0, found.start()), Math.max(0, found.end()));
        return new Result(match, wrapped, !found.found());
    }

    private void start() {
        List<Row> page = view.page();
        // The match's own place goes on exactly. The page's is found by time, and in a log that is a little out of
        // order it could lie before a match that was already visited.
        continuing = view.onPage(previous) != null;
        origin = continuing ? previous : null;
        if (origin == null && !page.isEmpty()) {
            origin = page.get(forward ? 0 : page.size() - 1).item();
        }
        int above = origin == null ? 0 : view.logs().percentThrough(origin);
        percentBehind = forward ? above : 100 - above;
        started = true;
    }

    private @Nullable Item nextFrom(Item item, Budget budget) throws IOException, OutOfTime {
        if (forward) {
            return continuing ? matches.after(item, budget) : matches.at(item.place(), budget);
        }
        return continuing ? matches.before(item, budget) : matches.upTo(item, budget);
    }
}
