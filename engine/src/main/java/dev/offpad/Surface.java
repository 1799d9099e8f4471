package dev.offpad;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.draw.Caret;
import dev.offpad.draw.Copier;
import dev.offpad.draw.Editor;
import dev.offpad.draw.Mosaic;
import dev.offpad.draw.SgrWriter;
import dev.offpad.draw.TextWriter;
import dev.offpad.draw.View;
import dev.offpad.grid.Grid;
import dev.offpad.stage.Placement;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cells to draw on, with a cursor and a current style: what a {@link Pad} and a {@link Window} have in common. Rows and
 * columns count from 0 at the surface's own top left. Nothing shows until the surface is staged and its display
 * updated.
 *
 * <h2>Text</h2>
 *
 * <p>A cell holds one grapheme cluster, and a wide one takes two; see {@link Text} for the few that take more. A
 * cluster, or even a character, may arrive in several calls.
 *
 * <p>Text wraps at the right edge, and at the bottom
 * scrolls if {@link #setScrolling} is on. Otherwise the cursor has nowhere to go after the last cell: it stays there,
 * the rest of the text is dropped, and the call returns false, even if no text was left. As in curses, text that ends
 * in the last column leaves the cursor on the next row, so clear a line before drawing it rather than after.
 *
 * <p>A newline clears the rest of its line and starts the next; return, tab and backspace move the cursor. Other C0
 * controls and DEL show as {@code ^X}. C1 and bidirectional controls, lone surrogates and invalid UTF-8 show as U+FFFD.
 * Half of a wide character, where the other is overwritten or out of view, shows as a blank.
 *
 * <p>Drawing makes no garbage. It throws {@link MemoryBudgetException} when a row grows past what the display's
 * budget allows; what came before stays drawn. Filling more rows than could ever fit is refused at
 * once.
 */
public abstract sealed class Surface implements AutoCloseable permits Pad, Window {
    /** The most columns that a surface may have. */
    public static final int MAX_COLS = Grid.MAX_COLS;

    final Display display;
    final Brush brush;
    int top;
    int left;
    boolean leavesCursor;
    boolean syncs;

    private final View view;
    private final Caret caret;
    private final TextWriter writer;
    private final Editor editor;
    private final ClippedLine clipped;
    private final Copier copier;
    private final CellTables tables;
    private boolean closed;

    private @Nullable Rect area;

    Surface(Display display, View view, int top, int left) {
        this.display = display;
        this.view = view;
        this.top = top;
        this.left = left;
        caret = view.caret();
        writer = new TextWriter(view);
        editor = new Editor(view);
        clipped = new ClippedLine(view, writer);
        copier = new Copier(view);
        tables = display.tables();
        brush = new Brush(caret, tables);
    }

    /** Its height: {@code getmaxy}. */
    public final int rows() {
        return view().isEmpty() ? 0 : view.rows();
    }

    /** Its width: {@code getmaxx}. */
    public final int cols() {
        return view().isEmpty() ? 0 : view.cols();
    }

    /** All of its own cells, from row 0 and column 0. It allocates only after a change of size. */
    public final Rect area() {
        if (area == null || area.rows() != rows() || area.cols() != cols()) {
            area = new Rect(0, 0, rows(), cols());
        }
        return area;
    }

    /** A window's first row on the screen, or the row of its root at which a subpad was made: {@code getbegy}. */
    public final int top() {
        checkOpen();
        return top;
    }

    /** The column that goes with {@link #top}: {@code getbegx}. */
    public final int left() {
        checkOpen();
        return left;
    }

    /** The row of its parent at which this surface starts, or -1 if it has none: {@code getpary}. */
    public final int rowInParent() {
        View parent = view().parent();
        return parent == null ? -1 : view.gridRow() - parent.gridRow();
    }

    /** The column that goes with {@link #rowInParent}: {@code getparx}. */
    public final int colInParent() {
        View parent = view().parent();
        return parent == null ? -1 : view.gridCol() - parent.gridCol();
    }

    /** Whether a cell of the screen lies in this window, or where this pad was last staged: {@code wenclose}. */
    public final boolean encloses(int screenRow, int screenCol) {
        return rowAt(screenRow) >= 0 && colAt(screenCol) >= 0;
    }

    /** This surface's row on a row of the screen, such as the mouse's, or -1 if it has none: {@code wmouse_trafo}. */
    public final int rowAt(int screenRow) {
        return placement().rowAt(screenRow, rows());
    }

    /** The column that goes with {@link #rowAt}. */
    public final int colAt(int screenCol) {
        return placement().colAt(screenCol, cols());
    }

    /** The reverse of {@link #rowAt}: -1 for a row that this surface lacks, or that a pad did not stage. */
    public final int screenRowOf(int row) {
        return placement().screenRowOf(row, rows());
    }

    /** The column that goes with {@link #screenRowOf}. */
    public final int screenColOf(int col) {
        return placement().screenColOf(col, cols());
    }

    /** The cursor's row: {@code getcury}. */
    public final int cursorRow() {
        return view().caret().row();
    }

    /** The cursor's column: {@code getcurx}. */
    public final int cursorCol() {
        return view().caret().col();
    }

    /** Moves the cursor to a cell of this surface: {@code wmove}. */
    public final void moveCursor(int row, int col) {
        checkCell(row, col);
        caret.moveTo(row, col);
    }

    /** Lets updates leave the terminal's cursor anywhere, when this is the last surface staged: {@code leaveok}. */
    public final void setLeaveCursor(boolean leave) {
        checkOpen();
        leavesCursor = leave;
    }

    /** The style that drawing uses: {@code wattr_get}. */
    public final Style style() {
        checkOpen();
        return brush.style();
    }

    /** Sets the style that drawing uses: {@code wattr_set}. */
    public final void setStyle(Style style) {
        checkOpen();
        brush.setStyle(style);
    }

    /** The background style: {@code getbkgd}. */
    public final Style background() {
        checkOpen();
        return brush.background();
    }

    /**
     * Sets the style of erased cells: {@code wbkgd}. Drawing adds its attributes, and uses its colours in place of the
     * default ones. Cells already drawn trade what they had of the old background for the new.
     */
    public final void setBackground(Style background) {
        checkOpen();
        brush.setBackground(background, editor);
        changed();
    }

    /** Draws text at the cursor, and returns whether the cursor had room to follow it: {@code waddstr}. */
    public final boolean print(CharSequence text) {
        checkOpen();
        return changed(writer.write(text, 0, text.length()));
    }

    /** Draws the characters from {@code start} up to {@code end}: {@code waddnstr}. */
    public final boolean print(CharSequence text, int start, int end) {
        checkOpen();
        Checks.textRange(start, end, text.length());
        return changed(writer.write(text, start, end));
    }

    /** Draws {@code length} bytes of UTF-8: {@code waddnstr}. The next call may finish a character that they end in. */
    public final boolean printUtf8(byte[] bytes, int offset, int length) {
        checkOpen();
        Checks.inRange("the offset", offset, 0, bytes.length);
        Checks.inRange("the length", length, 0, bytes.length - offset);
        return changed(writer.write(bytes, offset, offset + length));
    }

    /** Draws a number in decimal: {@code wprintw} with {@code "%ld"}. */
    public final boolean printNumber(long number) {
        checkOpen();
        return changed(writer.writeNumber(number));
    }

    /** Draws a character at the cursor: {@code waddch}. */
    public final boolean print(char character) {
        return printCodePoint(character);
    }

    /** Moves the cursor and draws text there: {@code mvwaddstr}. */
    public final boolean print(int row, int col, CharSequence text) {
        Objects.requireNonNull(text, "text");
        moveCursor(row, col);
        return print(text);
    }

    /** Moves the cursor and draws text there in a style, which does not become the current one. */
    public final boolean print(int row, int col, CharSequence text, Style textStyle) {
        checkOpen();
        long current = brush.borrow(brush.pack(textStyle));
        try {
            return print(row, col, text);
        } finally {
            brush.giveBack(current);
        }
    }

    /**
     * Draws text at the cursor in the colours and underlines that its SGR sequences give it, over the current style
     * and until the end of this call. Any other escape shows as text: {@link Text#sgrEnd} tells them apart.
     */
    public final boolean printAnsi(CharSequence text) {
        checkOpen();
        long current = brush.borrow(caret.style());
        try {
            return changed(SgrWriter.write(view, writer, text, current));
        } finally {
            brush.giveBack(current);
        }
    }

    /**
     * Draws text in at most {@code width} columns of one row, and returns how many it took. Text that would pass them
     * or the edge ends in an ellipsis. Nothing wraps or scrolls, the cursor stays, and every C0 control shows as
     * {@code ^X}, a newline or tab too.
     */
    public final int printClipped(int row, int col, int width, CharSequence text, Style textStyle) {
        return printClipped(row, col, width, text, textStyle, false);
    }

    /** {@link #printClipped}, but text that is too long keeps its end and starts with the ellipsis, as suits a path. */
    public final int printClippedAtStart(int row, int col, int width, CharSequence text, Style textStyle) {
        return printClipped(row, col, width, text, textStyle, true);
    }

    /** Draws one code point at the cursor: {@code wadd_wch}. */
    public final boolean printCodePoint(int codePoint) {
        checkOpen();
        return changed(writer.writeCodePoint(codePoint));
    }

    /**
     * Draws one code point and refreshes: {@code pechochar}, {@code pecho_wchar}, {@code wechochar}. Other changes show
     * too. A pad is refreshed where it was last staged, if it ever was.
     */
    public abstract boolean echo(int codePoint);

    /** Inserts text at the cursor, which stays; what passes the right edge is lost: {@code winsstr}, {@code winsch}. */
    public final void insert(CharSequence text) {
        checkOpen();
        writer.insert(Objects.requireNonNull(text, "text"));
        changed();
    }

    /** Deletes the character at the cursor, and moves the rest of the line left: {@code wdelch}. */
    public final void deleteCharacter() {
        editor().deleteCharacter();
        changed();
    }

    /** Inserts blank lines at the cursor's, and loses as many at the bottom: {@code winsertln}, {@code winsdelln}. */
    public final void insertLines(int count) {
        editor().scroll(caret.row(), view.rows(), -Checks.count(count));
        changed();
    }

    /** Deletes lines from the cursor's on, and moves the rest up: {@code wdeleteln}, {@code winsdelln}. */
    public final void deleteLines(int count) {
        editor().scroll(caret.row(), view.rows(), Checks.count(count));
        changed();
    }

    /**
     * Blanks every cell, and moves the cursor to the top left: {@code werase}. A surface without a parent also gives up
     * its memory if it holds more than 1 MiB, or if a draw has been refused since it was last erased.
     */
    public final void erase() {
        editor().erase();
        changed();
    }

    /** Blanks the cursor's line from the cursor on: {@code wclrtoeol}. */
    public final void clearToEndOfLine() {
        checkOpen();
        writer.clearToEndOfLine();
        changed();
    }

    /** Blanks everything from the cursor on: {@code wclrtobot}. */
    public final void clearToBottom() {
        editor().clearToBottom();
        changed();
    }

    /**
     * Fills what this surface has of a rectangle with a character, in the current style. The cursor stays.
     *
     * @throws IllegalArgumentException if the code point takes no cell of its own, as a control or a combining mark
     */
    public final void fill(Rect area, int codePoint) {
        editor().fill(area.top(), area.bottom(), area.left(), area.right(), Editor.glyphOf(codePoint));
        changed();
    }

    /**
     * Fills what this surface has of a rectangle from arrays that hold a value for each of its cells, row after row. A
     * colour is {@code 0xrrggbb}, or -1 for the current style's, whose attributes every cell gets. A wide character
     * also takes the next cell, and a code point that takes none shows as U+FFFD. The cursor stays.
     */
    public final void fill(Rect area, int[] codePoints, int[] foregrounds, int[] backgrounds) {
        checkOpen();
        long count = (long) area.rows() * area.cols();
        Mosaic.checkLength("codePoints", codePoints, count);
        Mosaic.checkColors("foregrounds", foregrounds, count);
        Mosaic.checkColors("backgrounds", backgrounds, count);
        Mosaic.set(view, area.top(), area.left(), area.rows(), area.cols(), codePoints, foregrounds, backgrounds);
        changed();
    }

    /** Draws a line rightwards from a cell, as far as the edge at most. The cursor stays: {@code whline}. */
    public final void horizontalLine(int row, int col, int length) {
        checkCell(row, col);
        editor.horizontalLine(row, col, col + Math.min(Checks.count(length), view.cols() - col));
        changed();
    }

    /** Draws a line downwards from a cell, as far as the edge at most. The cursor stays: {@code wvline}. */
    public final void verticalLine(int row, int col, int length) {
        checkCell(row, col);
        editor.verticalLine(col, row, row + Math.min(Checks.count(length), view.rows() - row));
        changed();
    }

    /** Draws a border in the outermost cells: {@code box}. */
    public final void box() {
        editor().box();
        changed();
    }

    /**
     * Draws a border in the outermost cells of an area, as far as this surface has them. An area of one row or one
     * column gives a straight line. Where it meets a line that is already on this surface, the two join, so panes may
     * share an edge. The inside and the cursor stay as they are.
     */
    public final void border(Rect area, Border kind, Style lineStyle) {
        border(area, kind, lineStyle, "", lineStyle);
    }

    /**
     * Draws a {@linkplain #border(Rect, Border, Style) border} with a title in its top edge, between two spaces. A
     * title that is too long is cut as by {@link #printClipped}.
     */
    public final void border(Rect area, Border kind, Style lineStyle, CharSequence title, Style titleStyle) {
        Bordering.draw(this, area, kind, lineStyle, title, titleStyle);
    }

    /**
     * Changes part of the style of what this surface has of an area. The cells gain the attributes of {@code added},
     * and whichever of its colours are not the default. So too its link and its shape of underline, if it has them.
     * They keep all else, so a style with only a background makes a selection bar. A wide character that the area
     * half covers is changed whole.
     */
    public final void addStyle(Rect area, Style added) {
        editor().addStyle(area.top(), area.bottom(), area.left(), area.right(), added.packOver(Style.PLAIN, tables));
        changed();
    }

    /** {@link #addStyle(Rect, Style)} for the cells rightwards from one, as far as the edge at most. */
    public final void addStyle(int row, int col, int length, Style added) {
        checkCell(row, col);
        int end = col + Math.min(Checks.count(length), view.cols() - col);
        editor.addStyle(row, row + 1, col, end, added.packOver(Style.PLAIN, tables));
        changed();
    }

    /** Restyles cells rightwards from one, as far as the edge at most. The cursor stays: {@code wchgat}. */
    public final void restyle(int row, int col, int length, Style newStyle) {
        checkCell(row, col);
        editor.restyle(row, col, col + Math.min(Checks.count(length), view.cols() - col), brush.pack(newStyle));
        changed();
    }

    /** {@link #copyTo} without spaces, where {@link #top} and {@link #left} make the two overlap: {@code overlay}. */
    public final void overlay(Surface target) {
        Copying.whereTheyOverlap(this, target, true);
    }

    /** {@link #copyTo} with spaces, where {@link #top} and {@link #left} make the two overlap: {@code overwrite}. */
    public final void overwrite(Surface target) {
        Copying.whereTheyOverlap(this, target, false);
    }

    /**
     * Copies the cells from {@code row} and {@code col} on into a rectangle of a surface of the same display, which may
     * share them: {@code copywin}. An overlay leaves out spaces, and takes on the target's background as drawing does.
     * What lies before row or column 0 of either surface is left out. Cursors stay.
     *
     * @throws IllegalArgumentException if the rectangle passes the end of either surface, or has no cell in both
     */
    public final void copyTo(
            Surface target, int row, int col, int top, int left, int lastRow, int lastCol, boolean overlay) {
        Copying.rectangle(this, row, col, target, top, left, lastRow, lastCol, overlay);
    }

    /** The cluster in a cell, or an empty string for the second cell of a wide one: {@code win_wch}. */
    public final String textAt(int row, int col) {
        checkCell(row, col);
        long cell = editor.cellAt(row, col);
        return Cell.isTail(cell) ? "" : tables.text(cell);
    }

    /** The style of a cell: {@code win_wch}. */
    public final Style styleAt(int row, int col) {
        checkCell(row, col);
        return Style.ofCell(view.get(row, col), tables);
    }

    /** The text of a whole row, trailing spaces included: {@code winstr}. */
    public final String text(int row) {
        checkCell(row, 0);
        return editor.text(row);
    }

    /** Lets text and {@link #scroll} scroll this surface: {@code scrollok}. It is off at first. */
    public final void setScrolling(boolean scrolling) {
        view().caret().setScrolling(scrolling);
    }

    /** Confines scrolling to the rows from {@code firstRow} to {@code lastRow}, at least two: {@code wsetscrreg}. */
    public final void setScrollRegion(int firstRow, int lastRow) {
        if (firstRow < 0 || lastRow <= firstRow || lastRow >= rows()) {
            throw new IllegalArgumentException("a scroll region takes two or more of the surface's " + rows()
                    + " rows, not those from " + firstRow + " to " + lastRow);
        }
        caret.setRegion(firstRow, lastRow + 1);
    }

    /**
     * Moves the scroll region's lines up, or down if negative: {@code wscrl}. That costs the written rows inside the
     * region or outside it, whichever are fewer; a view narrower than its root copies the cells of all those inside.
     *
     * @throws IllegalStateException unless {@link #setScrolling} is on
     */
    public final void scroll(int lines) {
        if (!view().caret().isScrolling()) {
            throw new IllegalStateException("cannot scroll by " + lines + " lines: call setScrolling(true) first");
        }
        editor.scroll(caret.regionTop(), caret.regionBottom(), lines);
        changed();
    }

    /** Counts every cell as changed, so that staging a window copies them all: {@code touchwin}. */
    public final void touch() {
        touchLines(0, rows());
    }

    /** Counts no cell as changed: {@code untouchwin}. A pad still stages all that it has. */
    public final void untouch() {
        untouchLines(0, rows());
    }

    /** Counts lines as changed, as far as the bottom at most: {@code touchline}. */
    public final void touchLines(int row, int count) {
        view().touched().touchRows(row, endOfLines(row, count));
    }

    /** Counts lines as unchanged, as far as the bottom at most: {@code wtouchln}. */
    public final void untouchLines(int row, int count) {
        view().touched().untouchRows(row, endOfLines(row, count));
    }

    /** Whether {@link #isLineTouched} holds for any line: {@code is_wintouched}. */
    public final boolean isTouched() {
        return view().touched().next(0, rows()) < rows();
    }

    /**
     * Whether a line is new, or has changed through this surface, since it was last staged: {@code is_linetouched}.
     * Staging a pad covers only the lines in view.
     */
    public final boolean isLineTouched(int row) {
        checkCell(row, 0);
        return view.touched().next(row, row + 1) == row;
    }

    /** Makes every change to this surface call {@link #syncUp}: {@code syncok}. */
    public final void setSync(boolean sync) {
        checkOpen();
        syncs = sync;
    }

    /** Touches, in every ancestor, the cells that are touched here: {@code wsyncup}. */
    public final void syncUp() {
        view().syncUp();
    }

    /** Touches the cells that are touched in any ancestor: {@code wsyncdown}. Staging a window does so by itself. */
    public final void syncDown() {
        view().syncDown();
    }

    /** Moves every ancestor's cursor to the cell of this one's: {@code wcursyncup}. */
    public final void syncCursorUp() {
        view().syncCursorUp();
    }

    /**
     * Shares another part of the parent's cells, from the same place on the screen: {@code mvderwin}. Descendants move
     * along, and the next refresh shows the change.
     *
     * @throws IllegalStateException if this surface has no parent
     */
    public final void moveInParent(int row, int col) {
        View parent = view().parent();
        if (parent == null) {
            throw new IllegalStateException("only a subpad or a subwindow can move in its parent");
        }
        Checks.fits(view.rows(), view.cols(), row, col, "a parent", parent.rows(), parent.cols());
        view.moveTo(parent.gridRow() + row, parent.gridCol() + col);
    }

    /**
     * Changes the size, and keeps the cells that still fit: {@code wresize}. A surface that has a parent must stay
     * inside it; descendants are cut to fit. One without a parent gains blanks in its background, and growing it
     * costs nothing. Neither size may be zero.
     */
    public final void resize(int rows, int cols) {
        View parent = view().parent();
        Checks.surfaceSize(view.isPad(), rows, cols);
        if (parent != null) {
            int row = view.gridRow() - parent.gridRow();
            Checks.fits(rows, cols, row, view.gridCol() - parent.gridCol(), "a parent", parent.rows(), parent.cols());
        }
        view.resize(rows, cols);
    }

    /** A surface of the same kind, size, place, settings and contents, with cells of its own: {@code dupwin}. */
    public abstract Surface duplicate();

    /** Writes a snapshot that {@link Display#load} reads: {@code putwin}. The stream is flushed and left open. */
    public final void save(OutputStream out) throws IOException {
        Snapshots.save(this, out);
    }

    /**
     * Frees this surface, and leaves the screen as it is: {@code delwin}. Closing twice does nothing.
     *
     * @throws IllegalStateException while a subpad or subwindow of it is open
     */
    @Override
    public final void close() {
        if (closed) {
            return;
        }
        if (view.childCount() > 0) {
            throw new IllegalStateException(
                    "close the surfaces derived from this one first: " + view.childCount() + " still open");
        }
        release();
    }

    final View view() {
        checkOpen();
        return view;
    }

    abstract Placement placement();

    final Copier copier() {
        return copier;
    }

    /** A view of part of this surface. A size of zero reaches to its edge. */
    final View deriveView(int rows, int cols, int row, int col) {
        checkCell(row, col);
        Checks.fits(rows, cols, row, col, "a parent", view.rows(), view.cols());
        return view.derive(rows == 0 ? view.rows() - row : rows, cols == 0 ? view.cols() - col : cols, row, col);
    }

    /** Hands this surface's styles to one made from it, without changing a cell. */
    final <S extends Surface> S handOnStyles(S made) {
        made.brush.copy(brush);
        return display.adopt(made);
    }

    /** Hands all of this surface's settings to its copy. */
    final <S extends Surface> S handOnSettings(S copy) {
        copy.leavesCursor = leavesCursor;
        copy.syncs = syncs;
        return handOnStyles(copy);
    }

    final void release() {
        closed = true;
        display.disown(this);
        view.close();
    }

    private int printClipped(int row, int col, int width, CharSequence text, Style textStyle, boolean keepEnd) {
        checkCell(row, col);
        long current = brush.borrow(brush.pack(textStyle));
        try {
            return clipped.write(row, col, Checks.count(width), Objects.requireNonNull(text, "text"), keepEnd);
        } finally {
            brush.giveBack(current);
            changed();
        }
    }

    private Editor editor() {
        checkOpen();
        return editor;
    }

    private boolean changed(boolean result) {
        changed();
        return result;
    }

    final void changed() {
        if (syncs) {
            view.syncUp();
        }
    }

    private int endOfLines(int row, int count) {
        checkCell(row, 0);
        return row + Math.min(Checks.count(count), view.rows() - row);
    }

    private void checkCell(int row, int col) {
        checkOpen();
        if (row < 0 || row >= view.rows() || col < 0 || col >= view.cols()) {
            throw new IllegalArgumentException(
                    "cell " + row + "," + col + " is outside a surface of " + view.rows() + "x" + view.cols());
        }
    }

    final void checkOpen() {
        if (closed) {
            throw new IllegalStateException(view.isPad() ? "the pad is closed" : "the window is closed");
        }
    }
}
