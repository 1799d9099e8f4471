package dev.offpad.match;

/** A terminal's means of moving what it shows. */
public interface Scroller {
    /** Whether it can scroll an area narrower than the screen. */
    boolean hasMargins();

    /** Moves an area's cells up by fewer lines than it has, or down if negative, and blanks what that exposes. */
    void scroll(int top, int bottom, int left, int right, int up);
}
