package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.TextImage;
import dev.offpad.Window;
import dev.offpad.lanterna.adapter.RowLayout.Cluster;

/** Copies Lanterna's cells into a window, each row as its {@link RowLayout} has it. */
final class ImagePainter {
    private final Window window;
    private final RowLayout layout = new RowLayout();

    /** ASCII in the current style that is yet to be printed, at the cursor. */
    private final StringBuilder run = new StringBuilder();

    /** A cell in the window's current style. */
    private TextCharacter look = TextCharacter.DEFAULT_CHARACTER;

    ImagePainter(Window window) {
        this.window = window;
    }

    void paintAll(TextImage image) {
        window.erase();
        for (int row = 0; row < rows(image); row++) {
            paintRow(image, row);
        }
    }

    /** Paints the rows that differ from those of {@code painted}, an image of the same size. */
    void paintChanges(TextImage image, TextImage painted) {
        for (int row = 0; row < rows(image); row++) {
            if (differ(image, painted, row)) {
                paintRow(image, row);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // A cell that was not written is the same object, and equals() is slow.
    private boolean differ(TextImage image, TextImage painted, int row) {
        for (int col = cols(image) - 1; col >= 0; col--) {
            if (image.getCharacterAt(col, row) != painted.getCharacterAt(col, row)) {
                return true;
            }
        }
        return false;
    }

    private void paintRow(TextImage image, int row) {
        int cols = cols(image);
        layout.layOut(image, row, cols);
        CharSequence text = layout.text();
        window.moveCursor(row, 0);
        int col = 0;
        for (int index = 0; index < layout.count(); index++) {
            Cluster cluster = layout.get(index);
            addBlanks(image, row, col, cluster.col, cluster.home);
            useLookOf(image.getCharacterAt(cluster.home, row));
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
        addBlanks(image, row, col, cols, cols);
        printRun();
    }

    /** A blank that was pushed right keeps the look of the last cell before {@code nextHome}. */
    private void addBlanks(TextImage image, int row, int from, int to, int nextHome) {
        for (int col = from; col < to; col++) {
            useLookOf(image.getCharacterAt(Math.max(0, Math.min(col, nextHome - 1)), row));
            run.append(' ');
        }
    }

    private void useLookOf(TextCharacter cell) {
        if (!Styles.lookAlike(cell, look)) {
            printRun();
            look = cell;
            window.setStyle(Styles.of(cell));
        }
    }

    private void printRun() {
        window.print(run);
        run.setLength(0);
    }

    private int rows(TextImage image) {
        return Math.min(window.rows(), image.getSize().getRows());
    }

    private int cols(TextImage image) {
        return Math.min(window.cols(), image.getSize().getColumns());
    }
}
