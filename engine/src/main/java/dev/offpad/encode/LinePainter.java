package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.match.ShiftFinder;
import dev.offpad.stage.Hints;
import dev.offpad.stage.Line;
import dev.offpad.text.Graphemes;
import java.util.Arrays;

/**
 * Sends what differs between a staged line and the one shown, from left to right, one run of like cells at a time.
 * Each {@code paint} method takes a column that differs and returns the first that it has not dealt with.
 */
final class LinePainter {
    /** From this many unchanged cells on, moving over them is shorter than sending them. */
    private static final int LONG_GAP = 5;

    /** From this many equal cells on, REP is shorter than sending them. */
    private static final int LONG_RUN = 6;

    private static final int BLOCK = 4;
    private static final int MOST_BYTES_A_CELL = 4;
    private static final int ERASE_LINE_BYTES = 3;
    private static final int ERASE_BYTES = 4;
    private static final int MOVE_BYTES = 4;

    /** Some terminals wrap too early when REP reaches these last columns. */
    private static final int REPEAT_CLEARANCE = 2;

    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final CellTables tables;
    private final ShiftFinder shifts = new ShiftFinder();
    private final int[] cluster = new int[Graphemes.MAX_LENGTH];

    private int row;

    /** From here on, the line is already right. */
    private int end;

    LinePainter(Output out, Pen pen, Cursor cursor, CellTables tables) {
        this.out = out;
        this.pen = pen;
        this.cursor = cursor;
        this.tables = tables;
    }

    void paint(int screenRow, Line wanted, Line shown, Hints hints) {
        row = screenRow;
        end = wanted.mayDifferTo(shown);
        shifts.startLine();
        int first = wanted.firstDifference(shown, wanted.mayDifferFrom(shown), end);
        int col = first;
        while (col < end) {
            if (!(out.can().shifting() && shift(wanted, shown, col, hints))) {
                col = paintWhileDifferent(wanted, shown, col);
            }
            col = wanted.firstDifference(shown, col, end);
        }
        wanted.paintedOver(shown, first, end);
    }

    private boolean shift(Line wanted, Line shown, int col, Hints hints) {
        int leftwards = col < shown.extent() ? shifts.find(wanted, shown, col, hints.leftwardsAt(row, col)) : 0;
        if (leftwards == 0) {
            return false;
        }
        out.reserve(Output.STEP);
        if (!cursor.isInRegion(row)) {
            cursor.setRegion(0, cursor.rows());
        }
        cursor.moveTo(row, col, wanted.cells());
        pen.prepareToExposeBlanks();
        out.command(Math.abs(leftwards), leftwards > 0 ? 'P' : '@');
        end = Math.max(end, shown.extent());
        shifts.apply(shown, col, leftwards);
        end = Math.max(end, Math.max(wanted.extent(), shown.extent()));
        return true;
    }

    private int paintWhileDifferent(Line wanted, Line shown, int from) {
        long[] want = wanted.cells();
        long[] have = shown.cells();
        int col = from;
        do {
            out.reserve(Output.STEP + MOST_BYTES_A_CELL * want.length);
            long cell = want[col];
            if (Cell.isEmpty(cell)) {
                col = paintEmpty(wanted, have, col);
            } else if (Cell.isAscii(cell)) {
                col = paintAscii(want, have, col, Math.min(end, wanted.extent()));
            } else if (Cell.isDisputed(cell)) {
                col = paintDisputed(want, shown, col);
            } else {
                col = paintText(want, have, col, Math.min(end, wanted.extent()));
            }
        } while (col < end && want[col] != have[col]);
        return col;
    }

    /** Sends ASCII in one style, short gaps included, up to a long gap or a long run. */
    private int paintAscii(long[] want, long[] have, int from, int limit) {
        long style = Cell.style(want[from]);
        cursor.moveTo(row, from, want);
        pen.use(style);
        if (from + LONG_RUN <= limit && want[from] == want[from + LONG_RUN - 1]) {
            int runEnd = endOfRun(want, from, limit);
            if (runEnd - from >= LONG_RUN) {
                return repeat(Cell.codePoint(want[from]), from, endOfDifferences(want, have, from, runEnd));
            }
        }
        int offset = out.length() - from;
        int col = sendAscii(want, have, from, limit, offset);
        while (want[col - 1] == have[col - 1]) {
            col--;
        }
        out.setLength(offset + col);
        cursor.advanceTo(col);
        return col;
    }

