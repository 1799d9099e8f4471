package dev.offpad.match;

/** A terminal's means of moving what it shows. */
public interface Scroller {
    /** Whether it can scroll an area narrower than the screen. */
    boolean hasMargins();

    /** Whether it can delete and insert cells. */
    boolean canShift();

    /** The first row of the scroll region that is set. To scroll that region again takes the fewest bytes. */
    int regionTop();

    /** The row after that region's last. */
    int regionBottom();

    /** Moves an area's cells up by fewer lines than it has, or down if negative, and blanks what that exposes. */
    void scroll(int top, int bottom, int left, int right, int up);
}
