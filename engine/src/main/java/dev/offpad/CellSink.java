package dev.offpad;

import java.io.IOException;

/**
 * A terminal that takes method calls instead of bytes, such as one in a Swing window. For each frame that changes
 * anything, a display calls {@link #put} for the cells that differ, then {@link #endFrame}. Any method that a later
 * release adds will have a default.
 */
public interface CellSink {
    /** Makes every cell a plain space. Comes first in the first frame, and whenever the display repaints. */
    void clear() throws IOException;

    /** Shows one grapheme cluster, which holds no control, in {@code width} cells: 1 or 2. */
    void put(int row, int col, String text, int width, Style style) throws IOException;

    /** Rings the bell. */
    void bell() throws IOException;

    /** Places the cursor and shows the frame. */
    void endFrame(int cursorRow, int cursorCol, boolean cursorVisible) throws IOException;
}
