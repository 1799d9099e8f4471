package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Query;
import org.jspecify.annotations.Nullable;

/** A pattern to search for. Its matches light up as it is typed. */
final class SearchQuestion implements Question {
    private final Pane pane;
    private final boolean forward;
    private boolean literal;
    private @Nullable Query query;

    SearchQuestion(Pane pane, boolean forward, boolean literal) {
        this.pane = pane;
        this.forward = forward;
        this.literal = literal;
    }

    @Override
    public String lead() {
        return (literal ? "literal " : "") + (forward ? "/" : "?");
    }

    @Override
    public String hint() {
        return forward ? "search forward" : "search backward";
    }

    @Override
    public void toggleLiteral() {
        literal = !literal;
    }

    @Override
    public void edit(String text) {
        query = null;
        if (!text.isEmpty()) {
            query = Query.of(literal ? Query.quote(text) : text);
        }
    }

    @Override
    public @Nullable Query preview(@Nullable Query usual) {
        return query;
    }

    @Override
    public void accept(String text) {
        if (query == null) {
            pane.turnSearch(forward);
        } else {
            pane.find(query, forward);
        }
    }
}
