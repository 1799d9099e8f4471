package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.text.Graphemes;

/**
 * Writes one code point at a time. Each either starts a cell or extends the last one, which is read back for that, so a
 * cluster comes out the same however calls divide it.
 */
final class ClusterWriter {
    private static final int DELETE = 0x7f;

    private final View view;
    private final Caret caret;
    private final CellTables tables;
    private final Typesetter typesetter;

    // The last cell's code points and their Graphemes state, if known.
    private final int[] cluster = new int[Graphemes.MAX_LENGTH];
    private int length;
    private int state;
    private boolean known;

    private boolean mayJoinPlain;

    ClusterWriter(View view, Typesetter typesetter) {
        this.view = view;
        this.typesetter = typesetter;
        caret = view.caret();
        tables = view.workspace().tables();
    }

    /** Whether even one of the {@link PlainGlyphs} could extend the last cell, and so has to come this way. */
    boolean mayJoinPlain() {
        return mayJoinPlain;
    }

    /** Something else has set the last cell, or may have changed it. */
    void forgetLastCell() {
        known = false;
    }

    /** A run of plain characters has ended in this one, which cannot be read back if it has already scrolled out. */
    void runEndedIn(int codePoint) {
        known = false;
        if (caret.lastCol() == Caret.SEALED) {
            rememberAlone(codePoint, Graphemes.begin(Graphemes.properties(codePoint)));
        }
    }

    /** Returns false to drop the rest of the text: once out of room, only the last cluster may still grow. */
    boolean write(int raw) {
        boolean control = (raw >= 0 && raw < ' ') || raw == DELETE;
        if (!control) {
            return writePrintable(Cell.isPrintableAscii(raw) ? raw : Graphemes.printable(raw));
        }
        if (typesetter.hasOverflowed()) {
            return false;
        }
        typesetter.control(raw);
        known = false;
        mayJoinPlain = false;
        return true;
    }

    private boolean writePrintable(int codePoint) {
        int properties = Graphemes.properties(codePoint);
        int alone = Graphemes.begin(properties);
        boolean takesRoom = Graphemes.width(alone) > 0;
        if (!takesRoom) {
            lookBeforeCursorAfterMove();
        }
        boolean justRead = !known && readLastCell();
        if (known && Graphemes.joins(state, properties) && !Graphemes.spills(state, properties)) {
            if (justRead || readLastCell()) {
                extendLastCell(codePoint, Graphemes.extend(state, properties));
            } else {
                extendScrolledOut(codePoint, Graphemes.extend(state, properties));
            }
        } else if (takesRoom) {
            if (typesetter.hasOverflowed()) {
                return false;
            }
            typesetter.set(tables.cell(CellTables.glyph(codePoint, alone), caret.style()));
            rememberAlone(codePoint, alone);
        }
        return true;
    }

    private void lookBeforeCursorAfterMove() {
        if (caret.lastCol() == Caret.NOWHERE && caret.col() > 0 && !typesetter.hasOverflowed()) {
            caret.setLast(caret.row(), caret.col() - 1);
            known = false;
        }
    }

    /** Loads the last cell's cluster and state, if there is such a cell. Another view may have changed it. */
    private boolean readLastCell() {
        if (caret.lastCol() > 0 && Cell.isTail(view.get(caret.lastRow(), caret.lastCol()))) {
            caret.setLast(caret.lastRow(), caret.lastCol() - 1);
        }
        if (caret.lastCol() < 0) {
            return false;
        }
        long cell = view.get(caret.lastRow(), caret.lastCol());
        if (Cell.isTail(cell) || caret.lastCol() + Cell.width(cell) > view.cols()) {
            return false;
        }
        length = tables.codePoints(cell, cluster);
        state = Graphemes.stateOf(cluster, length);
        known = true;
        return true;
    }

    private void extendLastCell(int codePoint, int grown) {
        if (length == cluster.length || Graphemes.width(grown) > view.cols()) {
            return;
        }
        int row = caret.lastRow();
        int col = caret.lastCol();
        long old = view.get(row, col);
        cluster[length++] = codePoint;
        long cell = tables.cell(tables.glyph(cluster, length, grown), tables.space(old));
        if (Cell.width(cell) == Cell.width(old)) {
            view.put(row, col, cell);
        } else {
            setAgainWider(row, col, cell);
        }
        remember(grown);
    }

    /** The rest of a cluster goes with its start, unless it makes it too wide to have fit where that was. */
    private void extendScrolledOut(int codePoint, int grown) {
        if (length < cluster.length) {
            cluster[length++] = codePoint;
            if (Graphemes.width(grown) > Graphemes.width(state)) {
                typesetter.set(tables.cell(tables.glyph(cluster, length, grown), caret.style()));
            }
            remember(grown);
        }
    }

    /** From the last column, a cluster that has become wide follows the cursor to the next line. */
    private void setAgainWider(int row, int col, long cell) {
        if (col + 1 < view.cols()) {
            caret.moveTo(row, col);
            typesetter.set(cell);
            return;
        }
        view.fill(row, col, col + 1, tables.space(cell));
        caret.setLast(0, Caret.SEALED);
        if (caret.isStuck()) {
            typesetter.overflow();
        } else {
            typesetter.set(cell);
        }
    }

    private void rememberAlone(int codePoint, int newState) {
        cluster[0] = codePoint;
        length = 1;
        remember(newState);
    }

    private void remember(int newState) {
        state = newState;
        known = true;
        mayJoinPlain = PlainGlyphs.mayJoin(newState);
    }
}
