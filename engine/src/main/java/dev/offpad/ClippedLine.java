package dev.offpad;

import dev.offpad.draw.Caret;
import dev.offpad.draw.TextWriter;
import dev.offpad.draw.View;
import dev.offpad.text.Controls;

/**
 * Sets text in part of one row, with an ellipsis for what does not fit. Every control is a piece of two columns, shown
 * as {@code ^X}; between controls, {@link Text} measures.
 */
final class ClippedLine {
    private static final String ELLIPSIS = "…";
    private static final int CONTROL_WIDTH = 2;

    private final View view;
    private final Caret caret;
    private final TextWriter writer;
    private final Caret saved = new Caret(1);

    ClippedLine(View view, TextWriter writer) {
        this.view = view;
        this.writer = writer;
        caret = view.caret();
    }

    /** Returns the columns taken. The cursor stays, but the caller sets the caret's style again. */
    int write(int row, int col, int width, CharSequence text, boolean keepEnd) {
        int room = Math.min(width, view.cols() - col);
        if (room == 0) {
            return 0;
        }
        saved.copy(caret);
        view.workspace().tables().hold(saved.covered());
        caret.setScrolling(false);
        try {
            int length = text.length();
            int next;
            if (fit(text, room) == length) {
                next = set(row, col, text, 0, length);
            } else if (keepEnd) {
                next = set(row, set(row, col, ELLIPSIS, 0, 1), text, startOfLast(text, room - 1), length);
            } else {
                next = set(row, set(row, col, text, 0, fit(text, room - 1)), ELLIPSIS, 0, 1);
            }
            return next - col;
        } finally {
            caret.copy(saved);
            view.workspace().tables().letGo(saved.covered());
        }
    }

    /** Sets a range that fits, and returns the column after it. */
    private int set(int row, int col, CharSequence text, int start, int end) {
        int column = col;
        int next = start;
        while (next < end) {
            if (isControl(text.charAt(next))) {
                caret.moveTo(row, column);
                writer.writeCodePoint(Controls.CARET);
                writer.writeCodePoint(Controls.letterOf(text.charAt(next++)));
                column += CONTROL_WIDTH;
                continue;
            }
            int stop = nextControl(text, next, end);
            // A mark with nothing to join would join the cell before, which is not this text's.
            int first = Text.fit(text, next, stop, 0);
            if (first < stop) {
                caret.moveTo(row, column);
                writer.write(text, first, stop);
                column += Text.width(text, first, stop);
            }
            next = stop;
        }
        return column;
    }

    /** The end of the longest start of the text that fits. It reads no further. */
    private static int fit(CharSequence text, int columns) {
        int room = columns;
        int next = 0;
        while (next < text.length()) {
            int end = pieceEnd(text, next);
            room -= width(text, next, end);
            if (room < 0) {
                break;
            }
            next = end;
        }
        return next;
    }

    /** Where the longest end of the text that fits begins. Clusters can be told only from the start. */
    private static int startOfLast(CharSequence text, int columns) {
        long excess = -columns;
        for (int next = 0, end; next < text.length(); next = end) {
            end = pieceEnd(text, next);
            excess += width(text, next, end);
        }
        int start = 0;
        while (excess > 0) {
            int end = pieceEnd(text, start);
            excess -= width(text, start, end);
            start = end;
        }
        return start;
    }

    private static int pieceEnd(CharSequence text, int start) {
        return isControl(text.charAt(start)) ? start + 1 : Text.clusterEnd(text, start, text.length());
    }

    private static int width(CharSequence text, int start, int end) {
        return isControl(text.charAt(start)) ? CONTROL_WIDTH : Text.width(text, start, end);
    }

    private static int nextControl(CharSequence text, int start, int end) {
        int next = start;
        while (next < end && !isControl(text.charAt(next))) {
            next++;
        }
        return next;
    }

    private static boolean isControl(char character) {
        return character < ' ' || character == 0x7f;
    }
}
