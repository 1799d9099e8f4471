package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.Event.Mouse.Action;
import dev.offpad.lanterna.KeyCode;
import org.jspecify.annotations.Nullable;

/** The meaning of what xterm, rxvt, the Linux console and their kin send for keys and the mouse. */
final class Sequences {
    private static final int SHIFT = 1;
    private static final int ALT = 2;
    private static final int CTRL = 4;

    private static final int CODED_KEY = 27;
    private static final int KEY_RELEASED = 3;

    private static final int BUTTON_BITS = 3;
    private static final int MOUSE_MODIFIERS_SHIFT = 2;
    private static final int MOTION = 32;
    private static final int WHEEL = 64;
    private static final int EXTRA_BUTTON = 128;
    private static final int FIRST_EXTRA_BUTTON = 8;
    private static final Action[] WHEEL_ACTIONS = {
        Action.WHEEL_UP, Action.WHEEL_DOWN, Action.WHEEL_LEFT, Action.WHEEL_RIGHT
    };

    private Sequences() {}

    /** The key that sends this one character. */
    static Event.Key character(int codePoint, boolean alt) {
        return switch (codePoint) {
            case '\r', '\n' -> new Event.Key(KeyCode.ENTER, 0, false, alt, false);
            case '\t' -> new Event.Key(KeyCode.TAB, 0, false, alt, false);
            case '\b', 0x7f -> new Event.Key(KeyCode.BACKSPACE, 0, false, alt, false);
            case 0x1b -> new Event.Key(KeyCode.ESCAPE, 0, false, alt, false);
            case 0 -> new Event.Key(KeyCode.CHARACTER, ' ', true, alt, false);
            default -> {
                boolean ctrl = codePoint < ' ';
                int typed = ctrl ? Character.toLowerCase(codePoint + '@') : codePoint;
                yield new Event.Key(KeyCode.CHARACTER, typed, ctrl, alt, false);
            }
        };
    }

    /** The key that sends CSI, these parameters and a last byte. */
    static Event.@Nullable Key key(Parameters parameters, int last) {
        if (parameters.get(1, 1) == KEY_RELEASED) {
            return null;
        }
        int number = parameters.get(0);
        Modifiers held = Modifiers.of(parameters.get(1));
        return switch (last) {
            case 'u' -> CodedKeys.key(number, parameters.get(0, 1), parameters.get(0, 2), held);
            case '~' ->
                number == CODED_KEY ? CodedKeys.key(parameters.get(2), 0, 0, held) : held.with(numbered(number));
            case '$' -> Modifiers.SHIFT.with(numbered(number));
            case '^' -> Modifiers.CTRL.with(numbered(number));
            case '@' -> Modifiers.CTRL.andShift().with(numbered(number));
            case 'Z' -> held.andShift().with(KeyCode.TAB);
            case 'a', 'b', 'c', 'd' -> number == 0 ? Modifiers.SHIFT.with(lettered(Character.toUpperCase(last))) : null;
            // With a larger number it is no key, but a report such as the cursor's position.
            default -> number <= 1 ? held.with(lettered(last)) : null;
        };
    }

    /** Outside the keypad's application mode, st sends the editing commands that these keys stand for. */
    static Event.@Nullable Key stKey(Parameters parameters, int last) {
        return switch (parameters.count() > 1 ? "" : parameters.get(0) + Character.toString(last)) {
            case "0P" -> Modifiers.NONE.with(KeyCode.DELETE);
            case "0M" -> Modifiers.CTRL.with(KeyCode.DELETE);
            case "2K" -> Modifiers.SHIFT.with(KeyCode.DELETE);
            case "4h" -> Modifiers.NONE.with(KeyCode.INSERT);
            case "0L" -> Modifiers.CTRL.with(KeyCode.INSERT);
            case "4l" -> Modifiers.SHIFT.with(KeyCode.INSERT);
            case "0J" -> Modifiers.CTRL.with(KeyCode.END);
            case "0K" -> Modifiers.SHIFT.with(KeyCode.END);
            case "2J" -> Modifiers.SHIFT.with(KeyCode.HOME);
            default -> null;
        };
    }

    /** The key that sends SS3, these parameters and a last byte. A parameter on its own is the modifiers. */
    static Event.@Nullable Key ss3Key(Parameters parameters, int last) {
        Modifiers held = Modifiers.of(parameters.get(parameters.count() == 1 ? 0 : 1));
        if (last >= 'a' && last <= 'd') {
            return Modifiers.CTRL.with(lettered(Character.toUpperCase(last)));
        }
        if (last >= 'j' && last <= 'y') {
            // A keypad that some program has left in application mode.
            return CodedKeys.key(last - 'j' + '*', 0, 0, held);
        }
        return last == 'Z' ? held.andShift().with(KeyCode.TAB) : held.with(lettered(last));
    }

    /** The Linux console sends {@code CSI [ A} to {@code CSI [ E} for F1 to F5. */
    static Event.@Nullable Key consoleKey(int last) {
        return last >= 'A' && last <= 'E' ? Modifiers.NONE.with(function(last - 'A' + 1)) : null;
    }

    /** A mouse report, whose coordinates count from 1. */
    static Event.@Nullable Mouse mouse(int code, int x, int y, boolean released) {
        int low = code & BUTTON_BITS;
        if ((code & WHEEL) != 0) {
            return released ? null : mouse(WHEEL_ACTIONS[low], 0, code, x, y);
        }
        int button = (code & EXTRA_BUTTON) != 0 ? FIRST_EXTRA_BUTTON + low : (low + 1) & BUTTON_BITS;
        if ((code & MOTION) != 0) {
            return button == 0 ? null : mouse(Action.DRAG, button, code, x, y);
        }
        return mouse(released || button == 0 ? Action.RELEASE : Action.PRESS, button, code, x, y);
    }

    private static Event.Mouse mouse(Action action, int button, int code, int x, int y) {
        int held = code >> MOUSE_MODIFIERS_SHIFT;
        int row = Math.max(0, y - 1);
        int col = Math.max(0, x - 1);
        return new Event.Mouse(action, button, row, col, (held & CTRL) != 0, (held & ALT) != 0, (held & SHIFT) != 0);
    }

    private static @Nullable KeyCode lettered(int letter) {
        return switch (letter) {
            case 'A' -> KeyCode.UP;
            case 'B' -> KeyCode.DOWN;
            case 'C' -> KeyCode.RIGHT;
            case 'D' -> KeyCode.LEFT;
            case 'F' -> KeyCode.END;
            case 'H' -> KeyCode.HOME;
            case 'M' -> KeyCode.ENTER;
            case 'P', 'Q', 'R', 'S' -> function(letter - 'P' + 1);
            default -> null;
        };
    }

    private static @Nullable KeyCode numbered(int number) {
        return switch (number) {
            case 1, 7 -> KeyCode.HOME;
            case 2 -> KeyCode.INSERT;
            case 3 -> KeyCode.DELETE;
            case 4, 8 -> KeyCode.END;
            case 5 -> KeyCode.PAGE_UP;
            case 6 -> KeyCode.PAGE_DOWN;
            case 11, 12, 13, 14, 15 -> function(number - 10);
            case 17, 18, 19, 20, 21 -> function(number - 11);
            case 23, 24 -> function(number - 12);
            default -> null;
        };
    }

    private static KeyCode function(int number) {
        return KeyCode.valueOf("F" + number);
    }
}
