package dev.offpad.draw;

import dev.offpad.cell.Cell;

/**
 * The start of a character with which a call ended: a high surrogate, or up to three bytes of UTF-8. Until the next
 * call it shows as U+FFFD, in a way that can be taken back: it covers one cell, and neither wraps nor scrolls.
 */
final class SplitCharacter {
    static final int REPLACEMENT = 0xfffd;

    /** Its bytes so far, with room for the rest. */
    final byte[] bytes = new byte[4];

    int byteCount;
    char highSurrogate;

    private final View view;
    private final Caret caret;
    private final Caret before = new Caret(1);
    private boolean shown;

    SplitCharacter(View view) {
        this.view = view;
        caret = view.caret();
    }

    /** Whether the last thing that the cursor did was to take one. */
    boolean isWaiting() {
        return caret.lastCol() == Caret.SPLIT;
    }

    /** Starts to wait for the rest. Where the text has run out of room, nothing stands in for it. */
    void await(boolean show) {
        int row = caret.row();
        int col = caret.col();
        before.copy(caret);
        if (show) {
            long standIn = view.workspace().tables().cell(Cell.of(REPLACEMENT, Cell.BLANK), caret.style());
            caret.setCovered(view.get(row, col));
            view.put(row, col, standIn);
            boolean lineFull = col + 1 == view.cols();
            caret.advanceTo(row, lineFull ? col : col + 1, lineFull);
        }
        shown = show;
        caret.setLast(row, Caret.SPLIT);
    }

    /** Puts all back as it was before {@link #await}, unless something else has drawn there; then returns false. */
    boolean takeBack() {
        int row = before.row();
        int col = before.col();
        boolean intact = byteCount + highSurrogate > 0
                && row == caret.row()
                && (!shown || Cell.glyph(view.get(row, col)) == Cell.of(REPLACEMENT, Cell.BLANK));
        if (!intact) {
            caret.setLast(0, Caret.NOWHERE);
            return false;
        }
        if (shown) {
            long covered = caret.covered();
            // The other half of a wide character may lie outside the view.
            int first = view.gridCol() + (Cell.isTail(covered) ? col - 1 : col);
            view.grid().put(view.gridRow() + row, first, Cell.isTail(covered) ? Cell.tailOf(covered) : covered);
            view.touched().touch(row, col, col + 1);
        }
        caret.advanceTo(row, col, before.isStuck());
        caret.setLast(before.lastRow(), before.lastCol());
        return true;
    }
}
