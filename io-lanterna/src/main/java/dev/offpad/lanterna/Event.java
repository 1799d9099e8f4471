package dev.offpad.lanterna;

/**
 * What {@link LanternaDisplay#poll} returns. Later releases may add kinds of event, key codes and mouse actions, so
 * ignore those that you do not know.
 */
public interface Event {
    /**
     * A key press. Ctrl-A is the character {@code 'a'} with {@code ctrl}; a capital is the character {@code 'A'}
     * without {@code shift}, as terminals do not say how it was typed. They send Ctrl-H, Ctrl-I, Ctrl-J, Ctrl-M and
     * Ctrl-[ as Backspace, Tab, Enter, Enter and Esc, unless the kitty keyboard protocol is on.
     *
     * @param code which key
     * @param codePoint the character for {@link KeyCode#CHARACTER}, otherwise 0
     * @param ctrl whether Ctrl was held
     * @param alt whether Alt was held
     * @param shift whether Shift was held with a key that types no text
     */
    record Key(KeyCode code, int codePoint, boolean ctrl, boolean alt, boolean shift) implements Event {
        /** Whether this is the given character, typed without Ctrl or Alt. */
        public boolean is(int character) {
            return code == KeyCode.CHARACTER && codePoint == character && !ctrl && !alt;
        }
    }

    /**
     * A mouse report, once {@link LanternaDisplay#setMouseReporting} has asked for them. Only {@link
     * LanternaDisplay#open} learns which keys were held.
     *
     * @param action what the mouse did
     * @param button 1 for the left, 2 for the middle, 3 for the right, 8 to 11 for others; 0 for the wheel, or if the
     *     terminal does not say
     * @param row the screen's row, from 0
     * @param col the screen's column, from 0
     * @param ctrl whether Ctrl was held
     * @param alt whether Alt was held
     * @param shift whether Shift was held; most terminals keep such clicks for selecting text
     */
    record Mouse(Action action, int button, int row, int col, boolean ctrl, boolean alt, boolean shift)
            implements Event {
        /** What the mouse did. */
        public enum Action {
            PRESS,
            RELEASE,
            /** Moved to another cell with a button held. */
            DRAG,
            WHEEL_UP,
            WHEEL_DOWN,
            WHEEL_LEFT,
            WHEEL_RIGHT
        }
    }

    /**
     * Text that the user pasted, if the display was opened to report pastes. None of it acts as a key.
     *
     * @param text the text, with every line's end as {@code \n}; it may hold tabs and other control characters
     * @param truncated whether its end is missing, because it was longer than 4 MiB of UTF-8, or because the terminal
     *     fell silent in the middle; what it sends after the silence comes as another paste
     */
    record Paste(String text, boolean truncated) implements Event {}

    /**
     * The terminal's window gained or lost the keyboard, if the display was opened to report that.
     *
     * @param gained whether it has the keyboard now
     */
    record Focus(boolean gained) implements Event {}

    /**
     * The screen has a new size, or the program is back from being suspended. The display is resized already and its
     * frame is blank: stage everything again.
     *
     * @param rows the screen's height
     * @param cols the screen's width
     */
    record Resize(int rows, int cols) implements Event {}

    /** The terminal is gone. Save what matters and close the display: the next poll throws. */
    record HangUp() implements Event {}

    /** {@link LanternaDisplay#wake} was called, once or more. */
    record Wake() implements Event {}

    /** Nothing happened in the time allowed. */
    record Timeout() implements Event {}
}
