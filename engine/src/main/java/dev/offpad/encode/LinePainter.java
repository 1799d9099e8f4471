package dev.offpad.encode;

import dev.offpad.cell.Cell;
import dev.offpad.cell.CellTables;
import dev.offpad.match.ShiftFinder;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;
import java.util.Arrays;

/**
 * Sends what differs between a staged line and the one shown, from left to right, one run of like cells at a time.
 * Each {@code paint} method takes a column that differs and returns the first that it has not dealt with.
 */
final class LinePainter {
    /** From this many unchanged cells on, moving over them is shorter than sending them. */
    private static final int LONG_GAP = 5;

    private static final int ERASE_LINE_BYTES = 3;
    private static final int ERASE_BYTES = 4;
    private static final int MOVE_BYTES = 4;
    private static final int DELETE_AND_INSERT_BYTES = 11;

    /** Cells are shifted only inside the scroll region: resetting it, moving back, and perhaps setting it again. */
    private static final int LEAVING_THE_REGION_BYTES = 16;

    /** Some terminals wrap too early when REP reaches these last columns. */
    private static final int REPEAT_CLEARANCE = 2;

    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final CellTables tables;
    private final ShiftFinder shifts = new ShiftFinder();
    private final Clusters clusters;
    private final DisputedText disputed;

    private int row;

    /** From here on, the line is already right. */
    private int end;

    LinePainter(Output out, Pen pen, Cursor cursor, CellTables tables) {
        this.out = out;
        this.pen = pen;
        this.cursor = cursor;
        this.tables = tables;
        clusters = new Clusters(out, tables);
        disputed = new DisputedText(out, pen, cursor, clusters);
    }

    void startFrame() {
        shifts.startFrame();
    }

    void paint(int screenRow, StagedLine wanted, ShownLine shown) {
        row = screenRow;
        boolean mayShift = !(tables.hasHeldDisputedCluster() && forgetBrokenLongClusters(wanted, shown))
                && out.can().shifting();
        end = wanted.mayDifferTo(shown);
        shifts.startLine();
        int first = wanted.firstDifference(shown, wanted.mayDifferFrom(shown), end);
        int col = first;
        while (col < end) {
            int leftwards = mayShift ? shifts.find(wanted, shown, col) : 0;
            col = leftwards == 0 ? paintWhileDifferent(wanted, shown, col) : shift(wanted, shown, col, leftwards);
            col = wanted.firstDifference(shown, col, end);
        }
        wanted.paintedOver(shown, first, end);
    }

    private boolean forgetBrokenLongClusters(StagedLine wanted, ShownLine shown) {
        long[] want = wanted.cells();
        boolean wasShown = disputed.forgetBrokenLongClusters(shown.cells(), shown.extent(), want, shown);
        return disputed.forgetBrokenLongClusters(want, wanted.extent(), want, shown) || wasShown;
    }

    private int shift(StagedLine wanted, ShownLine shown, int col, int leftwards) {
        cursor.shiftAt(row, col, wanted.cells(), leftwards);
        end = Math.max(end, shown.extent());
        int next = shifts.apply(shown, col, leftwards);
        end = Math.max(end, Math.max(wanted.extent(), shown.extent()));
        return Math.min(next, end);
    }

    private int paintWhileDifferent(StagedLine wanted, ShownLine shown, int from) {
        long[] want = wanted.cells();
        long[] have = shown.cells();
        int col = from;
        do {
            out.reserve(Output.STEP + TextRun.MOST_BYTES_A_CELL * want.length);
            long cell = want[col];
            if (Cell.isEmpty(cell)) {
                col = paintEmpty(wanted, have, col);
            } else {
                // Cells on the way can be sent again in whichever of the two styles they have.
                cursor.stepIfNear(row, col, want);
                pen.use(Cell.style(cell));
                cursor.moveTo(row, col, want);
                col = paintInked(want, shown, col, Math.min(end, wanted.extent()));
            }
        } while (col < end && want[col] != have[col]);
        return col;
    }

    private int paintInked(long[] want, ShownLine shown, int col, int limit) {
        if (Cell.isAscii(want[col])) {
            return paintAscii(want, shown.cells(), col, limit);
        }
        return Cell.isDisputed(want[col])
                ? paintDisputed(want, shown, col)
                : paintText(want, shown.cells(), col, limit);
    }

