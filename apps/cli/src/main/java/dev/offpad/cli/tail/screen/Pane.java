package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.LastLines;
import dev.offpad.cli.tail.source.LineIndex;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.source.VanishedException;
import dev.offpad.cli.tail.text.LineDecoder;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Search;
import dev.offpad.cli.tail.view.View;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One log on the screen: its view, its search, and what it has to tell the user. */
final class Pane {
    private final Source source;
    private final View view = new View();
    private @Nullable Query query;
    private boolean queryIsForward;
    private boolean highlighting;
    private @Nullable Search search;
    private long searchesLeft;
    private long matchedLine = Search.NO_LINE;
    private long topLineNumber = LineIndex.UNKNOWN;
    private long numberedLine = Search.NO_LINE;
    private String message = "";
    private boolean unreadable;
    private long linesToStartWith;
    private long lastEnd;
    private long lastGrowth;
    private @Nullable LastLines lastLines;

    Pane(Source source, Viewer.Options options) {
        this.source = source;
        this.linesToStartWith = options.lastLines();
        view.setFiltersEntries(options.entries());
        view.setFilter(options.filter(), view.top());
        view.setWrapping(options.wrap());
    }

    Source source() {
        return source;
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

    long matchedLine() {
        return matchedLine;
    }

    @Nullable
    Search search() {
        return search;
    }

    /** The number of the page's first line, or {@link LineIndex#UNKNOWN}. */
    long topLineNumber() {
        return topLineNumber;
    }

    /** True while there is work that needs no further event. */
    boolean isBusy() {
        return !unreadable && (search != null || lastLines != null || !view.isSettled());
    }

    /** True if another look is due in a while: the last read failed, or a pipe may turn out to have paused. */
    boolean wantsRetry() {
        return unreadable || (linesToStartWith >= 0 && source.isLive());
    }

    /** What there is to say about the log itself, or nothing. */
    String notice() {
        Snapshot snapshot = view.snapshot();
        String doubt = snapshot.binaryNotice();
        if (doubt.isEmpty() && view.metForeignLine() && !snapshot.parts().isEmpty()) {
            doubt = LineDecoder.foreignNotice(snapshot.last().encoding());
        }
        return doubt.isEmpty() || snapshot.notice().isEmpty()
                ? doubt + snapshot.notice()
                : snapshot.notice() + "; " + doubt;
    }

    void takeSnapshot() {
        Snapshot snapshot = source.snapshot();
        view.update(snapshot);
        if (linesToStartWith >= 0 && hasLastLines(snapshot)) {
            lastLines = snapshot.parts().isEmpty() ? null : new LastLines(snapshot.last(), linesToStartWith);
            linesToStartWith = -1;
        }
    }

    /** Gives back the memory of a pane that has gone out of sight. */
    void release() {
        search = null;
        view.release();
    }

    /** The user has taken over, so the view no longer moves to where it was to start. */
    void keepPlace() {
        linesToStartWith = -1;
        lastLines = null;
    }

    void work(Budget budget) {
        try {
            if (lastLines != null) {
                while (lastLines.countMore()) {
                    budget.check();
                }
                view.startAt(lastLines.start());
                lastLines = null;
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
        numberTopLine();
    }

    void find(Query wanted, boolean forward) {
        query = wanted;
        queryIsForward = forward;
        matchedLine = Search.NO_LINE;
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
            search = new Search(view, query, forward, matchedLine);
        }
    }

    void stopSearching() {
        search = null;
        matchedLine = Search.NO_LINE;
    }

    /** Undoes one thing: what is under way, or else the highlights. */
    void cancel() {
        if (search != null) {
            search = null;
            say("search cancelled");
        } else if (view.stopMoving()) {
            say("scrolling cancelled");
        } else if (view.filter() != null && view.isChanging()) {
            view.setFilter(null, view.top());
            say("filter cancelled");
        } else {
            highlighting = false;
        }
    }

    void toggleEntries() {
        view.setFiltersEntries(!view.filtersEntries());
        say(view.filtersEntries() ? "filters show whole entries" : "filters show single lines");
    }

    void goToLine(long number) {
        Snapshot snapshot = view.snapshot();
        if (snapshot.parts().isEmpty()) {
            return;
        }
        Part part = snapshot.last();
        try {
            long line = part.index().startOfLine(part, number);
            if (line == LineIndex.UNKNOWN && part.index().percentCounted(part) < 100) {
                say("line " + Quantities.count(number) + " is not counted yet");
            } else {
                view.jumpTo(line == LineIndex.UNKNOWN ? snapshot.end() : line);
            }
        } catch (IOException e) {
            fail(e);
        }
    }

    /** A stream has last lines once it has ended, and a pipe also at its first pause. */
    private boolean hasLastLines(Snapshot snapshot) {
        if (snapshot.end() != lastEnd) {
            lastEnd = snapshot.end();
            lastGrowth = System.nanoTime();
        }
        boolean paused = source.isLive() && lastEnd > 0 && System.nanoTime() - lastGrowth > Input.PAUSE_NANOS;
        return source.isInPlace() || snapshot.state() != Snapshot.State.LIVE || paused;
    }

    private void finish(Search finished, Search.Result result) {
        search = null;
        if (result.line() == Search.NO_LINE) {
            say(view.metForeignLine() ? "pattern not found; " + notice() : "pattern not found");
            return;
        }
        matchedLine = result.line();
        if (result.pastCut()) {
            say("the match is past this line's cut");
        } else if (result.wrapped()) {
            say(finished.isForward() ? "search went on from the start" : "search went on from the end");
        }
        if (--searchesLeft > 0 && query != null) {
            search = new Search(view, query, finished.isForward(), matchedLine);
        }
    }

    private void numberTopLine() {
        long line = view.isFollowing() || view.page().isEmpty()
                ? Search.NO_LINE
                : view.page().get(0).line().position();
        if (line == numberedLine && topLineNumber != LineIndex.UNKNOWN) {
            return;
        }
        numberedLine = line;
        topLineNumber = LineIndex.UNKNOWN;
        if (line >= view.snapshot().start() && line < view.snapshot().end()) {
            Part part = view.snapshot().partAt(line);
            try {
                topLineNumber = part.index().lineNumber(part, line);
            } catch (IOException e) {
                fail(e);
            }
        }
    }

    private void fail(IOException e) {
        unreadable = true;
        lastLines = null;
        if (!(e instanceof VanishedException)) {
            say("cannot read: " + Failures.cause(e));
        } else if (search != null) {
            say("search stopped: the log changed under it");
        }
        search = null;
    }
}
