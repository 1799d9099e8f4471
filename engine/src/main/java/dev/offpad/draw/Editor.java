package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.grid.Grid;
import dev.offpad.text.Graphemes;

/** The changes to a view's cells that are not text at the cursor. Callers have checked all arguments. */
public final class Editor {
    private final View view;
    private final Caret caret;
    private final CellTables tables;

    public Editor(View view) {
        this.view = view;
        caret = view.caret();
        tables = view.workspace().tables();
    }

    /** The glyph of a code point that can fill a cell by itself. */
    public static long glyphOf(int codePoint) {
        boolean control = (codePoint >= 0 && codePoint < ' ') || codePoint == 0x7f;
        int printable = control || Cell.isPrintableAscii(codePoint) ? codePoint : Graphemes.printable(codePoint);
        int state = Graphemes.begin(Graphemes.properties(printable));
        if (control || Graphemes.width(state) == 0) {
            throw new IllegalArgumentException(String.format("U+%04X takes no cell of its own", codePoint));
        }
        return CellTables.glyph(printable, state);
    }

    /** A cell as this view shows it. */
    public long cellAt(int row, int col) {
        long cell = view.get(row, col);
        boolean cut = (col == 0 && Cell.isTail(cell)) || (col == view.cols() - 1 && Cell.isWide(cell));
        return cut ? tables.space(cell) : cell;
    }

    public String text(int row) {
        long[] line = readLine(row);
        StringBuilder text = new StringBuilder(view.cols());
        for (int col = 0; col < view.cols(); col += Cell.width(line[col])) {
            text.append(tables.text(line[col]));
        }
        return text.toString();
    }

    public void erase() {
        view.clearRows(0, view.rows());
        caret.moveTo(0, 0);
    }

    public void clearToBottom() {
        view.fill(caret.row(), caret.col(), view.cols(), caret.blank());
        view.clearRows(caret.row() + 1, view.rows());
    }

    public void scroll(int top, int bottom, int lines) {
        if (lines != 0) {
            view.scroll(top, bottom, lines);
            caret.setLast(0, Caret.NOWHERE);
        }
    }

    /** Deletes the character under the cursor, both halves if it is wide. */
    public void deleteCharacter() {
        int cols = view.cols();
        long[] line = readLine(caret.row());
        int from = Cell.isTail(line[caret.col()]) ? caret.col() - 1 : caret.col();
        int width = Cell.width(line[from]);
        System.arraycopy(line, from + width, line, from, cols - from - width);
        line[cols - 1] = caret.blank();
        line[cols - width] = caret.blank();
        view.write(caret.row(), from, line, from, cols - from);
        caret.setLast(0, Caret.NOWHERE);
    }

    /** Fills what the view has of a rectangle, in the caret's style. Half of a wide glyph becomes a space. */
    public void fill(int top, int bottom, int left, int right, long glyph) {
        fillInside(
                Math.max(0, top),
                Math.min(bottom, view.rows()),
                Math.max(0, left),
                Math.min(right, view.cols()),
                glyph);
    }

    private void fillInside(int top, int bottom, int left, int right, long glyph) {
        if (left >= right || top >= bottom) {
            return;
        }
        long cell = tables.cell(glyph, caret.style());
        if (cell != view.grid().blank()) {
            view.grid().checkRoomFor(bottom - top, view.gridCol() + right);
        }
        if (view.isPad() && cell == view.grid().blank()) {
            int gridRow = view.gridRow();
            view.touched().touchRows(top, bottom);
            view.grid().fill(gridRow + top, gridRow + bottom, view.gridCol() + left, view.gridCol() + right, cell);
            view.grid().trim();
        } else if (Cell.isWide(cell)) {
            fillWide(top, bottom, left, right, cell);
        } else {
            for (int row = top; row < bottom; row++) {
                view.fill(row, left, right, cell);
            }
        }
    }

    public void horizontalLine(int row, int from, int to) {
        fill(row, row + 1, from, to, Cell.of('─', Cell.BLANK));
    }

    public void verticalLine(int col, int top, int bottom) {
        fill(top, bottom, col, col + 1, Cell.of('│', Cell.BLANK));
    }

