package dev.offpad.draw;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.text.Graphemes;

/**
 * Turns text into cells. Runs of {@link PlainGlyphs} go straight to the grid. Anything else goes one code point at a
 * time, and either starts a cell or extends the last one, so a cluster comes out the same however calls divide it.
 */
public final class TextWriter {
    private static final int DELETE = 0x7f;
    private static final int LONGEST_NUMBER = 20;

    private final View view;
    private final Caret caret;
    private final CellTables tables;
    private final Typesetter typesetter;
    private final int[] cluster = new int[Graphemes.MAX_LENGTH];
    private final byte[] digits = new byte[LONGEST_NUMBER];
    private int clusterLength;

    /** The {@link Graphemes} state of the last cell, if {@link #stateKnown}. */
    private int state;

    private boolean stateKnown;

    private boolean mayJoinPlain;

    public TextWriter(View view) {
        this.view = view;
        caret = view.caret();
        tables = view.workspace().tables();
        typesetter = new Typesetter(view);
    }

    /** Like every write here, returns false if the cursor ran out of room. */
    public boolean write(CharSequence text, int start, int end) {
        begin();
        int next = start;
        while (next < end) {
            int taken = takesPlainText() ? typesetter.setPlain(text, next, end) : next;
            next = taken > next ? endRun(taken) : acceptOne(text, next, end);
        }
        return !typesetter.hasOverflowed();
    }

    public boolean write(byte[] utf8, int start, int end) {
        begin();
        int next = start;
        while (next < end) {
            int taken = takesPlainText() ? typesetter.setPlain(utf8, next, end) : next;
            next = taken > next ? endRun(taken) : acceptOne(utf8, next, end);
        }
        return !typesetter.hasOverflowed();
    }

    public boolean writeCodePoint(int codePoint) {
        begin();
        if (Cell.isPrintableAscii(codePoint) && takesPlainText()) {
            typesetter.set(Cell.of(codePoint, caret.style()));
        } else {
            accept(codePoint);
        }
        return !typesetter.hasOverflowed();
    }

