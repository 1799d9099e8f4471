package dev.offpad;

/** A way of drawing text, apart from its colours. A terminal that lacks one ignores it. Later releases may add more. */
public enum Attribute {
    /** {@code A_BOLD}. */
    BOLD(0),
    /** {@code A_DIM}. */
    DIM(1),
    /** {@code A_ITALIC}. */
    ITALIC(2),
    /** {@code A_UNDERLINE}. */
    UNDERLINE(3),
    /** {@code A_BLINK}. */
    BLINK(4),
    /** {@code A_REVERSE}, which is also what {@code A_STANDOUT} means on today's terminals. */
    REVERSE(5),
    /** {@code A_INVIS}. */
    INVISIBLE(6),
    /** A line through the text. */
    STRIKETHROUGH(7);

    /** Its place in a cell, and so in a snapshot. */
    final int bit;

    Attribute(int position) {
        bit = 1 << position;
    }
}