    private int paintAscii(long[] want, long[] have, int from, int limit) {
        if (from + AsciiRun.LONG_RUN <= limit && want[from] == want[from + AsciiRun.LONG_RUN - 1]) {
            int runEnd = AsciiRun.endOfEqual(want, from, limit);
            if (runEnd - from >= AsciiRun.LONG_RUN) {
                return repeat(Cell.codePoint(want[from]), from, endOfDifferences(want, have, from, runEnd));
            }
        }
        return cursor.advanceTo(AsciiRun.send(out, want, have, from, limit));
    }

    private int paintText(long[] want, long[] have, int from, int limit) {
        long cell = want[from];
        int next = from + Cell.width(cell);
        if (Cell.isCluster(cell)) {
            clusters.send(cell);
        } else if (next >= limit || !tables.areInOneStyle(want[next], cell)) {
            out.codePoint(Cell.codePoint(cell));
            next = next < limit && beginsPicture(cell, want[next]) ? paintPicture(want, have, next, limit) : next;
        } else {
            next = TextRun.send(out, tables, want, have, from, limit);
        }
        return cursor.advanceTo(next);
    }

    private boolean beginsPicture(long cell, long next) {
        return Cell.isPixel(cell) && Cell.isGraphicPixel(next) && out.can().colorBits() == 24;
    }

    private int paintPicture(long[] want, long[] have, int from, int limit) {
        int next = PictureRun.send(out, want, have, from, limit);
        pen.tookColorsOf(want[next - 1]);
        return next;
    }

    private int paintDisputed(long[] want, ShownLine shown, int col) {
        int next = disputed.send(row, col, want, shown);
        end = Math.max(end, disputed.covered());
        return next;
    }

    /** Empty cells look alike whatever their foreground, so they may be left, erased or sent in another style. */
    private int paintEmpty(StagedLine wanted, long[] have, int from) {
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
            pen.useForBlanks(Cell.style(nextStyleFits ? want[runEnd] : cell));
        }
        int count = to - from;
        if (erasesLine && count >= ERASE_LINE_BYTES) {
            out.put("\033[K");
            return runEnd;
        }
        // Erasing leaves the cursor behind, which costs a move unless the line is done.
        boolean lineDone = count > ERASE_BYTES && (to >= end || Arrays.equals(want, to, end, have, to, end));
        boolean erasingIsShorter =
                lineDone || (count > ERASE_BYTES + MOVE_BYTES && !out.can().repeat());
        if (erasingIsShorter && erasable && out.can().eraseCharacters()) {
            out.command(count, 'X');
            return to;
        }
        int shifting = DELETE_AND_INSERT_BYTES + (cursor.isInRegion(row) ? 0 : LEAVING_THE_REGION_BYTES);
        if (count > shifting + (lineDone ? 0 : MOVE_BYTES) && canEraseByShifting(have, from, cell)) {
            cursor.shiftAt(row, from, want, count);
            out.command(count, '@');
            return to;
        }
        return repeat(' ', from, to);
    }

    /** Deleting cells and inserting as many does what ECH does, on a terminal that has neither that nor REP. */
    private boolean canEraseByShifting(long[] have, int from, long empty) {
        return out.can().shifting() && !out.can().repeat() && looksLike(Cell.BLANK, empty) && !hasHalves(have, from);
    }

    /** Whether the rest of a shown line has a character that a terminal may hold in other cells than it is known by. */
    private static boolean hasHalves(long[] have, int from) {
        long bits = 0;
        for (int col = Math.max(0, from - 1); col < have.length; col++) {
            bits |= have[col];
        }
        return !Cell.isNarrow(bits) || Cell.isDisputed(bits);
    }

    private int endOfEmptyRun(StagedLine wanted, int from) {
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

    private int repeat(int ascii, int from, int to) {
        int repeated = Math.min(to, cursor.cols() - REPEAT_CLEARANCE) - from;
        int sent = 0;
        if (repeated >= AsciiRun.LONG_RUN && out.can().repeat()) {
            out.put(ascii);
            out.command(repeated - 1, 'b');
            sent = repeated;
        }
        out.repeat(ascii, to - from - sent);
        return cursor.advanceTo(to);
    }
}
