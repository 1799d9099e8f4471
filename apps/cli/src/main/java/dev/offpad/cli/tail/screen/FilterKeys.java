package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Clause;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.View;
import java.io.IOException;
import java.util.List;

/** What the keys for filters and times do to a pane. */
final class FilterKeys {
    private static final String TIMES = "03:12, 2026-03-14 03:12:07.5 or -15m";
    private static final int USUAL_CONTEXT = 2;

    private FilterKeys() {}

    static Question goToTime(Pane pane) {
        return new Question.Plain("go to: ", TIMES, text -> {
            try {
                long time = pane.view().resolve(pane.reading().parse(text));
                if (time == Time.NONE) {
                    pane.say("no times found");
                } else {
                    pane.stopSearching();
                    pane.view().jumpToTime(time);
                }
            } catch (IOException e) {
                pane.fail(e);
            }
        });
    }

    static Question bound(Pane pane, boolean since) {
        return new Question.Plain(since ? "since: " : "until: ", TIMES, text -> {
            When time = pane.reading().parse(text);
            add(pane, since ? Clause.since(time) : Clause.until(time));
        });
    }

    static Question where(Pane pane) {
        return new Question.Plain(
                "where: ", "a field and its value: req.id=r7", text -> add(pane, Clause.of(Filters.parseField(text))));
    }

    /** Goes from all entries to warnings and above, to errors and above, and back to all. A number names a level. */
    static void nextLevel(Pane pane, long number) {
        Criteria filters = pane.view().filters();
        Level level = filters.asked().level();
        if (number > 0) {
            List<Level> levels = List.of(Level.values());
            add(pane, Clause.of(levels.get((int) Math.min(number, levels.size()) - 1)));
        } else if (level == null || level.compareTo(Level.ERROR) < 0) {
            add(pane, Clause.of(level == Level.WARN ? Level.ERROR : Level.WARN));
        } else {
            Criteria lastIsLevel = filters.with(Clause.of(level));
            pane.setFilters(lastIsLevel.without(lastIsLevel.clauses().size() - 1));
        }
    }

    /** Without a number, switches the context on or off. */
    static void setContext(Pane pane, long number) {
        Criteria filters = pane.view().filters();
        long count = number > 0 ? number : filters.context() == 0 ? USUAL_CONTEXT : 0;
        if (count > Criteria.MOST_CONTEXT) {
            pane.say("context is at most " + Quantities.count(Criteria.MOST_CONTEXT));
        } else {
            pane.setFilters(filters.withContext((int) count));
            pane.say(count == 0 ? "no context" : count + " around each match");
        }
    }

    static void toggleEntries(Pane pane) {
        View view = pane.view();
        boolean wanted = !view.filters().wholeEntries();
        pane.setFilters(view.filters().withWholeEntries(wanted));
        if (wanted || !view.filtersEntries()) {
            pane.say(wanted ? "filters show whole entries" : "filters show single lines");
        } else {
            pane.say("a merge, level, time or field always shows whole entries");
        }
    }

    /** Takes off the filter with a number, counted from 1, or with 0 the last. */
    static void takeOff(Pane pane, long number) {
        Criteria filters = pane.view().filters();
        int count = filters.clauses().size();
        if (count == 0 || number > count) {
            pane.say(count == 0 ? "no filter is on" : "there is no filter " + number);
        } else {
            pane.setFilters(filters.without(number == 0 ? count - 1 : (int) number - 1));
        }
    }

    private static void add(Pane pane, Clause clause) {
        pane.setFilters(pane.view().filters().with(clause));
    }
}
