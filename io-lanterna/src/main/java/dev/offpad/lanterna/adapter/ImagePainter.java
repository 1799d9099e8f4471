package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.TextImage;
import dev.offpad.Text;
import dev.offpad.Window;
import java.util.Arrays;

/** Copies Lanterna's cells into a window, each to the column where Lanterna has it. */
public final class ImagePainter {
    private final Window window;
    private final StringBuilder text = new StringBuilder();

    /** For each char of the text, the column of its cell; and after those, the width of the row. */
    private int[] columns = new int[1];

    /** A cell in the window's current style. */
    private TextCharacter look = TextCharacter.DEFAULT_CHARACTER;

    public ImagePainter(Window window) {
        this.window = window;
    }

    public void paintAll(TextImage image) {
        window.erase();
        for (int row = 0; row < rows(image); row++) {
            paintRow(image, row);
        }
    }

    /** Paints the rows that differ from those of {@code painted}, an image of the same size. */
    public void paintChanges(TextImage image, TextImage painted) {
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
        readRow(image, row);
        int start = 0;
        while (start < text.length()) {
            TextCharacter cell = image.getCharacterAt(columns[start], row);
            if (!Styles.lookAlike(cell, look)) {
                look = cell;
                window.setStyle(Styles.of(cell));
            }
            window.moveCursor(row, columns[start]);
            int end = endOfPlainRun(image, row, start);
            if (end > start) {
                window.print(text, start, end);
                start = end;
            } else {
                start = paintCluster(start);
            }
        }
    }

    /** Joins a row's cells into one text, since Lanterna's putString() cuts clusters and even surrogate pairs apart. */
    private void readRow(TextImage image, int row) {
        text.setLength(0);
        int cols = cols(image);
        int col = 0;
        while (col < cols) {
            TextCharacter cell = image.getCharacterAt(col, row);
            String characters = cell.is('\t') ? " " : cell.getCharacterString();
            int start = text.length();
            text.append(characters);
            if (columns.length <= text.length()) {
                columns = Arrays.copyOf(columns, 2 * text.length());
            }
            Arrays.fill(columns, start, text.length(), col);
            boolean ascii = characters.length() == 1 && isAscii(start);
            col += !ascii && cell.isDoubleWidth() ? 2 : 1;
        }
        columns[text.length()] = cols;
    }

    /** The end of the ASCII in the current style, less a last character that what follows might join. */
    private int endOfPlainRun(TextImage image, int row, int start) {
        int end = start;
        while (end < text.length()
                && isAscii(end)
                && (end + 1 == text.length() || isAscii(end + 1))
                && Styles.lookAlike(image.getCharacterAt(columns[end], row), look)) {
            end++;
        }
        return end;
    }

    /**
     * Fills exactly the cells that Lanterna gave a cluster, and returns where the text goes on. Some wide emoji get a
     * single cell; one of those may spread over a blank, but never over text.
     */
    private int paintCluster(int start) {
        int end = Text.clusterEnd(text, start, text.length());
        while (columns[end] == columns[end - 1]) {
            end++;
        }
        int width = Text.width(text, start, end);
        int room = columns[end] - columns[start];
        int next = end;
        if (width > room && end < text.length() && text.charAt(end) == ' ' && columns[end + 1] == columns[end] + 1) {
            room++;
            next++;
        }
        int filled = 0;
        if (width > 0 && width <= room) {
            window.print(text, start, end);
            filled = width;
        } else if (width > 0 && next < text.length()) {
            window.print("?");
            filled = 1;
        }
        window.print(" ".repeat(room - filled));
        return next;
    }

    private boolean isAscii(int index) {
        return text.charAt(index) < 0x80;
    }

    private int rows(TextImage image) {
        return Math.min(window.rows(), image.getSize().getRows());
    }

    private int cols(TextImage image) {
        return Math.min(window.cols(), image.getSize().getColumns());
    }
}
