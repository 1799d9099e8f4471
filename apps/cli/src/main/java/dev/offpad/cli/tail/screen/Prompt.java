package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.view.Place;
import dev.offpad.cli.tail.view.View;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pattern being typed. A search's matches light up, and a filter applies, with every key. */
final class Prompt {
    private final char kind;
    private final Pane pane;
    private final List<String> history;
    private final @Nullable Query filterBefore;
    private final Place topBefore;
    private int recalled;
    private String text = "";
    private @Nullable Query query;
    private String problem = "";

    /** The kind is the key that opened it: {@code /}, {@code ?} or {@code &}. */
    Prompt(char kind, Pane pane, List<String> history) {
        this.kind = kind;
        this.pane = pane;
        this.history = history;
        this.recalled = history.size();
        this.filterBefore = pane.view().filter();
        this.topBefore = pane.view().top();
    }

    String line() {
        return kind + text;
    }

    /** What is wrong with the pattern so far, or else how the prompt is used. */
    String hint() {
        if (!problem.isEmpty() || !text.isEmpty()) {
            return problem;
        }
        if (kind == '&') {
            return filterBefore == null
                    ? "show matching " + (pane.view().filtersEntries() ? "entries" : "lines") + "; !pattern hides them"
                    : "Enter shows all lines again";
        }
        return kind == '/' ? "search forward" : "search backward";
    }

    boolean hasProblem() {
        return !problem.isEmpty();
    }

    @Nullable
    Query preview() {
        return kind == '&' ? pane.highlighted() : query;
    }

    /** Returns whether the prompt stays open. */
    boolean press(Event.Key key) {
        if (key.code() == KeyCode.ENTER) {
            accept();
            return false;
        }
        if (key.code() == KeyCode.ESCAPE || (key.code() == KeyCode.BACKSPACE && text.isEmpty())) {
            applyFilter(filterBefore);
            return false;
        }
        String edited = edited(key);
        if (!edited.equals(text)) {
            text = edited;
            compile();
        }
        return true;
    }

    /** A pattern is one line, so the lines of a paste are joined by spaces. */
    void paste(String pasted) {
        String line =
                String.join(" ", pasted.lines().filter(each -> !each.isEmpty()).toList());
        // One character too many is enough for the pattern to be refused, with the reason.
        text += line.substring(0, Math.min(line.length(), Math.max(0, Query.MAX_SIZE + 1 - text.length())));
        compile();
    }

    private String edited(Event.Key key) {
        return switch (key.code()) {
            case BACKSPACE -> text.substring(0, text.offsetByCodePoints(text.length(), -1));
            case UP -> recall(-1);
            case DOWN -> recall(1);
            case TAB -> text + '\t';
            case CHARACTER -> {
                if (!key.ctrl()) {
                    yield key.alt() ? text : text + Character.toString(key.codePoint());
                }
                yield switch (key.codePoint()) {
                    case 'u' -> "";
                    case 'w' -> text.substring(0, text.stripTrailing().lastIndexOf(' ') + 1);
                    default -> text;
                };
            }
            default -> text;
        };
    }

    private String recall(int step) {
        recalled = Math.max(0, Math.min(history.size(), recalled + step));
        return recalled == history.size() ? "" : history.get(recalled);
    }

    private void compile() {
        try {
            query = text.isEmpty() ? null : kind == '&' ? Query.filter(text) : Query.of(text);
            problem = "";
            applyFilter(query);
        } catch (IllegalArgumentException e) {
            query = null;
            problem = String.valueOf(e.getMessage());
        }
    }

    private void accept() {
        if (!text.isEmpty()) {
            history.remove(text);
            history.add(text);
        }
        if (hasProblem()) {
            applyFilter(filterBefore);
            pane.say(problem);
        } else if (kind == '&') {
            applyFilter(query);
        } else if (query == null) {
            pane.turnSearch(kind == '/');
        } else {
            pane.find(query, kind == '/');
        }
    }

    private void applyFilter(@Nullable Query filter) {
        View view = pane.view();
        if (kind == '&' && !Objects.equals(filter, view.filter())) {
            view.setFilter(filter, topBefore);
        }
    }
}
