package dev.offpad.lanterna;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import org.jspecify.annotations.Nullable;

/** Lanterna's input as offpad's events. */
final class KeyStrokes {
    private KeyStrokes() {}

    /** The event for a key or a mouse action, or null if there is none like it. */
    static @Nullable Event toEvent(KeyStroke stroke) {
        if (stroke instanceof com.googlecode.lanterna.input.MouseAction mouse) {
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

    private static @Nullable Event toMouse(com.googlecode.lanterna.input.MouseAction mouse) {
        TerminalPosition at = mouse.getPosition();
        int row = Math.max(0, at.getRow());
        int col = Math.max(0, at.getColumn());
        return switch (mouse.getActionType()) {
            case CLICK_DOWN -> new Event.Mouse(MouseAction.PRESS, mouse.getButton(), row, col);
            case CLICK_RELEASE -> new Event.Mouse(MouseAction.RELEASE, mouse.getButton(), row, col);
            case DRAG -> new Event.Mouse(MouseAction.DRAG, mouse.getButton(), row, col);
            case SCROLL_UP -> new Event.Mouse(MouseAction.WHEEL_UP, 0, row, col);
            case SCROLL_DOWN -> new Event.Mouse(MouseAction.WHEEL_DOWN, 0, row, col);
            case MOVE -> null;
        };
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
