package dev.offpad.cli.demo;

import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;

/** The pad that holds the log, and a subpad over the lines around its latest error. */
final class Log {
    static final int ROWS = 10_000;
    static final int COLS = 120;
    static final int EXCERPT_ROWS = 3;

    private static final int LINES_BETWEEN_ERRORS = 173;

    private final LineMaker maker = new LineMaker();
    private final Pad pad;
    private final Pad excerpt;
    private long lines;
    private int nextRow;
    private int excerptRow;

    Log(Display display) {
        pad = display.newPad(ROWS, COLS);
        pad.setScrolling(true);
        excerpt = pad.subpad(EXCERPT_ROWS, COLS, 0, 0);
    }

    long lines() {
        return lines;
    }

    /** How many lines the pad still holds. */
    int keptLines() {
        return nextRow;
    }

    void append() {
        if (nextRow == ROWS) {
            dropOlderHalf();
        }
        long place = lines++ % LINES_BETWEEN_ERRORS;
        maker.draw(pad, nextRow++, place == 1);
        if (place == EXCERPT_ROWS - 1) {
            moveExcerpt(nextRow - EXCERPT_ROWS);
            // Drawn through the subpad, and so seen in the pad as well.
            excerpt.restyle(1, LineMaker.LEVEL_COL - 1, LineMaker.LATENCY_COL - LineMaker.LEVEL_COL, Theme.ALARM);
        }
    }

    void stage(int linesBack, int col, Rect viewport) {
        pad.stage(Math.max(0, nextRow - linesBack - viewport.rows()), col, viewport);
    }

    void stageExcerpt(int col, Rect viewport) {
        excerpt.stage(0, col, viewport);
    }

    private void dropOlderHalf() {
        pad.scroll(ROWS / 2);
        nextRow -= ROWS / 2;
        moveExcerpt(excerptRow - ROWS / 2);
    }

    private void moveExcerpt(int row) {
        excerptRow = row;
        excerpt.moveInParent(row, 0);
    }
}
