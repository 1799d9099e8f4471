package dev.offpad.lanterna;

/** How the terminal draws its cursor. */
public enum CursorShape {
    /** What the user has chosen. */
    DEFAULT,
    BLOCK,
    UNDERLINE,
    BAR,
    BLINKING_BLOCK,
    BLINKING_UNDERLINE,
    BLINKING_BAR
}
