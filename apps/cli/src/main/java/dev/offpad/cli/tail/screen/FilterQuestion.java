package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.view.Clause;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.Place;
import dev.offpad.cli.tail.view.View;

/** A pattern that narrows the filters in force, as it is typed. Enter without one takes them all off. */
final class FilterQuestion implements Question {
    private final View view;
    private final Criteria before;
    private final Place top;
    private final Place anchor;
    private boolean literal;

    FilterQuestion(Pane pane, boolean literal) {
        this.view = pane.view();
        this.before = view.filters();
        this.top = view.top();
        this.anchor = pane.anchor();
        this.literal = literal;
    }

    @Override
    public String lead() {
        return literal ? "literal &" : "&";
    }

    @Override
    public String hint() {
        return before.isEmpty()
                ? "show matching " + (view.filtersEntries() ? "entries" : "lines") + "; !pattern hides them"
                : "narrow the filters; Enter takes them all off";
    }

    @Override
    public void toggleLiteral() {
        literal = !literal;
    }

    @Override
    public void edit(String text) {
        if (text.isEmpty()) {
            cancel();
        } else {
            view.setFilters(before.with(Clause.of(Query.filter(literal ? Query.quote(text) : text))), anchor);
        }
    }

    @Override
    public void cancel() {
        if (!view.filters().equals(before)) {
            view.setFilters(before, top);
        }
    }

    @Override
    public void accept(String text) {
        if (text.isEmpty()) {
            view.setFilters(before.cleared(), anchor);
        }
    }
}
