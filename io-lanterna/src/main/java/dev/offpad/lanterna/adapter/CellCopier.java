package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.lanterna.spi.Size;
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
    public void show(TextImage image, @Nullable TextImage shown, @Nullable TerminalPosition cursor) throws IOException {
        pen = null;
        if (shown == null) {
            terminal.resetColorAndSGR();
            terminal.clearScreen();
        }
        for (int row = 0; row < Math.min(size.rows(), image.getSize().getRows()); row++) {
            copyRow(image, shown, row);
        }
        terminal.resetColorAndSGR();
        if (cursor != null) {
            TextCharacter before = image.getCharacterAt(cursor.withRelativeColumn(-1));
            terminal.setCursorPosition(
                    before != null && before.isDoubleWidth() ? cursor.withRelativeColumn(-1) : cursor);
        }
        terminal.setCursorVisible(cursor != null);
        terminal.flush();
    }

    private void copyRow(TextImage image, @Nullable TextImage shown, int row) throws IOException {
        int cols = Math.min(size.cols(), image.getSize().getColumns());
        boolean follows = false;
        int col = 0;
        while (col < cols) {
            TextCharacter cell = image.getCharacterAt(col, row);
            String text = textAt(image, row, col);
            int end = col + (text.length() > 1 || cell.isDoubleWidth() ? 2 : 1);
            // A neighbour counts too, as it may have been half of one wide character with this cell.
            boolean needed = shown == null
                    ? !cell.equals(TextCharacter.DEFAULT_CHARACTER)
                    : differ(image, shown, row, Math.max(0, col - 1), Math.min(cols, end + 1));
            if (needed) {
                if (!follows) {
                    terminal.setCursorPosition(col, row);
                }
                setPen(cell);
                terminal.putString(end > cols ? " " : text);
            }
            follows = needed;
            col = end;
        }
    }

    /** Lanterna's putString() gives each half of a surrogate pair a cell. */
    private static String textAt(TextImage image, int row, int col) {
        String text = image.getCharacterAt(col, row).getCharacterString();
        if (text.length() == 1 && Character.isHighSurrogate(text.charAt(0))) {
            TextCharacter next = image.getCharacterAt(col + 1, row);
            if (next != null
                    && Character.isLowSurrogate(next.getCharacterString().charAt(0))) {
                return text + next.getCharacterString().charAt(0);
            }
        }
        return text.equals("\t") ? " " : text;
    }

    private static boolean differ(TextImage image, TextImage shown, int row, int from, int to) {
        for (int col = from; col < to; col++) {
            if (!image.getCharacterAt(col, row).equals(shown.getCharacterAt(col, row))) {
                return true;
            }
        }
        return false;
    }

    private void setPen(TextCharacter cell) throws IOException {
        if (pen != null && Styles.lookAlike(pen, cell) && pen.getModifiers().equals(cell.getModifiers())) {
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
