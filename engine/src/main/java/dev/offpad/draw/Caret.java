package dev.offpad.draw;

/** Where and how a view's next text goes: its cursor, its styles and its scroll region. */
public final class Caret {
    /** In place of the last character's column: there is none, so a mark joins whatever is before the cursor. */
    static final int NOWHERE = -1;

    /** In place of the last character's column: it stands for a control, or has scrolled out, so nothing joins it. */
    static final int SEALED = -2;

    /** In place of the last character's column: it is a {@link SplitCharacter}. */
    static final int SPLIT = -3;

    private int row;
    private int col;
    private long style;
    private long blank;
    private long covered;
    private boolean scrolling;
    private int regionTop;
    private int regionBottom;

    /** The cursor stands on the character just written, because there was no line to wrap to. */
    private boolean stuck;

    // The character just written, which the next code point may extend, until the cursor is moved.
    private int lastRow;
    private int lastCol = NOWHERE;

    public Caret(int rows) {
        regionBottom = rows;
    }

    public int row() {
        return row;
    }

    public int col() {
        return col;
    }

    public void moveTo(int newRow, int newCol) {
        row = newRow;
        col = newCol;
        stuck = false;
        lastCol = NOWHERE;
    }

    public long style() {
        return style;
    }

    public void setStyle(long style) {
        this.style = style;
    }

    /** What erased cells become. */
    public long blank() {
        return blank;
    }

    public void setBlank(long blank) {
        this.blank = blank;
    }

    public boolean isScrolling() {
        return scrolling;
    }

    public void setScrolling(boolean scrolling) {
        this.scrolling = scrolling;
    }

    public int regionTop() {
        return regionTop;
    }

    public int regionBottom() {
        return regionBottom;
    }

    public void setRegion(int top, int bottom) {
        regionTop = top;
        regionBottom = bottom;
    }

    /** The cell that a {@link SplitCharacter} covers for now. */
    public long covered() {
        return covered;
    }

    void setCovered(long cell) {
        covered = cell;
    }

    boolean isStuck() {
        return stuck;
    }

    int lastRow() {
        return lastRow;
    }

    int lastCol() {
        return lastCol;
    }

    void setLast(int newRow, int newCol) {
        lastRow = newRow;
        lastCol = newCol;
    }

    /** Moves as part of writing, which keeps the last character open. */
    void advanceTo(int newRow, int newCol, boolean nowStuck) {
        row = newRow;
        col = newCol;
        stuck = nowStuck;
    }

    /** Moves over narrow characters just written, inside the line. */
    void passNarrow(int count) {
        col += count;
        lastRow = row;
        lastCol = col - 1;
        stuck = false;
    }

    public void copy(Caret other) {
        advanceTo(other.row, other.col, other.stuck);
        setLast(other.lastRow, other.lastCol);
        setRegion(other.regionTop, other.regionBottom);
        style = other.style;
        blank = other.blank;
        covered = other.covered;
        scrolling = other.scrolling;
    }

    /** A region that reached the last row still does. */
    void resize(int oldRows, int rows, int cols) {
        moveTo(Math.min(row, rows - 1), Math.min(col, cols - 1));
        regionTop = Math.min(regionTop, rows - 1);
        regionBottom = regionBottom == oldRows ? rows : Math.min(regionBottom, rows);
    }
}
