package dev.offpad.text;

/** The ASCII controls, each of which shows as a caret and a letter: {@code ^G}, {@code ^[}, {@code ^?}. */
public final class Controls {
    public static final char CARET = '^';

    private static final int DELETE = 0x7f;

    private Controls() {}

    public static boolean isAscii(int codePoint) {
        return (codePoint >= 0 && codePoint < ' ') || codePoint == DELETE;
    }

    public static char letterOf(int control) {
        return (char) (control ^ 0x40);
    }
}
