package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.view.Form;
import dev.offpad.cli.tail.view.View;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the keys do. */
final class Controls {
    private static final long MAX_COUNT = 999_999_999_999L;

    private final Panes panes;
    private final Clipboard clipboard;
    private final boolean literal;
    private final List<String> patterns = new ArrayList<>();
    private final Map<String, List<String>> answers = new HashMap<>();
    private @Nullable Keeper keeper;
    private @Nullable Prompt prompt;
    private long count;
    private boolean helping;
    private boolean mouse;
    private boolean quit;

    Controls(List<Source> sources, Viewer.Options options, Clipboard clipboard) {
        this.panes = new Panes(sources, options);
        this.clipboard = clipboard;
        this.literal = options.literal();
        this.mouse = options.mouse();
    }

    Panes panes() {
        return panes;
    }

    Keeper keeper() {
        keeper = keeper == null ? new Keeper(clipboard, this::ask) : keeper;
        return keeper;
    }

    boolean isSaving() {
        return keeper != null && keeper.isSaving();
    }

    @Nullable
    Prompt prompt() {
        return prompt;
    }

    boolean isHelping() {
        return helping;
    }

    boolean wantsMouse() {
        return mouse;
    }

    /** A file that is being saved is finished first. */
    boolean hasQuit() {
        return quit && !isSaving();
    }

    void press(Event.Key key) {
        if (key.alt() && key.code() == KeyCode.CHARACTER && !key.ctrl()) {
            // Esc and a key that follows it quickly arrive as one.
            press(new Event.Key(KeyCode.ESCAPE, 0, false, false, false));
            press(new Event.Key(KeyCode.CHARACTER, key.codePoint(), false, false, false));
            return;
        }
        focused().say("");
        if (helping) {
            helping = false;
        } else if (prompt != null) {
            // An answer may bring the next question.
            Prompt open = prompt;
            prompt = null;
            if (open.press(key)) {
                prompt = open;
            }
        } else if (!key.ctrl() && key.codePoint() >= '0' && key.codePoint() <= '9') {
            count = Math.min(MAX_COUNT, count * 10 + key.codePoint() - '0');
            focused().say(count + ": g goes to that line, % to that percentage");
        } else {
            command(commandOf(key), count);
            count = 0;
        }
    }

    /** A paste is text for the prompt, and never acts as keys. */
    void paste(String text) {
        if (prompt == null) {
            focused().say("paste ignored; press / or & first");
        } else {
            prompt.paste(text);
        }
    }

    private Pane focused() {
        return panes.focused();
    }

    private void ask(Question question) {
        List<String> history = question instanceof Question.Plain
                ? answers.computeIfAbsent(question.lead(), lead -> new ArrayList<>())
                : patterns;
        prompt = new Prompt(question, focused(), history);
    }

    /** Gives every key the name of the letter that does the same. */
    private static int commandOf(Event.Key key) {
        return switch (key.code()) {
            case CHARACTER -> key.ctrl() ? commandOfControl(key.codePoint()) : key.codePoint();
            case UP -> 'k';
            case DOWN, ENTER -> 'j';
            case LEFT -> 'h';
            case RIGHT -> 'l';
            case PAGE_UP -> 'b';
            case PAGE_DOWN -> 'f';
            case HOME -> 'g';
            case END -> 'G';
            case F1 -> 'H';
            case ESCAPE -> '\033';
            case TAB -> key.shift() ? '\b' : '\t';
            default -> 0;
        };
    }

    private static int commandOfControl(int letter) {
        return switch (letter) {
            case 'f', 'b', 'd', 'u' -> letter;
            case 'v' -> 'f';
            case 'n', 'e' -> 'j';
            case 'p', 'y' -> 'k';
            default -> 0;
        };
    }

    private void command(int command, long number) {
        Pane pane = focused();
        View view = pane.view();
        if (command != '\t' && command != '\b' && command != 'H') {
            pane.keepPlace();
        }
        long times = Math.max(1, number);
        int halfPage = (view.height() + 1) / 2;
        switch (command) {
            case 'j', 'e' -> view.scroll(times);
            case 'k', 'y' -> view.scroll(-times);
            case 'f', ' ' -> view.scroll(times * view.height());
            case 'b' -> view.scroll(-times * view.height());
            case 'd' -> view.scroll(times * halfPage);
            case 'u' -> view.scroll(-times * halfPage);
            case 'h' -> view.scrollSideways(-(view.width() + 1) / 2);
            case 'l' -> view.scrollSideways((view.width() + 1) / 2);
            case 'g', '<', 'G', '>', 'F', '%' -> jump(command, number);
            case 't' -> ask(FilterKeys.goToTime(pane));
            case '/', '?' -> ask(new SearchQuestion(pane, command == '/', literal));
            case 'n' -> pane.findAgain(false, times);
            case 'N' -> pane.findAgain(true, times);
            case '&' -> ask(new FilterQuestion(pane, literal));
            case '=' -> ask(FilterKeys.where(pane));
            case '[', ']' -> ask(FilterKeys.bound(pane, command == '['));
            case 'L' -> FilterKeys.nextLevel(pane, number);
            case 'C' -> FilterKeys.setContext(pane, number);
            case 'E' -> FilterKeys.toggleEntries(pane);
            case '-' -> FilterKeys.takeOff(pane, number);
            default -> otherCommand(command, pane);
        }
    }

    private void otherCommand(int command, Pane pane) {
        View view = pane.view();
        switch (command) {
            case '\033' -> cancel(pane);
            case 'w' -> view.setWrapping(!view.isWrapping());
            case 'r' -> toggleForm(pane, Form.RAW);
            case 'x' -> toggleForm(pane, Form.FIELDS);
            case 'o' -> pane.toggleSources();
            case 'T' -> panes.toggleStrips();
            case 'M' -> panes.toggleMerge();
            case 'z' -> panes.toggleZoom();
            case '\t' -> panes.focusOn(panes.focus() + 1);
            case '\b' -> panes.focusOn(panes.focus() - 1);
            case 'c' -> keeper().copyEntry(pane);
            case 's' -> keeper().askToSave(pane);
            case 'm' -> toggleMouse();
            case 'H' -> helping = true;
            case 'q', 'Q' -> quit = true;
            default -> pane.say(command == 0 ? "" : "press H for the keys, q to quit");
        }
    }

    private void jump(int command, long number) {
        Pane pane = focused();
        View view = pane.view();
        pane.stopSearching();
        if (command == '%') {
            view.jumpToPercent(Math.min(100, number));
        } else if (number > 0 && command != 'F') {
            pane.goToLine(number);
        } else if (command == 'g' || command == '<') {
            view.jumpToStart();
        } else {
            view.follow();
        }
    }

    private void cancel(Pane pane) {
        if (isSaving()) {
            keeper().cancelSaving(pane);
        } else {
            pane.cancel();
        }
    }

    private static void toggleForm(Pane pane, Form form) {
        pane.select(null);
        pane.view().setForm(pane.view().form() == form ? Form.READABLE : form);
    }

    private void toggleMouse() {
        mouse = !mouse;
        focused().say(mouse ? "mouse on: the wheel scrolls, a drag copies" : "mouse off: the terminal selects text");
    }
}