    /**
     * Four cells at a time, with one branch for each reason to stop. So a gap or run is noticed only if it fills such a
     * block, and one that does not would save two bytes at most. Returns where it stopped, maybe inside a gap.
     */
    private int sendAscii(long[] want, long[] have, int from, int limit, int offset) {
        long style = Cell.style(want[from]);
        byte[] bytes = out.bytes();
        int col = from;
        for (; col <= limit - BLOCK; col += BLOCK) {
            long first = want[col];
            long second = want[col + 1];
            long third = want[col + 2];
            long fourth = want[col + 3];
            if (!Cell.isAsciiIn((first ^ style) | (second ^ style) | (third ^ style) | (fourth ^ style), Cell.BLANK)) {
                break;
            }
            long changed =
                    (first ^ have[col]) | (second ^ have[col + 1]) | (third ^ have[col + 2]) | (fourth ^ have[col + 3]);
            if (changed == 0 && isInLongGap(want, have, col, limit)) {
                return col;
            }
            int text = Cell.asciiBytes(first, second, third, fourth);
            if (text == Integer.rotateLeft(text, Byte.SIZE) && col > from) {
                int start = startOfRun(want, col, from + 1);
                if (endOfRun(want, col, limit) - start >= LONG_RUN) {
                    return start;
                }
            }
            Output.putFour(bytes, offset + col, text);
        }
        for (; col < limit && Cell.isAsciiIn(want[col], style); col++) {
            bytes[offset + col] = (byte) Cell.codePoint(want[col]);
        }
        return col;
    }

    private static boolean isInLongGap(long[] want, long[] have, int block, int limit) {
        return want[block - 1] == have[block - 1]
                || block + BLOCK == limit
                || want[block + BLOCK] == have[block + BLOCK];
    }

    /** Sends text in one style that starts beyond ASCII, up to a gap or a run. */
    private int paintText(long[] want, long[] have, int from, int limit) {
        long style = Cell.style(want[from]);
        cursor.moveTo(row, from, want);
        pen.use(style);
        int col = from;
        do {
            long cell = want[col];
            if (Cell.isCluster(cell)) {
                out.reserve(Output.STEP + MOST_BYTES_A_CELL * want.length);
                sendCluster(tables.codePoints(cell, cluster));
            } else {
                out.codePoint(Cell.codePoint(cell));
            }
            col += Cell.width(cell);
        } while (col < limit && Cell.isUndisputedIn(want[col], style) && isWorthSending(want, have, col, limit));
        cursor.advanceTo(col);
        return col;
    }

    /** One unchanged byte before a change is; the start of what may be a run is for others to judge. */
    private static boolean isWorthSending(long[] want, long[] have, int col, int limit) {
        long cell = want[col];
        if (!Cell.isAscii(cell) || col + 2 >= limit) {
            return cell != have[col];
        }
        return ((cell ^ have[col]) | (want[col + 1] ^ have[col + 1])) != 0
                && ((cell ^ want[col + 1]) | (cell ^ want[col + 2])) != 0;
    }

    /**
     * The terminal may draw this cluster narrower than its cells, so they are blanked first; or wider, so it must not
     * wrap, and what it may have covered is painted again.
     */
    private int paintDisputed(long[] want, Line shown, int col) {
        long cell = want[col];
        int next = col + Cell.width(cell);
        int length = tables.codePoints(cell, cluster);
        int reach = out.can().graphemeClusters() ? next : Math.max(next, col + widestAdvance(length));
        cursor.moveTo(row, col, want);
        pen.use(Cell.style(cell));
        out.repeat(' ', next - col);
        cursor.advanceTo(next);
        cursor.moveTo(row, col, Cursor.NO_CELLS);
        boolean mayWrap = reach >= want.length;
        out.put(mayWrap ? "\033[?7l" : "");
        sendCluster(length);
        out.put(mayWrap ? "\033[?7h" : "");
        cursor.forgetColumn();
        int covered = Math.min(reach, want.length);
        if (covered > next) {
            Arrays.fill(shown.cells(), next, covered, Cell.UNKNOWN);
            shown.shownChanged(Math.max(covered, shown.extent()));
            end = Math.max(end, covered);
        }
        return next;
    }

