package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.graphics.TextImage;

/**
 * Copies a part of an image to a buffer, with the result that the image's {@code copyTo} has on Lanterna's.
 *
 * @param from the part's corner in the image
 * @param to where that corner goes
 */
record ImageCopy(TextImage image, TerminalPosition from, TerminalSize size, TerminalPosition to) {
    /** A copy can blank wide characters this far to either side. */
    private static final int REACH = 2;

    void into(CellBuffer buffer) {
        if (image.getClass() == BasicTextImage.class) {
            copyCells(buffer);
        } else {
            letImageCopy(buffer);
        }
    }

    private void copyCells(CellBuffer buffer) {
        int down = to.getRow() - from.getRow();
        int across = to.getColumn() - from.getColumn();
        int top = Math.max(0, Math.max(to.getRow(), down));
        int left = Math.max(0, Math.max(to.getColumn(), across));
        int bottom = Math.min(
                end(to.getRow(), size.getRows(), buffer.rows()),
                down + image.getSize().getRows());
        int right = Math.min(
                end(to.getColumn(), size.getColumns(), buffer.cols()),
                across + image.getSize().getColumns());
        for (int row = top; row < bottom && left < right; row++) {
            CellRow cells = buffer.row(row);
            for (int col = left; col < right; col++) {
                cells.set(col, image.getCharacterAt(col - across, row - down));
            }
            if (left > 0 && cells.isWideAt(left - 1)) {
                cells.put(left - 1, ' ', cells.lookAt(left - 1));
            }
        }
    }

    /** A program's own image may copy in its own way, as a sprite with holes does, so it gets the cells beneath it. */
    private void letImageCopy(CellBuffer buffer) {
        int top = Math.max(0, to.getRow());
        int left = Math.max(0, to.getColumn() - REACH);
        int rows = end(to.getRow(), size.getRows(), buffer.rows()) - top;
        int cols = end((long) to.getColumn() + REACH, size.getColumns(), buffer.cols()) - left;
        if (rows <= 0 || cols <= 0) {
            return;
        }
        TextImage beneath = new BasicTextImage(new TerminalSize(cols, rows), TextCharacter.DEFAULT_CHARACTER);
        TextImage oneCell = new BasicTextImage(TerminalSize.ONE, TextCharacter.DEFAULT_CHARACTER);
        for (int row = 0; row < rows; row++) {
            // Copied from right to left, no cell blanks a neighbour.
            for (int col = cols - 1; col >= 0; col--) {
                oneCell.setAll(buffer.row(top + row).characterAt(left + col));
                oneCell.copyTo(beneath, 0, 1, 0, 1, row, col);
            }
        }
        image.copyTo(
                beneath,
                from.getRow(),
                size.getRows(),
                from.getColumn(),
                size.getColumns(),
                to.getRow() - top,
                to.getColumn() - left);
        for (int row = 0; row < rows; row++) {
            for (int col = 0; col < cols; col++) {
                buffer.row(top + row).set(left + col, beneath.getCharacterAt(col, row));
            }
        }
    }

    private static int end(long start, int length, int limit) {
        return (int) Math.max(0, Math.min(start + length, limit));
    }
}
