package dev.offpad.cli.demo;

import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Window;

/** A window that drifts over the log, with a sample of what a cell can hold. */
final class Card {
    private static final int ROWS = 4;
    private static final int COLS = 33;
    private static final int FRAMES_PER_COLUMN = 8;
    private static final int FRAMES_PER_ROW = 50;
    private static final Style PAPER = Style.of(Color.palette(255), Color.palette(236));

    private final Window window;
    private final Rect bounds;

    Card(Display display, Rect bounds) {
        this.bounds = bounds;
        window = display.newWindow(bounds.centered(ROWS, COLS));
        window.setBackground(PAPER);
        window.erase();
        Style border = PAPER.withForeground(Color.palette(141));
        Decor.panel(window, window.area(), border, "window", "over the pad");
        window.setStyle(PAPER);
        window.moveCursor(1, 2);
        window.printAnsi("\033[1mbold\033[m \033[3mitalic\033[m \033[4munderline\033[m \033[9mstruck");
        window.print(2, 2, "漢字 かな 한글 Ελλάδα café 🚀", PAPER);
    }

    static boolean fitsIn(Rect bounds) {
        return bounds.rows() > ROWS && bounds.cols() > COLS;
    }

    void stage(long frame) {
        int row = bounce(frame / FRAMES_PER_ROW + 1, bounds.rows() - ROWS);
        int col = bounce(frame / FRAMES_PER_COLUMN + 1, bounds.cols() - COLS);
        window.moveTo(bounds.top() + row, bounds.right() - COLS - col);
        // The pad has just been staged over it.
        window.touch();
        window.stage();
    }

    void close() {
        window.close();
    }

    /** Goes from 0 up to the limit and back, for ever. */
    private static int bounce(long steps, int limit) {
        return limit - (int) Math.abs(steps % (2L * limit) - limit);
    }
}
