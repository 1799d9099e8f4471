package dev.offpad.lanterna.spi;

import com.googlecode.lanterna.TerminalSize;
import dev.offpad.Display;

/** As much of a terminal's size as a display can have. */
public record Size(int rows, int cols) {
    public Size {
        rows = Math.max(1, Math.min(rows, Display.MAX_SCREEN_SIZE));
        cols = Math.max(1, Math.min(cols, Display.MAX_SCREEN_SIZE));
    }

    public static Size of(TerminalSize size) {
        return new Size(size.getRows(), size.getColumns());
    }
}
