package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.LineIndex;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.source.VanishedException;
import dev.offpad.cli.tail.text.LineDecoder;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.Form;
import dev.offpad.cli.tail.view.Item;
import dev.offpad.cli.tail.view.Place;
import dev.offpad.cli.tail.view.Reading;
import dev.offpad.cli.tail.view.Row;
import dev.offpad.cli.tail.view.Search;
import dev.offpad.cli.tail.view.Timeline;
import dev.offpad.cli.tail.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A log or a merge on the screen: its view, its search, and what it has to tell the user. */
final class Pane {
    private final List<Source> sources;
    private final List<String> labels;
    private final Reading reading;
    private final View view;
    private final Figures figures;
    private boolean showsSources;
    private @Nullable Selection selection;
    private @Nullable Query query;
    private boolean queryIsForward;
    private boolean highlighting;
    private @Nullable Search search;
    private long searchesLeft;
    private @Nullable Item match;
    private Criteria filtersAtMatch = Criteria.NONE;
    private String message = "";
    private boolean unreadable;
    private @Nullable Opening opening;

    Pane(List<Source> sources, List<String> labels, Reading reading, boolean showsSources) {
        this.sources = sources;
        this.labels = labels;
        this.reading = reading;
        this.view = new View(reading);
        this.figures = new Figures(view);
        this.showsSources = showsSources;
    }

    void start(Viewer.Options options) {
        view.setFilters(options.filters(), view.top());
        view.setWrapping(options.wrap());
        view.setForm(options.form());
        if (options.lastLines() >= 0) {
            opening = new Opening(sources, options.lastLines());
        } else if (options.atStart()) {
            view.jumpToStart();
        }
    }

    /** Shows its logs in the way that another pane did. */
    void takeOver(Pane other) {
        view.setFilters(other.view.filters(), view.top());
        view.setWrapping(other.view.isWrapping());
        view.setForm(other.view.form());
        query = other.query;
        queryIsForward = other.queryIsForward;
        highlighting = other.highlighting;
    }

    List<Source> sources() {
        return sources;
    }

    /** What tells each of its logs from the others that were named. */
    List<String> labels() {
        return labels;
    }

    Reading reading() {
        return reading;
    }

    Figures figures() {
        return figures;
    }

    boolean showsSources() {
        return showsSources;
    }

    void toggleSources() {
        showsSources = !showsSources;
    }

    @Nullable
    Selection selection() {
        return selection;
    }

    void select(@Nullable Selection selected) {
        selection = selected;
    }

    View view() {
        return view;
    }

    String message() {
        return message;
    }

    void say(String text) {
        message = text;
    }

    @Nullable
    Query highlighted() {
        return highlighting ? query : null;
    }

    /** The match that the last search went to. */
    @Nullable
    Item match() {
        return match;
    }

    /** The selection or the match, if that is on the page; otherwise its first line or, while following, its last. */
    @Nullable
    Item currentItem() {
        Item marked = markedItem();
        List<Row> page = view.page();
        return marked != null || page.isEmpty()
                ? marked
                : page.get(view.isFollowing() ? page.size() - 1 : 0).item();
    }

    /** Where the view is to stay when the filters change. */
    Place anchor() {
        Item marked = view.isFollowing() ? null : markedItem();
        return marked == null ? view.top() : marked.place();
    }

    void setFilters(Criteria filters) {
        search = null;
        view.setFilters(filters, anchor());
    }

    @Nullable
    Search search() {
        return search;
    }

    /** True while there is work that needs no further event. */
    boolean isBusy() {
        return !unreadable && (search != null || (opening != null && opening.isCounting()) || !view.isSettled());
    }

    /** True if another look is due in a while: the last read failed, or a pipe may turn out to have paused. */
    boolean wantsRetry() {
        return unreadable || (opening != null && opening.waitsForPipe());
    }

    /** What there is to say about the logs themselves, or nothing. Of a merge, it is the first log that has any. */
    String notice() {
        for (int log = 0; log < sources.size(); log++) {
            String notice = noticeOf(log);
            if (!notice.isEmpty()) {
                return view.isMerged() ? labels.get(log) + ": " + notice : notice;
            }
        }
        return "";
    }

    void takeSnapshot() {
        List<Snapshot> snapshots = new ArrayList<>(sources.size());
        for (Source source : sources) {
            snapshots.add(source.snapshot());
        }
        view.update(snapshots);
        figures.update(snapshots);
        if (opening != null) {
            opening.update(snapshots);
        }
    }

    /** Gives back the memory of a pane that has gone out of sight. */
    void release() {
        search = null;
        view.release();
        figures.release();
    }

    /** The user has taken over, so the view no longer moves to where it was to start. */
    void keepPlace() {
        opening = null;
    }

