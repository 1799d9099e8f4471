package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.TextImage;
import dev.offpad.Window;
import org.jspecify.annotations.Nullable;

/** Holds a screen's last picture from its refresh, on any thread, until the display's thread paints it on a window. */
public final class PanePicture {
    private final Window window;
    private final ImagePainter painter;
    private final CellBuffer image;
    private final CellBuffer painted;
    private @Nullable TerminalPosition cursor;
    private boolean changed;
    private boolean repaints;

    // The window's size when it was last painted, or -1 if all is to be painted.
    private int rows = -1;
    private int cols;

    public PanePicture(Window window, TerminalSize size) {
        this.window = window;
        painter = new ImagePainter(window);
        image = new CellBuffer(size, TextCharacter.DEFAULT_CHARACTER);
        painted = new CellBuffer(size, TextCharacter.DEFAULT_CHARACTER);
        window.setScrolling(false);
    }

    public void take(TextImage source, @Nullable TerminalPosition newCursor, boolean complete) {
        TerminalSize size = source.getSize();
        if (size.getRows() != image.rows() || size.getColumns() != image.cols()) {
            image.resize(size);
            painted.resize(size);
            rows = -1;
        }
        for (int row = 0; row < image.rows(); row++) {
            for (int col = 0; col < image.cols(); col++) {
                image.row(row).set(col, source.getCharacterAt(col, row));
            }
        }
        cursor = newCursor;
        changed = true;
        repaints |= complete;
    }

    public void stage() {
        boolean resized = rows != window.rows() || cols != window.cols();
        if ((changed || resized) && window.rows() > 0) {
            paint(resized);
        }
        rows = window.rows();
        cols = window.cols();
        // Like a pad, it comes back after something was staged over it.
        window.touch();
        window.stage();
    }

    private void paint(boolean all) {
        if (all) {
            painter.paintAll(image);
        } else {
            painter.paintChanges(image, painted);
        }
        painter.placeCursor(image, cursor);
        if (repaints) {
            window.repaintLines(0, window.rows());
        }
        painted.copyFrom(image);
        changed = false;
        repaints = false;
    }
}
