package dev.offpad.jline.device;

/**
 * What a terminal would send for a key of the Windows console. A console that speaks VT sends that itself, as chars of
 * no key.
 */
final class ConsoleKeys {
    static final int RIGHT_ALT = 1;
    static final int LEFT_ALT = 2;
    static final int RIGHT_CTRL = 4;
    static final int LEFT_CTRL = 8;
    static final int SHIFT = 16;

    private static final int ALT_KEY = 0x12;
    private static final int PAGE_UP = 0x21;
    private static final int INSERT = 0x2d;
    private static final int F1 = 0x70;

    /** Page Up, Page Down, End, Home, Left, Up, Right and Down, in the order of their virtual key codes. */
    private static final String[] MOVES = {"5;%d~", "6;%d~", "1;%dF", "1;%dH", "1;%dD", "1;%dA", "1;%dC", "1;%dB"};

    private static final int[] FUNCTION_NUMBERS = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24};

    private ConsoleKeys() {}

    /** Empty for a key that sends nothing. */
    static String sequence(boolean down, int key, char typed, int held) {
        if (!down) {
            // A character that was entered by its number comes as Alt is let go.
            return key == ALT_KEY && typed != 0 ? String.valueOf(typed) : "";
        }
        boolean ctrl = (held & (LEFT_CTRL | RIGHT_CTRL)) != 0;
        boolean alt = (held & (LEFT_ALT | RIGHT_ALT)) != 0;
        boolean shift = (held & SHIFT) != 0;
        if (key == '\t' && shift) {
            return "\033[Z";
        }
        if (isNul(key, typed, ctrl && !alt)) {
            return "\0";
        }
        if (typed != 0) {
            // AltGr counts as Ctrl and Alt, and has already chosen the character.
            boolean prefixed = key != 0 && alt && (!ctrl || typed < ' ');
            return (prefixed ? "\033" : "") + typed;
        }
        String pattern = pattern(key);
        int modifiers = 1 + (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0);
        return pattern.isEmpty() ? "" : "\033[" + pattern.replace("%d", Integer.toString(modifiers));
    }

    /** Ctrl-Space has no character of its own. A console that speaks VT sends it as Ctrl-2, or as no key at all. */
    private static boolean isNul(int key, char typed, boolean ctrl) {
        return (ctrl && key == ' ') || (typed == 0 && (key == 0 || (ctrl && key == '2')));
    }

    private static String pattern(int key) {
        if (key >= PAGE_UP && key < PAGE_UP + MOVES.length) {
            return MOVES[key - PAGE_UP];
        }
        if (key >= F1 && key < F1 + FUNCTION_NUMBERS.length) {
            return FUNCTION_NUMBERS[key - F1] + ";%d~";
        }
        return key == INSERT ? "2;%d~" : key == INSERT + 1 ? "3;%d~" : "";
    }
}
