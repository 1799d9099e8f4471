package dev.offpad;

/** The line under text. Where a terminal lacks {@link Feature#STYLED_UNDERLINES}, every shape shows as straight. */
public enum Underline {
    /** No line. */
    NONE(0),
    /** What {@link Attribute#UNDERLINE} alone gives. */
    STRAIGHT(0),
    /** Two lines. */
    DOUBLE(2),
    /** A wave, as under a spelling mistake. */
    CURLY(3),
    /** A line of dots. */
    DOTTED(4),
    /** A line of dashes. */
    DASHED(5);

    private static final Underline[] BY_SHAPE = {STRAIGHT, STRAIGHT, DOUBLE, CURLY, DOTTED, DASHED};

    /** As a style's bits have it. */
    final int shape;

    Underline(int shape) {
        this.shape = shape;
    }

    static Underline ofShape(int shape) {
        return BY_SHAPE[shape];
    }
}
