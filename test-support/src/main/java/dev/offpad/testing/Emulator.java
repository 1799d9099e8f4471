package dev.offpad.testing;

import dev.offpad.testing.Dialect.Ability;
import dev.offpad.testing.Dialect.Quirk;
import java.util.ArrayList;
import java.util.List;

/** What each character and control sequence does to the model, and when it is refused. */
final class Emulator {
    private static final int NOTHING = -1;

    private Dialect dialect;
    private Grid grid;
    private Cursor cursor;
    private Typist typist;
    private Look pen = Look.PLAIN;
    private int repeatable = NOTHING;
    private boolean wraps = true;
    private boolean cursorVisible = true;
    private boolean marginMode;
    private boolean synchronizing;
    private int bells;

    Emulator(int rows, int cols, Dialect dialect) {
        this.dialect = dialect;
        grid = new Grid(rows, cols, ModelCell.BLANK);
        cursor = new Cursor(rows, cols);
        typist = new Typist(grid, cursor);
    }

    Grid grid() {
        return grid;
    }

    Cursor cursor() {
        return cursor;
    }

    boolean cursorVisible() {
        return cursorVisible;
    }

    int bells() {
        return bells;
    }

    void setDialect(Dialect newDialect) {
        dialect = newDialect;
    }

    void resize(int rows, int cols) {
        Cursor before = cursor;
        grid = new Grid(rows, cols, ModelCell.BROKEN);
        cursor = new Cursor(rows, cols);
        cursor.moveTo(before.row(), before.col());
        typist = new Typist(grid, cursor);
        repeatable = NOTHING;
    }

    List<String> leftSet() {
        List<String> set = new ArrayList<>();
        addIf(set, !pen.equals(Look.PLAIN), "SGR");
        addIf(set, cursor.top() > 0 || cursor.bottom() < grid.rows(), "scroll region");
        addIf(set, marginMode, "margin mode");
        addIf(set, cursor.left() > 0 || cursor.right() < grid.cols(), "margins");
        addIf(set, !wraps, "no wrap");
        addIf(set, !cursorVisible, "hidden cursor");
        addIf(set, synchronizing, "synchronized output");
        return set;
    }

    void character(int codePoint) {
        if (Widths.isText(codePoint)) {
            typist.type(codePoint, pen, dialect.has(Ability.GRAPHEME_CLUSTERS), wraps);
            repeatable = codePoint < 0x80 ? codePoint : NOTHING;
            return;
        }
        endText();
        switch (codePoint) {
            case 0x07 -> bells++;
            case '\b' -> {
                Rejection.unless(cursor.col() > 0, "a backspace in the first column");
                cursor.moveBy(0, -1);
            }
            case '\r' -> cursor.carriageReturn();
            case '\n' -> {
                index(1, cursor.bottom() - 1);
                if (!dialect.has(Ability.BARE_LINE_FEED)) {
                    cursor.carriageReturn();
                }
            }
            default -> throw new Rejection("unknown control U+%04X".formatted(codePoint));
        }
    }

    void reverseIndex() {
        endText();
        dialect.require(Ability.SCROLLING);
        index(-1, cursor.top());
    }

    /** The model gives no answer. */
    void queryMode() {
        endText();
        if (dialect.has(Quirk.PRINTS_END_OF_MODE_QUERY)) {
            character('p');
        }
    }

    void setMode(int mode, boolean on) {
        repeatable = NOTHING;
        switch (mode) {
            case 7 -> wraps = on;
            case 25 -> cursorVisible = on;
            case 69 -> {
                dialect.require(Ability.MARGINS);
                marginMode = on;
                if (!on) {
                    cursor.dropColumnMargins();
                }
            }
            case 2026 -> {
                dialect.require(Ability.SYNCHRONIZED_OUTPUT);
                Rejection.unless(
                        on || synchronizing || !dialect.has(Quirk.FREEZES_AT_STRAY_END_OF_SYNCHRONIZED_OUTPUT),
                        "this terminal freezes when synchronized output ends without having begun");
                synchronizing = on;
            }
            default -> throw new Rejection("unknown mode " + mode);
        }
    }

    void styleUnderline(String field) {
        repeatable = NOTHING;
        dialect.require(Ability.STYLED_UNDERLINES);
        pen = Sgr.underline(pen, field, dialect.colors());
    }

    void link(String address) {
        repeatable = NOTHING;
        dialect.require(Ability.LINKS);
        pen = pen.withLink(address);
    }

