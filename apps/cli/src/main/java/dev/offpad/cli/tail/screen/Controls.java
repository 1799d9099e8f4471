package dev.offpad.cli.tail.screen;

import dev.offpad.cli.tail.view.View;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.Event.Mouse;
import dev.offpad.lanterna.KeyCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the keys and the mouse do. */
final class Controls {
    private static final int WHEEL_ROWS = 3;
    private static final int WHEEL_COLS = 8;
    private static final long MAX_COUNT = 999_999_999_999L;

    private final List<Pane> panes;
    private final List<String> history = new ArrayList<>();
    private int focus;
    private @Nullable Prompt prompt;
    private long count;
    private boolean helping;
    private boolean mouse;
    private boolean quit;

    Controls(List<Pane> panes, boolean mouse) {
        this.panes = panes;
        this.mouse = mouse;
    }

    List<Pane> panes() {
        return panes;
    }

    int focus() {
        return focus;
    }

    Pane focused() {
        return panes.get(focus);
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

    boolean hasQuit() {
        return quit;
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
            prompt = prompt.press(key) ? prompt : null;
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

    /** The wheel scrolls the pane under the pointer, and a click gives it the focus. */
    void point(Mouse.Action action, int pane) {
        if (prompt != null || helping) {
            return;
        }
        View view = panes.get(pane).view();
        if (action == Mouse.Action.WHEEL_UP) {
            panes.get(pane).keepPlace();
        }
        switch (action) {
            case WHEEL_UP -> view.scroll(-WHEEL_ROWS);
            case WHEEL_DOWN -> view.scroll(WHEEL_ROWS);
            case WHEEL_LEFT -> view.scrollSideways(-WHEEL_COLS);
            case WHEEL_RIGHT -> view.scrollSideways(WHEEL_COLS);
            case PRESS -> focus = pane;
            case DRAG -> focused().say("to select text, press m first");
            default -> {}
        }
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
            case '/', '?', '&' -> prompt = new Prompt((char) command, pane, history);
            case 'n' -> pane.findAgain(false, times);
            case 'N' -> pane.findAgain(true, times);
            case '\033' -> pane.cancel();
            case 'E' -> pane.toggleEntries();
            case 'w' -> view.setWrapping(!view.isWrapping());
            case '\t' -> focus = (focus + 1) % panes.size();
            case '\b' -> focus = Math.floorMod(focus - 1, panes.size());
            case 'm' -> toggleMouse();
            case 'H' -> helping = true;
            case 'q', 'Q' -> quit = true;
            default -> pane.say(command == 0 ? "" : "press H for the keys, q to quit");
        }
    }

    private void jump(int command, long number) {
        Pane pane = focused();
        View view = pane.view();
        long start = view.snapshot().start();
        pane.stopSearching();
        if (command == '%') {
            view.jumpTo(start + (view.snapshot().end() - start) * Math.min(100, number) / 100);
        } else if (number > 0 && command != 'F') {
            pane.goToLine(number);
        } else if (command == 'g' || command == '<') {
            view.jumpTo(start);
        } else {
            view.follow();
        }
    }

    private void toggleMouse() {
        mouse = !mouse;
        focused().say(mouse ? "mouse on: the wheel scrolls" : "mouse off: text can be selected");
    }
}
