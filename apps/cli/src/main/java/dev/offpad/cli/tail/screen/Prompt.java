package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.search.Query;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link Question}, while it is being typed. */
final class Prompt {
    private final Question question;
    private final Pane pane;
    private final List<String> history;
    private int recalled;
    private String text = "";
    private String problem = "";

    Prompt(Question question, Pane pane, List<String> history) {
        this.question = question;
        this.pane = pane;
        this.history = history;
        this.recalled = history.size();
    }

    String line() {
        return question.lead() + text;
    }

    /** What is wrong with the text so far, or else how the prompt is used. */
    String hint() {
        return problem.isEmpty() && text.isEmpty() ? question.hint() : problem;
    }

    boolean hasProblem() {
        return !problem.isEmpty();
    }

    @Nullable
    Query preview() {
        return question.preview(pane.highlighted());
    }

    /** Returns whether the prompt stays open. */
    boolean press(Event.Key key) {
        if (key.code() == KeyCode.ENTER) {
            accept();
            return false;
        }
        if (key.code() == KeyCode.ESCAPE || (key.code() == KeyCode.BACKSPACE && text.isEmpty())) {
            question.cancel();
            return false;
        }
        if (key.ctrl() && key.codePoint() == 'r') {
            question.toggleLiteral();
            compile();
        }
        String edited = edited(key);
        if (!edited.equals(text)) {
            text = edited;
            compile();
        }
        return true;
    }

    /** An answer is one line, so the lines of a paste are joined by spaces. */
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
            question.edit(text);
            problem = "";
        } catch (IllegalArgumentException e) {
            problem = String.valueOf(e.getMessage());
        }
    }

    private void accept() {
        if (!text.isEmpty()) {
            history.remove(text);
            history.add(text);
        }
        if (hasProblem()) {
            question.cancel();
            pane.say(problem);
            return;
        }
        try {
            question.accept(text);
        } catch (IllegalArgumentException e) {
            pane.say(String.valueOf(e.getMessage()));
        }
    }
}