    public boolean writeNumber(long number) {
        int start = digits.length;
        long rest = number;
        do {
            digits[--start] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        if (number < 0) {
            digits[--start] = '-';
        }
        return write(digits, start, digits.length);
    }

    /** Inserts text before the cursor's cell, pushing the rest of the line off the edge. The cursor stays. */
    public void insert(CharSequence text) {
        int row = caret.row();
        int col = caret.col();
        caret.moveTo(row, col);
        typesetter.setWrapping(false);
        try {
            int start = 0;
            for (int next = 0; next < text.length(); next++) {
                char character = text.charAt(next);
                if (character == '\n' || character == '\r' || character == '\b') {
                    insertInLine(text, start, next);
                    writeCodePoint(character);
                    start = next + 1;
                }
            }
            insertInLine(text, start, text.length());
        } finally {
            typesetter.setWrapping(true);
            caret.moveTo(row, col);
        }
    }

    public void clearToEndOfLine() {
        typesetter.clearToEndOfLine();
    }

    private void insertInLine(CharSequence text, int start, int end) {
        if (start == end) {
            return;
        }
        tables.reclaimIfDue();
        int from = caret.col();
        long[] pushed = view.workspace().mover().buffer(view.cols());
        view.read(caret.row(), from, view.cols(), pushed, 0);
        tables.holdReclaiming(true);
        try {
            if (write(text, start, end) && caret.col() > from) {
                int kept = view.cols() - caret.col();
                Cell.blankCutEnds(pushed, 0, kept);
                view.write(caret.row(), caret.col(), pushed, 0, kept);
            }
        } finally {
            tables.holdReclaiming(false);
        }
    }

    private void begin() {
        typesetter.begin();
        stateKnown = false;
    }

    private boolean takesPlainText() {
        return !mayJoinPlain && !typesetter.hasOverflowed();
    }

    /** The run's last cell is read back only if something might join it, unless it has already scrolled out. */
    private int endRun(int next) {
        stateKnown = false;
        if (caret.lastCol() == Caret.SEALED) {
            int codePoint = view.workspace().run().lastCodePoint();
            rememberAlone(codePoint, Graphemes.begin(Graphemes.properties(codePoint)));
        }
        return next;
    }

    private int acceptOne(CharSequence text, int at, int end) {
        int codePoint = CellRun.codePointAt(text, at, end);
        return accept(codePoint) ? at + Character.charCount(codePoint) : end;
    }

    private int acceptOne(byte[] utf8, int at, int end) {
        int decoded = Utf8.decode(utf8, at, end);
        return accept(Utf8.codePoint(decoded)) ? at + Utf8.length(decoded) : end;
    }

    /** Returns false to drop the rest of the text: once out of room, only the last cluster may still grow. */
    private boolean accept(int raw) {
        boolean control = (raw >= 0 && raw < ' ') || raw == DELETE;
        if (!control) {
            return acceptPrintable(Cell.isPrintableAscii(raw) ? raw : Graphemes.printable(raw));
        }
        if (typesetter.hasOverflowed()) {
            return false;
        }
        typesetter.control(raw);
        stateKnown = false;
        mayJoinPlain = false;
        return true;
    }

    private boolean acceptPrintable(int codePoint) {
        int properties = Graphemes.properties(codePoint);
        int alone = Graphemes.begin(properties);
        boolean hasWidth = Graphemes.width(alone) > 0;
        if (!hasWidth && caret.lastCol() == Caret.NOWHERE && caret.col() > 0 && !typesetter.hasOverflowed()) {
            caret.setLast(caret.row(), caret.col() - 1);
            stateKnown = false;
        }
        boolean justRead = !stateKnown && readLastCell();
        boolean joins = stateKnown && Graphemes.joins(state, properties) && !Graphemes.spills(state, properties);
        if (joins && (justRead || readLastCell())) {
            extendLastCell(codePoint, properties);
        } else if (joins) {
            extendLostCluster(codePoint, properties);
        } else if (hasWidth && typesetter.hasOverflowed()) {
            return false;
        } else if (hasWidth) {
            typesetter.set(CellTables.glyph(codePoint, alone) | caret.style());
            rememberAlone(codePoint, alone);
        }
        return true;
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
        clusterLength = tables.codePoints(cell, cluster);
        state = Graphemes.begin(Graphemes.properties(cluster[0]));
        for (int next = 1; next < clusterLength; next++) {
            state = Graphemes.extend(state, Graphemes.properties(cluster[next]));
        }
        stateKnown = true;
        return true;
    }

    private void extendLastCell(int codePoint, int properties) {
        int grown = Graphemes.extend(state, properties);
        if (clusterLength == cluster.length || Graphemes.width(grown) > view.cols()) {
            return;
        }
        tables.reclaimIfDue();
        int row = caret.lastRow();
        int col = caret.lastCol();
        long old = view.get(row, col);
        cluster[clusterLength++] = codePoint;
        long cell = tables.glyph(cluster, clusterLength, grown) | Cell.style(old);
        if (Cell.width(cell) == Cell.width(old)) {
            view.grid().put(view.gridRow() + row, view.gridCol() + col, cell);
            view.touched().touch(row, col, col + Cell.width(cell));
        } else {
            resetWider(row, col, cell);
        }
        remember(grown);
    }

    /**
     * The rest of a cluster whose start has already scrolled out goes with it, unless it makes it too wide to have fit.
     */
    private void extendLostCluster(int codePoint, int properties) {
        int grown = Graphemes.extend(state, properties);
        if (clusterLength < cluster.length) {
            cluster[clusterLength++] = codePoint;
            if (Graphemes.width(grown) > Graphemes.width(state)) {
                typesetter.set(tables.glyph(cluster, clusterLength, grown) | caret.style());
            }
            remember(grown);
        }
    }

    /** Sets a cluster again that has become wide. From the last column it follows the cursor to the next line. */
    private void resetWider(int row, int col, long cell) {
        if (col + 1 < view.cols()) {
            caret.moveTo(row, col);
            typesetter.set(cell);
            return;
        }
        view.fill(row, col, col + 1, Cell.style(cell));
        caret.setLast(0, Caret.SEALED);
        if (caret.isStuck()) {
            typesetter.overflow();
        } else {
            typesetter.set(cell);
        }
    }

    private void rememberAlone(int codePoint, int newState) {
        cluster[0] = codePoint;
        clusterLength = 1;
        remember(newState);
    }

    private void remember(int newState) {
        state = newState;
        stateKnown = true;
        mayJoinPlain = PlainGlyphs.mayJoin(newState);
    }
}
