package dev.offpad;

/**
 * Something that a terminal may be able to do. Most save bytes or flicker, and a display shows the right text without
 * any. Later releases may add more.
 */
public enum Feature {
    /** Scroll regions, and inserting and deleting lines (DECSTBM, IL, DL, RI). Without it, no lines are matched. */
    SCROLLING,
    /** Inserting and deleting characters (ICH, DCH), for text that moves sideways. */
    SHIFTING,
    /** Addressing a row or a column alone, and scrolling without a cursor move (VPA, CHA, SU, SD). */
    SHORT_MOVES,
    /** Erasing a number of cells (ECH). */
    ERASE_CHARACTERS,
    /** Repeating the last character (REP), which is used for ASCII only. */
    REPEAT,
    /** Erased cells take the current background colour. */
    BACKGROUND_ERASE,
    /** A line feed only moves down: nothing on the way to the terminal adds a return to it. */
    BARE_LINE_FEED,
    /** Left and right margins (DECLRMM), for panes that scroll side by side. */
    MARGINS,
    /** Showing a frame all at once (mode 2026). */
    SYNCHRONIZED_OUTPUT,
    /** The terminal is giving each grapheme cluster at most two cells (mode 2027). */
    GRAPHEME_CLUSTERS,
    /** Links (OSC 8). Without it, linked text shows as it would with no link. */
    LINKS,
    /** Shapes and colours of underline (SGR 4:2 to 4:5, and 58). Without it, every underline is a plain one. */
    STYLED_UNDERLINES
}
