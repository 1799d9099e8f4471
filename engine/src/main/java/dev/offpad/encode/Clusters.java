package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.text.Graphemes;

/** The code points of cells: which cells make one cluster, how far a terminal may advance for it, and sending it. */
final class Clusters {
    private static final int JOINER = 0x200d;

    private final Output out;
    private final CellTables tables;
    private final int[] codePoints = new int[Graphemes.MAX_LENGTH];

    Clusters(Output out, CellTables tables) {
        this.out = out;
        this.tables = tables;
    }

    void send(long cell) {
        sendFirst(tables.codePoints(cell, codePoints));
    }

    /** Whether a cell starts with a narrow code point, and the next that takes room is wide, as in ☝🏽. */
    boolean turnsWide(long cell) {
        int length = tables.codePoints(cell, codePoints);
        int second = secondThatTakesRoom(length);
        return second < length && widthAt(0) == 1 && widthAt(second) == 2;
    }

    /** Sends a cell's first code point and its marks. */
    void sendStart(long cell) {
        int count = secondThatTakesRoom(tables.codePoints(cell, codePoints));
        sendFirst(codePoints[count - 1] == JOINER ? count - 1 : count);
    }

    /** The column after the cluster that starts at {@code col}. */
    int end(long[] cells, int col) {
        int last = col;
        int end = col + Cell.width(cells[col]);
        while (end < cells.length && continues(cells[last], cells[end])) {
            last = end;
            end += Cell.width(cells[end]);
        }
        return end;
    }

    boolean continues(long cell, long next) {
        if (!Cell.isDisputed(cell) || next == Cell.UNKNOWN || !tables.areInOneStyle(next, cell)) {
            return false;
        }
        int state = Graphemes.stateOf(codePoints, tables.codePoints(cell, codePoints));
        tables.codePoints(next, codePoints);
        int properties = Graphemes.properties(codePoints[0]);
        return Graphemes.joins(state, properties) && Graphemes.spills(state, properties);
    }

    int widestAdvance(long[] cells, int from, int to) {
        int advance = 0;
        for (int col = from; col < to; col += Cell.width(cells[col])) {
            for (int index = tables.codePoints(cells[col], codePoints) - 1; index >= 0; index--) {
                advance += Graphemes.advance(Graphemes.properties(codePoints[index]));
            }
        }
        return advance;
    }

    private int secondThatTakesRoom(int length) {
        int index = 1;
        while (index < length && widthAt(index) == 0) {
            index++;
        }
        return index;
    }

    private int widthAt(int index) {
        return Graphemes.width(Graphemes.properties(codePoints[index]));
    }

    private void sendFirst(int count) {
        out.reserve(Output.STEP);
        for (int index = 0; index < count; index++) {
            out.codePoint(codePoints[index]);
        }
    }
}
