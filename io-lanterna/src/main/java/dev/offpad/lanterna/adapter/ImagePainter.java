package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import dev.offpad.Window;
import dev.offpad.lanterna.adapter.RowLayout.Cluster;
import org.jspecify.annotations.Nullable;

/** Copies a screen's cells into a window, each row as its {@link RowLayout} has it. */
final class ImagePainter {
    private final Window window;
    private final RowLayout layout = new RowLayout();
    private final Looks looks = new Looks();

    /** Text in the current style that is yet to be printed, at the cursor. */
    private final StringBuilder run = new StringBuilder();

    /** A cell in the window's current style. */
    private TextCharacter look = TextCharacter.DEFAULT_CHARACTER;

    ImagePainter(Window window) {
        this.window = window;
    }

    void paintAll(CellBuffer image) {
        window.erase();
        for (int row = 0; row < rows(image); row++) {
            paintRow(image.row(row), row);
        }
    }

    /** Paints the rows that differ from those of {@code painted}, an image of the same size. */
    void paintChanges(CellBuffer image, CellBuffer painted) {
        for (int row = 0; row < rows(image); row++) {
            if (!image.row(row).isCopyOf(painted.row(row))) {
                paintRow(image.row(row), row);
            }
        }
    }

    void placeCursor(CellBuffer image, @Nullable TerminalPosition cursor) {
        window.setLeaveCursor(cursor == null);
        if (cursor != null) {
            int row = Math.max(0, Math.min(cursor.getRow(), window.rows() - 1));
            int col = Math.max(0, Math.min(cursor.getColumn(), window.cols() - 1));
            // Reading a cell back makes garbage, which only a row with wide text needs.
            boolean onSecondHalf = row < image.rows()
                    && !RowLayout.movesNothing(image.row(row), image.cols())
                    && window.textAt(row, col).isEmpty();
            window.moveCursor(row, onSecondHalf ? col - 1 : col);
        }
    }

    private void paintRow(CellRow cells, int row) {
        int cols = Math.min(window.cols(), cells.cols());
        window.moveCursor(row, 0);
        if (RowLayout.movesNothing(cells, cols)) {
            paintInPlace(cells, cols);
        } else {
            paintLaidOut(cells, row, cols);
        }
        printRun();
    }

    private void paintInPlace(CellRow cells, int cols) {
        int col = 0;
        while (col < cols) {
            int end = cells.endOfLook(col, cols);
            use(cells.lookAt(col));
            cells.appendChars(col, end, run);
            col = end;
        }
    }

    private void paintLaidOut(CellRow cells, int row, int cols) {
        layout.layOut(cells, cols);
        CharSequence text = layout.text();
        int col = 0;
        for (int index = 0; index < layout.count(); index++) {
            Cluster cluster = layout.get(index);
            addBlanks(cells, col, cluster.col, cluster.home);
            use(cells.lookAt(cluster.home));
            col = cluster.col + cluster.width;
            if (cluster.end == cluster.start + 1 && text.charAt(cluster.start) < 0x80) {
                run.append(text.charAt(cluster.start));
            } else {
                // Each move ends a cluster, which might else join one that it did not touch in the image.
                printRun();
                window.moveCursor(row, cluster.col);
                window.print(text, cluster.start, cluster.end);
                window.moveCursor(row, Math.min(col, cols - 1));
            }
        }
        addBlanks(cells, col, cols, cols);
    }

    /** A blank that was pushed right keeps the look of the last cell before {@code nextHome}. */
    private void addBlanks(CellRow cells, int from, int to, int nextHome) {
        for (int col = from; col < to; col++) {
            use(cells.lookAt(Math.max(0, Math.min(col, nextHome - 1))));
            run.append(' ');
        }
    }

    @SuppressWarnings("ReferenceEquality") // Most cells share their look with the one before.
    private void use(TextCharacter next) {
        if (next != look && !Styles.lookAlike(next, look)) {
            printRun();
            window.setStyle(looks.styleOf(next));
        }
        look = next;
    }

    private void printRun() {
        window.print(run);
        run.setLength(0);
    }

    private int rows(CellBuffer image) {
        return Math.min(window.rows(), image.rows());
    }
}
