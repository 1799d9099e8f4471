package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.LineIndex;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.Item;
import dev.offpad.cli.tail.view.MatchCount;
import dev.offpad.cli.tail.view.Timeline;
import dev.offpad.cli.tail.view.View;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a pane's status line and strip say about its view: where it is, how many matches, and when the errors came. */
final class Figures {
    private static final int TURNS_PER_STRIP = 4;

    private final View view;
    private @Nullable Item located;
    private long topLineNumber = LineIndex.UNKNOWN;
    private long time = Time.NONE;
    private @Nullable MatchCount count;
    private @Nullable Query countedSearch;
    private Criteria countedFilters = Criteria.NONE;
    private @Nullable Timeline timeline;
    private int turns;

    Figures(View view) {
        this.view = view;
    }

    /** The number of a paused page's first line, or {@link LineIndex#UNKNOWN}. */
    long topLineNumber() {
        return topLineNumber;
    }

    /** The time of a paused page's first line. It is known only in a merge or beside a strip. */
    long time() {
        return time;
    }

    @Nullable
    MatchCount count() {
        return count;
    }

    @Nullable
    Timeline timeline() {
        return timeline;
    }

    /** Counts the matches of a search or, without one, of the filters. */
    void want(@Nullable Query search, boolean strip) {
        if (!Objects.equals(search, countedSearch) || !view.filters().equals(countedFilters)) {
            countedSearch = search;
            countedFilters = view.filters();
            count = search == null && countedFilters.isEmpty() ? null : new MatchCount(view, search);
        }
        if (strip != (timeline != null)) {
            timeline = strip ? new Timeline(view) : null;
            located = null;
        }
    }

    void update(List<Snapshot> snapshots) {
        if (count != null) {
            count.update(snapshots);
        }
        if (timeline != null) {
            timeline.update(snapshots);
        }
    }

    void release() {
        count = null;
        countedSearch = null;
        countedFilters = Criteria.NONE;
        timeline = null;
    }

    boolean isBusy() {
        return (count != null && count.isBusy()) || (timeline != null && timeline.isBusy());
    }

    void work(Budget budget) throws IOException, OutOfTime {
        // A count is waited for, and the strip is not, but it must not stand still either.
        boolean stripsTurn = ++turns % TURNS_PER_STRIP == 0 && timeline != null && timeline.isBusy();
        if (count != null && !stripsTurn) {
            count.work(budget);
        }
        if (timeline != null) {
            timeline.work(budget);
        }
    }

    void locateTop() throws IOException {
        Item top = view.isFollowing() || view.page().isEmpty()
                ? null
                : view.page().get(0).item();
        if (top != null && top.isAt(located) && (view.isMerged() || topLineNumber != LineIndex.UNKNOWN)) {
            return;
        }
        located = top;
        topLineNumber = LineIndex.UNKNOWN;
        time = Time.NONE;
        if (top == null) {
            return;
        }
        long line = top.line().position();
        Snapshot snapshot = view.snapshot(0);
        if (!view.isMerged() && line >= snapshot.start() && line < snapshot.end()) {
            Part part = snapshot.partAt(line);
            topLineNumber = part.index().lineNumber(part, line);
        }
        time = view.isMerged() || timeline != null ? view.timeOf(top) : time;
    }
}
