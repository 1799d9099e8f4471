package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.grid.Draft;
import dev.offpad.grid.Grid;
import dev.offpad.text.Controls;
import dev.offpad.text.Graphemes;

/** Sets characters at a view's cursor, and moves it on as curses does: wrapping, scrolling and obeying controls. */
final class Typesetter {
    private final View view;
    private final Caret caret;
    private final Grid grid;
    private final CellTables tables;
    private final PlainRun run = new PlainRun();
    private int lastPlain;
    private boolean wrapping = true;
    private boolean overflowed;

    Typesetter(View view) {
        this.view = view;
        caret = view.caret();
        grid = view.grid();
        tables = view.workspace().tables();
    }

    /** Starts a piece of text. */
    void begin() {
        overflowed = false;
    }

    /** Whether the cursor has had nowhere to go since {@link #begin}. */
    boolean hasOverflowed() {
        return overflowed;
    }

    void overflow() {
        overflowed = true;
    }

    void setWrapping(boolean wrapping) {
        this.wrapping = wrapping;
    }

    /** Sets the narrow plain characters at {@code start} that leave the cursor in its line, and returns how many. */
    int setNarrow(CharSequence text, int start, int end) {
        Draft draft = draft();
        int most = Math.min(end - start, Math.min(room() - 1, draft.room()));
        int count = PlainRun.takeNarrow(text, start, start + most, draft, caret.style()) - start;
        if (count > 0) {
            keepNarrow(count);
        }
        return count;
    }

    /** Sets such a character if it goes on from the last one drawn, as in a picture, and returns whether it did. */
    boolean continueWith(int codePoint) {
        long style = caret.style();
        long glyph = PlainGlyphs.markedGlyph(PlainGlyphs.narrowGlyphsFor(style), codePoint);
        int row = caret.row();
        int col = caret.col();
        if (glyph == 0
                || room() <= 1
                || !grid.continueDraft(view.gridRow() + row, view.gridCol() + col, glyph ^ PlainGlyphs.MARK ^ style)) {
            return false;
        }
        caret.passNarrow(1);
        view.touched().touch(row, col, col + 1);
        return true;
    }

    /** Sets as many of the plain characters at {@code start} as the line takes, and returns where it stopped. */
    int setPlain(CharSequence text, int start, int end) {
        Draft draft = draft();
        int next = run.take(text, start, end, draft, room(), styleOfRun());
        setRun(draft);
        return next;
    }

    int setPlain(byte[] utf8, int start, int end) {
        Draft draft = draft();
        int next = run.take(utf8, start, end, draft, room(), styleOfRun());
        setRun(draft);
        return next;
    }

    /** The code point that the last run of plain characters ended in. */
    int lastPlain() {
        return lastPlain;
    }

    /** Sets one character. A wide one that does not fit the line leaves a space and goes to the next. */
    void set(long cell) {
        int width = Cell.width(cell);
        if (width > view.cols()) {
            overflowed = true;
            caret.setLast(0, Caret.SEALED);
            return;
        }
        if (room() < width) {
            set(tables.space(cell));
            caret.setLast(0, Caret.SEALED);
        }
        if (!overflowed) {
            grid.append(view.gridRow() + caret.row(), view.gridCol() + caret.col(), cell);
            advance(width, width);
        }
    }

    /** Obeys or shows a C0 control or DEL. */
    void control(int character) {
        switch (character) {
            case '\n' -> newLine();
            case '\t' -> tab();
            case '\r' -> caret.moveTo(caret.row(), 0);
            case '\b' -> caret.moveTo(caret.row(), Math.max(0, caret.col() - 1));
            default -> {
                set(Cell.of(Controls.CARET, caret.style()));
                set(Cell.of(Controls.letterOf(character), caret.style()));
                caret.setLast(0, Caret.SEALED);
            }
        }
    }

    /** A character that the cursor is stuck on was written before the cursor, and stays. */
    void clearToEndOfLine() {
        if (!caret.isStuck()) {
            view.fill(caret.row(), caret.col(), view.cols(), caret.blank());
        }
    }

    private void newLine() {
        clearToEndOfLine();
        overflowed = !feedLine();
        caret.setLast(0, Caret.NOWHERE);
    }

    private void tab() {
        int spaces = Graphemes.tabWidth(caret.col());
        if (caret.col() + spaces >= view.cols() && wrapping && canFeedLine()) {
            newLine();
            return;
        }
        for (; spaces > 0 && !overflowed; spaces--) {
            set(caret.style());
        }
        caret.setLast(0, Caret.SEALED);
    }

    private Draft draft() {
        return grid.draftAt(view.gridRow() + caret.row(), view.gridCol() + caret.col());
    }

    private void keepNarrow(int count) {
        grid.keepDrafted(count, caret.style());
        view.touched().touch(caret.row(), caret.col(), caret.col() + count);
        caret.passNarrow(count);
    }

    /** A pixel's colours are added afterwards, as their bits depend on the glyph. */
    private long styleOfRun() {
        return Cell.isPixel(caret.style()) ? Cell.BLANK : caret.style();
    }

    private void setRun(Draft draft) {
        int count = run.end() - draft.length();
        if (count > 0) {
            long last = draft.cells()[run.end() - 1];
            long bits = caret.style() | run.wideBit();
            if (Cell.isPixel(caret.style())) {
                bits |= tables.applyStyle(draft.cells(), draft.length(), run.end(), caret.style());
            }
            grid.keepDrafted(count, bits);
            lastPlain = Cell.codePoint(last);
            advance(count, Cell.isTail(last) ? 2 : 1);
        }
    }

    private int room() {
        return view.cols() - caret.col();
    }

    private void advance(int columns, int lastWidth) {
        int row = caret.row();
        int end = caret.col() + columns;
        view.touched().touch(row, caret.col(), end);
        caret.setLast(row, end - lastWidth);
        boolean lineFull = end == view.cols();
        caret.advanceTo(row, lineFull ? end - 1 : end, lineFull);
        if (lineFull) {
            overflowed = !(wrapping && feedLine());
        }
    }

    private boolean canFeedLine() {
        return caret.isScrolling() || caret.row() != caret.regionBottom() - 1;
    }

    private boolean feedLine() {
        if (!canFeedLine()) {
            return false;
        }
        int row = caret.row();
        if (row == caret.regionBottom() - 1) {
            view.scroll(caret.regionTop(), caret.regionBottom(), 1);
            caret.setLast(row - 1, row > caret.regionTop() ? caret.lastCol() : Caret.SEALED);
            caret.advanceTo(row, 0, false);
        } else {
            caret.advanceTo(Math.min(row + 1, view.rows() - 1), 0, false);
        }
        return true;
    }
}
