package dev.offpad.lanterna.device;

import com.googlecode.lanterna.TerminalSize;
import dev.offpad.Display;

/** As much of a terminal's size as a display can have. */
public record Size(int rows, int cols) {
    public Size {
        rows = Math.max(1, Math.min(rows, Display.MAX_SCREEN_SIZE));
        cols = Math.max(1, Math.min(cols, Display.MAX_SCREEN_SIZE));
    }

    /** The size that a client has reported, which is 0 where it does not know its own. */
    public static Size orUsual(int rows, int cols) {
        return rows > 0 && cols > 0 ? new Size(rows, cols) : new Size(24, 80);
    }

    public static Size of(TerminalSize size) {
        return new Size(size.getRows(), size.getColumns());
    }
}
