package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.input.MouseAction;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.Event.Mouse.Action;
import dev.offpad.lanterna.KeyCode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lanterna's input as offpad's events, and back. */
final class KeyStrokes {
    private KeyStrokes() {}

    /** The event for a key or a mouse action, or null if there is none like it. */
    static @Nullable Event toEvent(KeyStroke stroke) {
        if (stroke instanceof MouseAction mouse) {
            return toMouse(mouse);
        }
        KeyCode code = toKeyCode(stroke.getKeyType());
        if (code == null) {
            return null;
        }
        if (code == KeyCode.CHARACTER) {
            return new Event.Key(code, stroke.getCharacter(), stroke.isCtrlDown(), stroke.isAltDown(), false);
        }
        boolean shift = stroke.isShiftDown() || stroke.getKeyType() == KeyType.ReverseTab;
        return new Event.Key(code, 0, stroke.isCtrlDown(), stroke.isAltDown(), shift);
    }

    static KeyType toKeyType(Event.Key key) {
        if (key.code() == KeyCode.TAB) {
            return key.shift() ? KeyType.ReverseTab : KeyType.Tab;
        }
        return Arrays.stream(KeyType.values())
                .filter(type -> toKeyCode(type) == key.code())
                .findFirst()
                .orElse(KeyType.Unknown);
    }

    private static @Nullable Event toMouse(MouseAction mouse) {
        return switch (mouse.getActionType()) {
            case CLICK_DOWN -> toMouse(mouse, Action.PRESS, mouse.getButton());
            case CLICK_RELEASE -> toMouse(mouse, Action.RELEASE, mouse.getButton());
            case DRAG -> toMouse(mouse, Action.DRAG, mouse.getButton());
            case SCROLL_UP -> toMouse(mouse, Action.WHEEL_UP, 0);
            case SCROLL_DOWN -> toMouse(mouse, Action.WHEEL_DOWN, 0);
            case MOVE -> null;
        };
    }

    private static Event toMouse(MouseAction mouse, Action action, int button) {
        TerminalPosition at = mouse.getPosition();
        int row = Math.max(0, at.getRow());
        int col = Math.max(0, at.getColumn());
        return new Event.Mouse(action, button, row, col, false, false, false); // Lanterna drops the modifiers.
    }

    private static @Nullable KeyCode toKeyCode(KeyType type) {
        return switch (type) {
            case Character -> KeyCode.CHARACTER;
            case Enter -> KeyCode.ENTER;
            case Escape -> KeyCode.ESCAPE;
            case Tab, ReverseTab -> KeyCode.TAB;
            case Backspace -> KeyCode.BACKSPACE;
            case ArrowUp -> KeyCode.UP;
            case ArrowDown -> KeyCode.DOWN;
            case ArrowLeft -> KeyCode.LEFT;
            case ArrowRight -> KeyCode.RIGHT;
            case Home -> KeyCode.HOME;
            case End -> KeyCode.END;
            case PageUp -> KeyCode.PAGE_UP;
            case PageDown -> KeyCode.PAGE_DOWN;
            case Insert -> KeyCode.INSERT;
            case Delete -> KeyCode.DELETE;
            case F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12 -> KeyCode.valueOf(type.name());
            default -> null;
        };
    }
}