    /** An empty parameter is 0, and there is always at least one. */
    void sequence(char command, int[] parameters) {
        if (command == 'm') {
            repeatable = NOTHING;
            pen = Sgr.apply(pen, parameters, dialect.colors());
            return;
        }
        Rejection.unless(parameters.length <= ("Hrs".indexOf(command) < 0 ? 1 : 2), "too many parameters");
        requireAbilityFor(command);
        int first = Math.max(1, parameters[0]);
        int second = parameters.length > 1 ? parameters[1] : 0;
        switch (command) {
            case 'A' -> cursor.moveBy(-first, 0);
            case 'B' -> cursor.moveBy(first, 0);
            case 'C' -> cursor.moveBy(0, first);
            case 'D' -> cursor.moveBy(0, -first);
            case 'G' -> cursor.moveTo(cursor.row(), first - 1);
            case 'H' -> cursor.moveTo(first - 1, second - 1);
            case 'd' -> {
                cursor.requireSettled();
                cursor.moveTo(first - 1, cursor.col());
            }
            case 'J' -> eraseInDisplay(parameters[0]);
            case 'K' -> eraseInLine(parameters[0]);
            case 'X' -> erase(cursor.row(), cursor.col(), Math.min(grid.cols(), cursor.col() + first));
            case 'b' -> repeat(first);
            case '@' -> shift(-first);
            case 'P' -> shift(first);
            case 'L' -> scrollFromCursor(-first);
            case 'M' -> scrollFromCursor(first);
            case 'S' -> scroll(cursor.top(), first);
            case 'T' -> scroll(cursor.top(), -first);
            case 'r' -> cursor.setRowMargins(first - 1, second == 0 ? grid.rows() : second);
            case 's' -> {
                Rejection.unless(marginMode, "this saves the cursor unless mode 69 is set");
                cursor.setColumnMargins(first - 1, second == 0 ? grid.cols() : second);
            }
            default -> throw new Rejection("unknown sequence");
        }
        endText();
    }

    private void requireAbilityFor(char command) {
        switch (command) {
            case 'r', 'L', 'M' -> dialect.require(Ability.SCROLLING);
            case '@', 'P' -> dialect.require(Ability.SHIFTING);
            case 'G', 'd', 'S', 'T' -> dialect.require(Ability.SHORT_MOVES);
            case 'X' -> dialect.require(Ability.ERASE_CHARACTERS);
            case 'b' -> dialect.require(Ability.REPEAT);
            case 's' -> dialect.require(Ability.MARGINS);
            default -> {}
        }
    }

    private void endText() {
        typist.closeCluster();
        repeatable = NOTHING;
    }

    private void index(int down, int scrollingRow) {
        cursor.requireSettled();
        if (cursor.row() == scrollingRow) {
            cursor.requireInsideMargins();
            scroll(cursor.top(), down);
        } else {
            cursor.moveTo(cursor.row() + down, cursor.col());
        }
    }

    private void repeat(int count) {
        Rejection.unless(repeatable != NOTHING, "REP must follow a printable ASCII character");
        Rejection.unless(cursor.col() + count <= cursor.lineEnd() - 2, "REP reaches into the last two columns");
        for (int i = 0; i < count; i++) {
            character(repeatable);
        }
    }

    private void eraseInLine(int part) {
        Rejection.unless(part <= 2, "unknown part of a line");
        erase(cursor.row(), part == 0 ? cursor.col() : 0, part == 1 ? cursor.col() + 1 : grid.cols());
    }

    private void eraseInDisplay(int part) {
        Rejection.unless(part == 0 || part == 2, "unknown part of the screen");
        eraseInLine(part);
        for (int row = part == 0 ? cursor.row() + 1 : 0; row < grid.rows(); row++) {
            erase(row, 0, grid.cols());
        }
    }

    private void erase(int row, int from, int to) {
        cursor.requireSettled();
        grid.fill(row, from, to, blank());
    }

    private void shift(int count) {
        cursor.requireSettled();
        cursor.requireInsideMargins();
        grid.shift(cursor.row(), cursor.col(), cursor.right(), count, blank());
    }

    private void scrollFromCursor(int count) {
        cursor.requireInsideMargins();
        scroll(cursor.row(), count);
        cursor.moveTo(cursor.row(), cursor.left());
    }

    private void scroll(int top, int count) {
        grid.scroll(top, cursor.bottom(), cursor.left(), cursor.right(), count, blank());
    }

    private ModelCell blank() {
        Rejection.unless(!pen.marksBlanks(), "new blanks while reverse, underline, strikethrough or a link is on");
        return dialect.has(Ability.BACKGROUND_ERASE)
                ? new ModelCell(" ", 1, Look.of(Look.DEFAULT, pen.background()))
                : ModelCell.BLANK;
    }

    private static void addIf(List<String> names, boolean condition, String name) {
        if (condition) {
            names.add(name);
        }
    }
}
