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
    private static final int META = 8;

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

    /** The key that sends {@code CSI number ; modifiers last} or the same after SS3. An absent parameter is 0. */
    static Event.@Nullable Key key(int number, int modifiers, int last) {
        int held = Math.max(0, modifiers - 1);
        return switch (last) {
            case '~' -> withModifiers(numbered(number), held);
            case '$' -> withModifiers(numbered(number), SHIFT);
            case '^' -> withModifiers(numbered(number), CTRL);
            case '@' -> withModifiers(numbered(number), CTRL | SHIFT);
            case 'Z' -> withModifiers(KeyCode.TAB, held | SHIFT);
            default -> withModifiers(lettered(last), held);
        };
    }

    /** The Linux console sends {@code CSI [ A} to {@code CSI [ E} for F1 to F5. */
    static Event.@Nullable Key consoleKey(int last) {
        return last >= 'A' && last <= 'E' ? withModifiers(function(last - 'A' + 1), 0) : null;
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

    private static Event.@Nullable Key withModifiers(@Nullable KeyCode code, int held) {
        return code == null
                ? null
                : new Event.Key(code, 0, (held & CTRL) != 0, (held & (ALT | META)) != 0, (held & SHIFT) != 0);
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
