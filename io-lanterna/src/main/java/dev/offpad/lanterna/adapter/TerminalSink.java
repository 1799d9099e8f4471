package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.terminal.Terminal;
import dev.offpad.Attribute;
import dev.offpad.CellSink;
import dev.offpad.Style;
import java.io.IOException;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Draws changed cells through a Lanterna terminal's methods. */
final class TerminalSink implements CellSink {
    private static final int UNKNOWN = -1;

    private final Terminal terminal;
    private @Nullable Style pen;
    private int nextRow = UNKNOWN;
    private int nextCol = UNKNOWN;

    TerminalSink(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void clear() throws IOException {
        terminal.resetColorAndSGR();
        terminal.clearScreen();
        pen = Style.PLAIN;
        nextRow = UNKNOWN;
    }

    @Override
    public void put(int row, int col, String text, int width, Style style) throws IOException {
        if (row != nextRow || col != nextCol) {
            terminal.setCursorPosition(col, row);
        }
        if (!style.equals(pen)) {
            setPen(style);
        }
        if (style.has(Attribute.INVISIBLE)) {
            terminal.putString(" ".repeat(width));
        } else if (text.length() == 1 && text.charAt(0) < 0x80) {
            terminal.putCharacter(text.charAt(0));
        } else {
            putCluster(text, width);
        }
        nextRow = row;
        nextCol = col + width;
    }

    @Override
    public void bell() throws IOException {
        terminal.bell();
    }

    @Override
    public void endFrame(int cursorRow, int cursorCol, boolean cursorVisible) throws IOException {
        terminal.resetColorAndSGR();
        pen = null;
        nextRow = UNKNOWN;
        terminal.setCursorPosition(cursorCol, cursorRow);
        terminal.setCursorVisible(cursorVisible);
        terminal.flush();
    }

    private void setPen(Style style) throws IOException {
        terminal.resetColorAndSGR();
        terminal.setForegroundColor(Styles.toTextColor(style.foreground()));
        terminal.setBackgroundColor(Styles.toTextColor(style.background()));
        for (SGR modifier : Styles.modifiers(style)) {
            terminal.enableSGR(modifier);
        }
        pen = style;
    }

    /**
     * Lanterna has its own idea of clusters and widths: anything longer than one char is wide, and some emoji are not.
     * It gets the closest text that fills exactly the cell, as more would damage a neighbour or scroll the screen.
     */
    private void putCluster(String text, int width) throws IOException {
        TextCharacter character = firstCharacter(text);
        if (width == 1 && character.isDoubleWidth()) {
            char base = Normalizer.normalize(text, Normalizer.Form.NFC).charAt(0);
            boolean fits = !Character.isSurrogate(base)
                    && !firstCharacter(String.valueOf(base)).isDoubleWidth();
            terminal.putCharacter(fits ? base : '?');
            return;
        }
        terminal.putString(character.getCharacterString());
        if (width == 2 && !character.isDoubleWidth()) {
            terminal.putCharacter(' ');
        }
    }

    private static TextCharacter firstCharacter(String text) {
        return TextCharacter.fromString(text)[0];
    }
}