    public void box() {
        view.grid().checkRoomFor(view.rows(), view.gridCol() + view.cols());
        int lastRow = view.rows() - 1;
        int lastCol = view.cols() - 1;
        horizontalLine(0, 0, view.cols());
        horizontalLine(lastRow, 0, view.cols());
        verticalLine(0, 0, view.rows());
        verticalLine(lastCol, 0, view.rows());
        corner(0, 0, '┌');
        corner(0, lastCol, '┐');
        corner(lastRow, 0, '└');
        corner(lastRow, lastCol, '┘');
    }

    /** A wide character that the range only half covers is restyled whole. */
    public void restyle(int row, int fromCol, int toCol, long style) {
        if (fromCol >= toCol) {
            return;
        }
        long[] line = readLine(row);
        int from = Cell.isTail(line[fromCol]) ? fromCol - 1 : fromCol;
        int to = Cell.isWide(line[toCol - 1]) ? toCol + 1 : toCol;
        for (int col = from; col < to; col++) {
            line[col] = Cell.glyph(line[col]);
        }
        tables.applyStyle(line, from, to, style);
        view.write(row, from, line, from, to - from);
    }

    /** Lays a style over what the view has of a rectangle. A wide character that is half in it is changed whole. */
    public void addStyle(int areaTop, int areaBottom, int areaLeft, int areaRight, long style) {
        int top = Math.max(0, areaTop);
        int bottom = Math.min(areaBottom, view.rows());
        int left = Math.max(0, areaLeft);
        int right = Math.min(areaRight, view.cols());
        if (left >= right || top >= bottom || style == Cell.BLANK) {
            return;
        }
        view.grid().checkRoomFor(bottom - top, view.gridCol() + right);
        tables.hold(style);
        try {
            for (int row = top; row < bottom; row++) {
                long[] line = readLine(row);
                int from = Cell.isTail(line[left]) ? left - 1 : left;
                int to = Cell.isWide(line[right - 1]) ? right + 1 : right;
                tables.addStyle(line, from, to, style);
                view.write(row, from, line, from, to - from);
            }
        } finally {
            tables.letGo(style);
        }
    }

    /** Makes a style the blank, and puts it in the old blank's place in every cell. The caller postpones sweeps. */
    public void replaceBlank(long blank) {
        long old = caret.blank();
        if (old == blank) {
            return;
        }
        Grid grid = view.grid();
        long unwritten = tables.rebased(grid.blank(), old, blank);
        // A root changes its unwritten cells all at once, through the grid's blank.
        boolean lazily = view.parent() == null;
        if (!lazily) {
            grid.reserve(view.gridRow(), view.gridRow() + view.rows(), view.gridCol() + view.cols());
        }
        // The new colours are interned first, so that a refusal does not leave two backgrounds.
        rebaseRows(old, blank, false);
        view.touched().touchRows(0, view.rows());
        rebaseRows(old, blank, true);
        if (lazily) {
            grid.setBlank(unwritten);
        }
        caret.setBlank(blank);
    }

    private void rebaseRows(long old, long blank, boolean write) {
        for (int row = view.nextWritten(0); row < view.rows(); row = view.nextWritten(row + 1)) {
            int count = view.parent() == null ? view.grid().extent(row) : view.cols();
            long[] line = readLine(row);
            for (int col = 0; col < count; col++) {
                line[col] = tables.rebased(line[col], old, blank);
            }
            if (write && count > 0) {
                view.write(row, 0, line, 0, count);
            }
        }
    }

    /** A row as this view shows it, in a buffer that the next call may overwrite. */
    private long[] readLine(int row) {
        long[] line = view.workspace().scratchRow(view.cols());
        view.read(row, 0, view.cols(), line, 0);
        return line;
    }

    private void corner(int row, int col, char glyph) {
        view.fill(row, col, col + 1, tables.cell(Cell.of(glyph, Cell.BLANK), caret.style()));
    }

    private void fillWide(int top, int bottom, int left, int right, long cell) {
        int count = right - left;
        long[] line = view.workspace().scratchRow(count);
        for (int col = 0; col < count; col++) {
            line[col] = col % 2 == 0 ? cell : Cell.tailOf(cell);
        }
        tables.blankCutEnds(line, 0, count);
        for (int row = top; row < bottom; row++) {
            view.write(row, left, line, 0, count);
        }
    }
}
