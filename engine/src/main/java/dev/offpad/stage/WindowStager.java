package dev.offpad.stage;

import dev.offpad.draw.TouchedLines;
import dev.offpad.draw.View;

/** Copies one window's touched ranges into frames. What lies off the screen is left out. */
public final class WindowStager {
    private final View view;

    public WindowStager(View view) {
        this.view = view;
    }

    public void stage(Frame frame, int top, int left, boolean leaveCursor) {
        view.grid().finishDrawing();
        view.syncDown();
        int rows = Math.min(view.rows(), frame.rows() - top);
        int cols = Math.min(view.cols(), frame.cols() - left);
        if (rows > 0 && cols > 0) {
            copyTouched(frame, top, left, rows, cols);
        }
        view.touched().untouchRows(0, view.rows());
        frame.setLeavesCursor(leaveCursor);
        if (!leaveCursor) {
            frame.placeCursor(
                    Math.min(top, frame.rows()) + view.caret().row(),
                    Math.min(left, frame.cols()) + view.caret().col());
        }
    }

    private void copyTouched(Frame frame, int top, int left, int rows, int cols) {
        TouchedLines touched = view.touched();
        int first = touched.next(0, rows);
        int last = first;
        for (int row = first; row < rows; row = touched.next(row + 1, rows)) {
            frame.copy(view, row, touched.from(row), touched.to(row), 0, cols, top + row, left);
            last = row;
        }
        if (first < rows) {
            frame.stagedAreas().add(top + first, top + last + 1, left, left + cols);
        }
    }
}