    private int widestAdvance(int length) {
        int advance = 0;
        for (int index = 0; index < length; index++) {
            advance += Graphemes.advance(Graphemes.properties(cluster[index]));
        }
        return advance;
    }

    private void sendCluster(int length) {
        for (int index = 0; index < length; index++) {
            out.codePoint(cluster[index]);
        }
    }

    /** Empty cells look alike whatever their foreground, so they may be left, erased or sent in another style. */
    private int paintEmpty(Line wanted, long[] have, int from) {
        long[] want = wanted.cells();
        long cell = want[from];
        if (looksLike(have[from], cell)) {
            return from + 1;
        }
        int runEnd = endOfEmptyRun(wanted, from);
        boolean erasable = pen.canErase(cell);
        boolean erasesLine = erasable && runEnd == want.length;
        boolean bridgesGaps =
                erasesLine || out.can().repeat() || (erasable && out.can().eraseCharacters());
        int to = endOfVisibleDifferences(have, from, Math.min(runEnd, end), cell, bridgesGaps);
        cursor.moveTo(row, from, want);
        if (!pen.showsEmpty(cell)) {
            boolean nextStyleFits = runEnd < want.length && looksLike(Cell.style(want[runEnd]), cell);
            pen.use(Cell.style(nextStyleFits ? want[runEnd] : cell));
        }
        int count = to - from;
        if (erasesLine && count >= ERASE_LINE_BYTES) {
            out.put("\033[K");
            return runEnd;
        }
        // Erasing leaves the cursor behind, which costs a move unless the line is done.
        boolean lineDone = count > ERASE_BYTES && (to >= end || Arrays.equals(want, to, end, have, to, end));
        boolean erasingIsShorter = lineDone
                ? count > ERASE_BYTES
                : count > ERASE_BYTES + MOVE_BYTES && !out.can().repeat();
        if (erasingIsShorter && erasable && out.can().eraseCharacters()) {
            out.command(count, 'X');
            return to;
        }
        return repeat(' ', from, to);
    }

    private int endOfEmptyRun(Line wanted, int from) {
        long[] want = wanted.cells();
        int col = from;
        while (col < wanted.extent() && looksLike(want[col], want[from])) {
            col++;
        }
        return col >= wanted.extent() && looksLike(Cell.BLANK, want[from]) ? want.length : col;
    }

    private int endOfVisibleDifferences(long[] have, int from, int limit, long empty, boolean bridgesGaps) {
        if (bridgesGaps) {
            int to = limit;
            while (looksLike(have[to - 1], empty)) {
                to--;
            }
            return to;
        }
        int to = from + 1;
        for (int col = to; col < limit && col - to < LONG_GAP; col++) {
            to = looksLike(have[col], empty) ? to : col + 1;
        }
        return to;
    }

    private boolean looksLike(long cell, long empty) {
        return cell == empty || (Cell.isEmpty(cell) && tables.background(cell) == tables.background(empty));
    }

    private int endOfDifferences(long[] want, long[] have, int from, int limit) {
        int to = from + 1;
        for (int col = to; col < limit && (out.can().repeat() || col - to < LONG_GAP); col++) {
            to = want[col] == have[col] ? to : col + 1;
        }
        return to;
    }

    private static int startOfRun(long[] cells, int inside, int lowest) {
        int col = inside;
        while (col > lowest && cells[col - 1] == cells[inside]) {
            col--;
        }
        return col;
    }

    private static int endOfRun(long[] cells, int from, int limit) {
        int col = from + 1;
        while (col < limit && cells[col] == cells[from]) {
            col++;
        }
        return col;
    }

    private int repeat(int ascii, int from, int to) {
        int repeated = Math.min(to, cursor.cols() - REPEAT_CLEARANCE) - from;
        int sent = 0;
        if (repeated >= LONG_RUN && out.can().repeat()) {
            out.put(ascii);
            out.command(repeated - 1, 'b');
            sent = repeated;
        }
        out.repeat(ascii, to - from - sent);
        cursor.advanceTo(to);
        return to;
    }
}
