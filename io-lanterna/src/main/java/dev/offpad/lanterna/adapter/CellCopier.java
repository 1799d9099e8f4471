package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.lanterna.device.Size;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Shows a screen on a terminal that takes method calls. Such a terminal measures text as the screen does, so changed
 * cells go over as they are: a display would join a letter and its marks in one cell, which the terminal cannot hold.
 */
final class CellCopier implements ScreenOutput {
    private final Terminal terminal;
    private Size size;
    private @Nullable TextCharacter pen;

    CellCopier(Terminal terminal, Size size) {
        this.terminal = terminal;
        this.size = size;
    }

    @Override
    public void resize(Size newSize) {
        size = newSize;
    }

    @Override
    public void show(CellBuffer image, @Nullable CellBuffer shown, @Nullable TerminalPosition cursor)
            throws IOException {
        pen = null;
        if (shown == null) {
            terminal.resetColorAndSGR();
            terminal.clearScreen();
        }
        for (int row = 0; row < Math.min(size.rows(), image.rows()); row++) {
            copyRow(image.row(row), shown == null ? null : shown.row(row), row);
        }
        terminal.resetColorAndSGR();
        if (cursor != null) {
            TextCharacter before = image.characterAt(cursor.getRow(), cursor.getColumn() - 1);
            terminal.setCursorPosition(
                    before != null && before.isDoubleWidth() ? cursor.withRelativeColumn(-1) : cursor);
        }
        terminal.setCursorVisible(cursor != null);
        terminal.flush();
    }

    private void copyRow(CellRow cells, @Nullable CellRow shown, int row) throws IOException {
        int cols = Math.min(size.cols(), cells.cols());
        boolean follows = false;
        int col = 0;
        while (col < cols) {
            boolean pair = startsSurrogatePair(cells, col);
            int end = col + (pair || cells.isWideAt(col) ? 2 : 1);
            // A neighbour counts too, as it may have been half of one wide character with this cell.
            boolean needed = shown == null
                    ? cells.charAt(col) != ' ' || !Styles.areEqual(cells.lookAt(col), TextCharacter.DEFAULT_CHARACTER)
                    : differ(cells, shown, Math.max(0, col - 1), Math.min(cols, end + 1));
            if (needed) {
                if (!follows) {
                    terminal.setCursorPosition(col, row);
                }
                setPen(cells.lookAt(col));
                terminal.putString(end > cols || cells.charAt(col) == '\t' ? " " : textAt(cells, col, pair));
            }
            follows = needed;
            col = end;
        }
    }

    /** Lanterna's putString() gives each half of a surrogate pair a cell. */
    private static boolean startsSurrogatePair(CellRow cells, int col) {
        return col + 1 < cells.cols() && Character.isSurrogatePair(cells.charAt(col), cells.charAt(col + 1));
    }

    private static String textAt(CellRow cells, int col, boolean pair) {
        StringBuilder text = new StringBuilder();
        cells.appendText(col, text);
        if (pair) {
            cells.appendText(col + 1, text);
        }
        return text.toString();
    }

    private static boolean differ(CellRow cells, CellRow shown, int from, int to) {
        for (int col = from; col < to; col++) {
            if (!cells.matches(col, shown)) {
                return true;
            }
        }
        return false;
    }

    private void setPen(TextCharacter cell) throws IOException {
        if (pen != null && Styles.areEqual(pen, cell)) {
            return;
        }
        terminal.resetColorAndSGR();
        terminal.setForegroundColor(cell.getForegroundColor());
        terminal.setBackgroundColor(cell.getBackgroundColor());
        for (SGR modifier : cell.getModifiers()) {
            terminal.enableSGR(modifier);
        }
        pen = cell;
    }
}
