package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** A screen's front or back buffer. It behaves as Lanterna's {@code ScreenBuffer} does, but takes rows first. */
public final class CellBuffer {
    private final TextCharacter filler;
    private CellRow[] rows = {};
    private int cols;

    public CellBuffer(TerminalSize size, TextCharacter filler) {
        this.filler = filler;
        resize(size);
    }

    /** Keeps the cells that still fit. */
    public void resize(TerminalSize size) {
        CellRow[] old = rows;
        cols = size.getColumns();
        rows = new CellRow[size.getRows()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new CellRow(cols, filler);
            if (row < old.length) {
                rows[row].copyFrom(old[row]);
            }
        }
    }

    /** Null outside the buffer. */
    public @Nullable TextCharacter characterAt(int row, int col) {
        return contains(row, col) ? rows[row].characterAt(col) : null;
    }

    /** Does nothing outside the buffer. */
    public void put(int row, int col, TextCharacter character) {
        if (contains(row, col)) {
            rows[row].put(col, CellRow.charOf(character), character);
        }
    }

    public void clear() {
        for (CellRow row : rows) {
            row.setAll(filler);
        }
    }

    /** Moves rows up, or down if negative. As in Lanterna, new rows lack the filler, and a single row never moves. */
    public void scroll(int firstRow, int lastRow, int distance) {
        int from = Math.max(0, firstRow);
        int to = Math.min(lastRow, rows.length - 1) + 1;
        if (to <= from || to - from == 1) {
            return;
        }
        int up = Math.max(from - to, Math.min(distance, to - from));
        Collections.rotate(Arrays.asList(rows).subList(from, to), -up);
        int firstNew = up > 0 ? to - up : from;
        for (int row = firstNew; row < firstNew + Math.abs(up); row++) {
            rows[row].setAll(TextCharacter.DEFAULT_CHARACTER);
        }
    }

    /** The source has the same size. */
    public void copyFrom(CellBuffer source) {
        for (int row = 0; row < rows.length; row++) {
            rows[row].copyFrom(source.rows[row]);
        }
    }

    int rows() {
        return rows.length;
    }

    int cols() {
        return cols;
    }

    CellRow row(int row) {
        return rows[row];
    }

    boolean contains(int row, int col) {
        return row >= 0 && row < rows.length && col >= 0 && col < cols;
    }

    /** The size and the text, in Lanterna's format. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{" + cols + "x" + rows.length + "}\n");
        for (CellRow row : rows) {
            for (int col = 0; col < cols; col++) {
                row.appendText(col, text);
            }
            text.append('\n');
        }
        return text.toString();
    }
}
