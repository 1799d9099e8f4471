package dev.offpad.match;

/** The usual bytes of a scroll, less the move to the exposed row, which painting needs anyway. */
final class ScrollCost {
    /** A line feed, or {@code ESC [ 3 M}. */
    static final int COMMAND = 3;

    /** A region that begins in another row than the one that is set needs a move there. */
    static final int OTHER_TOP = 4;

    /** One that ends in another needs {@code ESC [ 12 ; 40 r}. */
    static final int OTHER_BOTTOM = 7;

    static final int NEW_REGION = COMMAND + OTHER_TOP + OTHER_BOTTOM;

    /** {@code ESC [ 20 ; 120 s}, the same to take them away, and the move that either makes necessary. */
    static final int MARGINS = 22;

    private ScrollCost() {}
}