    void work(Budget budget) {
        try {
            if (opening != null && opening.isCounting()) {
                view.startAt(opening.starts(budget));
                opening = null;
            }
            if (unreadable || !view.isSettled()) {
                view.settle(budget);
            }
            unreadable = false;
            while (search != null && !view.isChanging()) {
                Search running = search;
                Search.Result result = running.run(budget);
                view.settle(budget);
                finish(running, result);
                budget.check();
            }
        } catch (OutOfTime e) {
            // The search goes on in the next slice.
        } catch (IOException e) {
            fail(e);
        }
        try {
            figures.locateTop();
        } catch (IOException e) {
            fail(e);
        }
    }

    /** Whether there is counting left, which waits for all other work. */
    boolean hasFiguresToFill() {
        return !unreadable && figures.isBusy();
    }

    void fillFigures(Budget budget) {
        try {
            figures.work(budget);
        } catch (OutOfTime e) {
            // They go on in the next slice.
        } catch (IOException e) {
            fail(e);
        }
    }

    void find(Query wanted, boolean forward) {
        query = wanted;
        queryIsForward = forward;
        match = null;
        search = null;
        findAgain(false, 1);
    }

    /** Repeats the last search; with {@code forward}, in a new direction. */
    void turnSearch(boolean forward) {
        queryIsForward = forward;
        findAgain(false, 1);
    }

    void findAgain(boolean reversed, long times) {
        if (query == null) {
            say("no search yet: press / or ?");
            return;
        }
        boolean forward = queryIsForward != reversed;
        highlighting = true;
        if (search != null && search.isForward() == forward) {
            searchesLeft += times;
        } else {
            searchesLeft = times;
            search = new Search(
                    view, query, forward, view.filters().equals(filtersAtMatch) ? match : view.onPage(match));
        }
    }

    void stopSearching() {
        search = null;
        match = null;
    }

    /** Undoes one thing: what is under way, or else the highlights. */
    void cancel() {
        if (search != null) {
            search = null;
            say("search cancelled");
        } else if (view.stopMoving()) {
            say("scrolling cancelled");
        } else if (!view.filters().isEmpty() && view.isChanging()) {
            view.setFilters(view.filters().without(view.filters().clauses().size() - 1), view.top());
            say("filter cancelled");
        } else if (selection != null) {
            selection = null;
        } else {
            highlighting = false;
        }
    }

    void goToLine(long number) {
        Snapshot snapshot = view.snapshot(0);
        if (view.isMerged()) {
            say("merged logs have no line numbers; t goes to a time");
            return;
        }
        if (snapshot.parts().isEmpty()) {
            return;
        }
        Part part = snapshot.last();
        try {
            long line = part.index().startOfLine(part, number);
            if (line == LineIndex.UNKNOWN && part.index().percentCounted(part) < 100) {
                say("line " + Quantities.count(number) + " is not counted yet");
            } else {
                view.jumpTo(0, line == LineIndex.UNKNOWN ? snapshot.end() : line);
            }
        } catch (IOException e) {
            fail(e);
        }
    }

    private @Nullable Item markedItem() {
        Item selected = selection == null ? null : view.onPage(selection.first());
        return selected != null ? selected : view.onPage(match);
    }

    private String noticeOf(int log) {
        Snapshot snapshot = view.snapshot(log);
        String doubt = snapshot.binaryNotice();
        if (doubt.isEmpty() && view.metForeignLine(log) && !snapshot.parts().isEmpty()) {
            doubt = LineDecoder.foreignNotice(snapshot.last().encoding());
        }
        doubt = doubt.isEmpty() ? view.doubtAbout(log) : doubt;
        Timeline timeline = figures.timeline();
        doubt = doubt.isEmpty() && timeline != null && timeline.isUnordered(log) ? "not in time order" : doubt;
        return doubt.isEmpty() || snapshot.notice().isEmpty()
                ? doubt + snapshot.notice()
                : snapshot.notice() + "; " + doubt;
    }

    private void finish(Search finished, Search.Result result) {
        search = null;
        Item found = result.match();
        if (found == null) {
            say(view.metForeignLine(0) ? "pattern not found; " + notice() : "pattern not found");
            return;
        }
        match = found;
        filtersAtMatch = view.filters();
        selection = null;
        if (result.hidden()) {
            String otherForm = view.form() == Form.RAW ? "the readable line" : "the raw line";
            say(
                    found.line().cutBytes() > 0
                            ? "the match is past this line's cut"
                            : "the match is in " + otherForm + "; r shows it");
        } else if (result.wrapped()) {
            say(finished.isForward() ? "search went on from the start" : "search went on from the end");
        }
        if (--searchesLeft > 0 && query != null) {
            search = new Search(view, query, finished.isForward(), match);
        }
    }

    void fail(IOException e) {
        unreadable = true;
        opening = null;
        if (!(e instanceof VanishedException)) {
            say("cannot read: " + Failures.cause(e));
        } else if (search != null) {
            say("search stopped: the log changed under it");
        }
        search = null;
    }
}
