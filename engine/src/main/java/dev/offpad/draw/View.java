package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.grid.Grid;
import dev.offpad.grid.GridMover;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of a grid, with its place in a tree of such rectangles and its own touched lines. A root covers its
 * grid; any other view lies inside its parent. Callers have checked all arguments.
 */
public final class View {
    private final Workspace workspace;
    private final boolean pad;
    private final @Nullable View parent;
    private final View root;
    private final Set<View> children = new LinkedHashSet<>();
    private final Caret caret;
    private final Grid grid;
    private TouchedLines touched;
    private int rows;
    private int cols;
    private int gridRow;
    private int gridCol;
    private int linesScrolled;
    private boolean empty;

    private View(Workspace workspace, boolean pad, @Nullable View parent, Grid grid, int rows, int cols) {
        this.workspace = workspace;
        this.pad = pad;
        this.parent = parent;
        this.root = parent == null ? this : parent.root;
        this.grid = grid;
        this.rows = rows;
        this.cols = cols;
        touched = allTouched(pad, rows, cols);
        caret = new Caret(rows);
    }

    public static View root(Workspace workspace, boolean pad, int rows, int cols) {
        return new View(workspace, pad, null, new Grid(workspace.storage(), rows, cols), rows, cols);
    }

    public View derive(int childRows, int childCols, int row, int col) {
        View child = new View(workspace, pad, this, grid, childRows, childCols);
        child.gridRow = gridRow + row;
        child.gridCol = gridCol + col;
        child.empty = empty;
        children.add(child);
        return child;
    }

    /** A root with copies of this view's cells, touched lines and caret. */
    public View duplicate() {
        View copy = new View(workspace, pad, null, copyCells(), rows, cols);
        copy.touched.untouchRows(0, rows);
        copy.touchAsIn(this, 0, 0);
        copy.caret.copy(caret);
        copy.empty = empty;
        return copy;
    }

