package dev.offpad.lanterna.input;

import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.KeyCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keys that come as a code point and modifiers: in the kitty keyboard protocol's {@code CSI u}, or xterm's {@code CSI
 * 27 ~}. Whatever a plain terminal can also send gives the same event here.
 */
final class CodedKeys {
    /** Keys without a character are numbered in the private use area. */
    private static final int FIRST_FUNCTIONAL = 57344;

    private static final int LAST_FUNCTIONAL = 57454;
    private static final int KEYPAD_0 = 57399;
    private static final String KEYPAD_CHARACTERS = "0123456789./*-+\r=,";
    private static final List<KeyCode> KEYPAD_KEYS = List.of(
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.PAGE_UP,
            KeyCode.PAGE_DOWN,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.INSERT,
            KeyCode.DELETE);

    private CodedKeys() {}

    /**
     * The key, or null if it has no event.
     *
     * @param shifted what the key types with Shift, or 0 if the terminal does not say
     * @param latin the key in the same place on a US keyboard, or 0
     */
    static Event.@Nullable Key key(int code, int shifted, int latin, Modifiers held) {
        if (code >= FIRST_FUNCTIONAL && code <= LAST_FUNCTIONAL) {
            return keypad(code - KEYPAD_0, held);
        }
        if (code == '\r' || code == '\t' || code == '\b' || code == 0x1b || code == 0x7f) {
            return held.with(Sequences.character(code, false).code());
        }
        // Ctrl-C stays Ctrl-C on a Cyrillic keyboard.
        boolean byPlace = held.ctrl() && code > 0x7f && latin != 0;
        int typed = byPlace ? latin : code;
        boolean shift = held.shift();
        if (shift) {
            int capital = shifted == 0 || byPlace ? Character.toUpperCase(typed) : shifted;
            shift = capital == typed && !Character.isUpperCase(typed);
            typed = capital;
        }
        return isText(typed) ? new Event.Key(KeyCode.CHARACTER, typed, held.ctrl(), held.alt(), shift) : null;
    }

    private static Event.@Nullable Key keypad(int index, Modifiers held) {
        int named = index - KEYPAD_CHARACTERS.length();
        if (index < 0 || named >= KEYPAD_KEYS.size()) {
            return null;
        }
        return named < 0 ? key(KEYPAD_CHARACTERS.charAt(index), 0, 0, held) : held.with(KEYPAD_KEYS.get(named));
    }

    private static boolean isText(int codePoint) {
        return Character.isValidCodePoint(codePoint)
                && !Character.isISOControl(codePoint)
                && Character.getType(codePoint) != Character.SURROGATE;
    }
}
