package dev.offpad.scrollback;

import dev.offpad.cell.Cell;
import dev.offpad.draw.Editor;
import dev.offpad.draw.TextWriter;
import dev.offpad.draw.View;

/** Draws rows of lines on a pad. */
final class RowPainter {
    private final View view;
    private final TextWriter writer;
    private final Editor editor;

    RowPainter(View view) {
        this.view = view;
        writer = new TextWriter(view);
        editor = new Editor(view);
    }

    int cols() {
        return view.cols();
    }

    void scroll(int up) {
        editor.scroll(0, view.rows(), up);
    }

    void clear(int row) {
        view.caret().moveTo(row, 0);
        writer.clearToEndOfLine();
    }

    void drawWrapped(int row, LineText text, Wrapping wrapping, int rowInLine) {
        clear(row);
        int start = wrapping.start(rowInLine);
        int end = wrapping.end(rowInLine);
        if (start < end && text.width(start, text.clusterEnd(start)) > view.cols()) {
            view.caret().setStyle(Cell.BLANK);
            writer.writeCodePoint('…');
        } else {
            write(text, start, end);
        }
    }

    void drawCut(int row, LineText text, int firstCol) {
        clear(row);
        int start = text.fit(0, firstCol);
        if (start < text.length() && text.width(0, start) < firstCol) {
            start = text.clusterEnd(start);
        }
        int col = text.width(0, start) - firstCol;
        if (col >= 0 && col < view.cols()) {
            view.caret().moveTo(row, col);
            write(text, start, text.fit(start, view.cols() - col));
        }
    }

    private void write(LineText text, int start, int end) {
        int next = start;
        for (int run = text.runs.at(start); next < end; run++) {
            int stop = Math.min(end, text.endOfRun(run));
            view.caret().setStyle(text.runs.cellStyle(run, view.workspace().tables()));
            writer.write(text, next, stop);
            next = stop;
        }
    }
}