    public void close() {
        if (parent == null) {
            grid.giveAllBack();
        } else {
            parent.children.remove(this);
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    public boolean isPad() {
        return pad;
    }

    public @Nullable View parent() {
        return parent;
    }

    public int childCount() {
        return children.size();
    }

    public Grid grid() {
        return grid;
    }

    public Caret caret() {
        return caret;
    }

    public TouchedLines touched() {
        return touched;
    }

    public int rows() {
        return rows;
    }

    public int cols() {
        return cols;
    }

    /** Whether it counts as having no cells. It still has one, which takes what is drawn and never shows. */
    public boolean isEmpty() {
        return empty;
    }

    public int gridRow() {
        return gridRow;
    }

    public int gridCol() {
        return gridCol;
    }

    /** How far the cells in view have scrolled up so far. It only guides guesses, so it may wrap around. */
    public int linesScrolled() {
        return linesScrolled + (parent == null ? 0 : root.linesScrolled);
    }

    /** Copies cells, with cut halves blanked, and returns the column from which they are the grid's blank. */
    public int read(int row, int from, int to, long[] target, int at) {
        return grid.read(gridRow + row, gridCol + from, gridCol + to, target, at) - gridCol;
    }

    /** The same, but leaves it to the caller to fill in the blanks from that column on. */
    public int readStored(int row, int from, int to, long[] target, int at) {
        return grid.readStored(gridRow + row, gridCol + from, gridCol + to, target, at) - gridCol;
    }

    /** A cell as the grid has it, which at the view's edge may be half of a wide character. */
    public long get(int row, int col) {
        return grid.get(gridRow + row, gridCol + col);
    }

    /** The first row from {@code row} on that may hold more than the grid's blank, or {@link #rows()}. */
    public int nextWritten(int row) {
        return grid.nextWritten(gridRow + row, gridRow + rows) - gridRow;
    }

    public void write(int row, int col, long[] source, int at, int count) {
        grid.write(gridRow + row, gridCol + col, source, at, count);
        touched.touch(row, col, col + count);
    }

    void put(int row, int col, long cell) {
        grid.put(gridRow + row, gridCol + col, cell);
        touched.touch(row, col, col + Cell.width(cell));
    }

    void fill(int row, int from, int to, long cell) {
        if (from < to) {
            grid.fill(gridRow + row, gridCol + from, gridCol + to, cell);
            touched.touch(row, from, to);
            grid.trim();
        }
    }

    /** Gives a row the memory for what it has from a column on to move right by so many cells. */
    void reserveMore(int row, int col, long cells) {
        int end = Math.max(gridCol + col, grid.extent(gridRow + row));
        grid.reserve(gridRow + row, gridRow + row + 1L, (int) Math.min(gridCol + cols, end + cells));
    }

    void clearRows(int top, int bottom) {
        touched.touchRows(top, bottom);
        if (parent == null && bottom - top == rows) {
            grid.erase(caret.blank());
        } else {
            grid.fill(gridRow + top, gridRow + bottom, gridCol, gridCol + cols, caret.blank());
            grid.trim();
        }
    }

    void scroll(int top, int bottom, int lines) {
        GridMover.scroll(grid, gridRow + top, gridRow + bottom, gridCol, gridCol + cols, lines, caret.blank());
        touched.touchRows(top, bottom);
        linesScrolled += lines;
        grid.trim();
    }

    /** Looks at another part of the parent; descendants move along. */
    public void moveTo(int newGridRow, int newGridCol) {
        syncUp();
        int down = newGridRow - gridRow;
        int right = newGridCol - gridCol;
        if (children.isEmpty()) { // The usual case, which may come with every frame, makes no garbage.
            moveBy(down, right);
        } else {
            subtree().forEach(view -> view.moveBy(down, right));
        }
    }

    /** Keeps the cells that still fit. Descendants shrink, and move only if nothing of them would be left. */
    public void resize(int newRows, int newCols) {
        if (parent == null) {
            if (empty) {
                clearRows(0, rows);
            }
            resizeGrid(newRows, newCols);
        }
        empty = parent != null && parent.empty;
        setSize(newRows, newCols);
        for (View outer : subtree()) {
            for (View inner : outer.children) {
                inner.fitInto(outer);
            }
        }
    }

    /** Makes this view and its descendants {@linkplain #isEmpty empty}, each until it is resized. */
    public void collapse() {
        if (!empty) {
            resize(1, 1);
            for (View view : subtree()) {
                view.empty = true;
            }
        }
    }

    public void syncUp() {
        for (View ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            ancestor.touchAsIn(this, gridRow - ancestor.gridRow, gridCol - ancestor.gridCol);
        }
    }

    public void syncDown() {
        for (View ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            touchAsIn(ancestor, ancestor.gridRow - gridRow, ancestor.gridCol - gridCol);
        }
    }

    public void syncCursorUp() {
        for (View ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            ancestor.caret.moveTo(gridRow - ancestor.gridRow + caret.row(), gridCol - ancestor.gridCol + caret.col());
        }
    }

    public void markCells() {
        CellTables tables = workspace.tables();
        tables.mark(caret.style());
        tables.mark(caret.blank());
        tables.mark(caret.covered());
        tables.mark(grid.blank());
    }

    /** Touches what is touched in another view, whose first cell lies at the given place in this one. */
    private void touchAsIn(View other, int rowOffset, int colOffset) {
        int end = (int) Math.min(other.rows, (long) rows - rowOffset);
        int row = other.touched.next(Math.max(0, -rowOffset), end);
        while (row < end) {
            int runEnd = Math.min(end, other.touched.endOfRun(row));
            int from = Math.max(0, other.touched.from(row) + colOffset);
            int to = Math.min(cols, other.touched.to(row) + colOffset);
            if (runEnd - row > 1) {
                touched.touchRows(row + rowOffset, runEnd + rowOffset);
            } else if (from < to) {
                touched.touch(row + rowOffset, from, to);
            }
            row = other.touched.next(runEnd, end);
        }
    }

    private Grid copyCells() {
        Grid copy = new Grid(workspace.storage(), rows, cols);
        copy.setBlank(grid.blank());
        boolean copied = false;
        try {
            GridMover.copy(grid, gridRow, gridCol, rows, cols, copy);
            copied = true;
            return copy;
        } finally {
            if (!copied) {
                copy.giveAllBack();
            }
        }
    }

    private void resizeGrid(int newRows, int newCols) {
        int keptRows = Math.min(rows, newRows);
        // The copy of a derived view may have another background than the blank of the grid that it came from.
        boolean fills = caret.blank() != grid.blank();
        if (fills) {
            grid.reserve(newCols > cols ? 0 : keptRows, newRows, newCols);
        }
        grid.resize(Math.max(rows, newRows), Math.max(cols, newCols));
        if (fills) {
            grid.fill(keptRows, newRows, 0, newCols, caret.blank());
            grid.fill(0, newCols > cols ? keptRows : 0, cols, newCols, caret.blank());
        }
        grid.resize(newRows, newCols);
        grid.trim();
    }

    private void moveBy(int down, int right) {
        gridRow += down;
        gridCol += right;
        linesScrolled += down;
        touched.touchRows(0, rows);
    }

    private void fitInto(View outer) {
        int bottom = outer.gridRow + outer.rows;
        int right = outer.gridCol + outer.cols;

        gridRow = Math.min(gridRow, bottom - 1);
        gridCol = Math.min(gridCol, right - 1);
        setSize(Math.min(rows, bottom - gridRow), Math.min(cols, right - gridCol));
    }

    private void setSize(int newRows, int newCols) {
        caret.resize(rows, newRows, newCols);
        rows = newRows;
        cols = newCols;
        touched = allTouched(pad, rows, cols);
    }

    /** This view and its descendants, parents first, without recursion: views may nest to any depth. */
    private List<View> subtree() {
        List<View> views = new ArrayList<>(List.of(this));
        for (int next = 0; next < views.size(); next++) {
            views.addAll(views.get(next).children);
        }
        return views;
    }

    private static TouchedLines allTouched(boolean pad, int rows, int cols) {
        return pad ? new TouchedRuns(rows, cols) : new TouchedRanges(rows, cols);
    }
}
