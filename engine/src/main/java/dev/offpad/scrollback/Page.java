package dev.offpad.scrollback;

import dev.offpad.draw.View;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows that are in view drawn on a pad. It knows which row of which line each of the pad's rows holds, so it
 * scrolls those that stay in view and draws only the rest.
 */
final class Page {
    /** In place of a line's number. */
    private static final long BLANK = -1;

    /** In place of a line's version: the row must be drawn, whatever it is to hold. */
    private static final long UNKNOWN = -1;

    private final Transcript transcript;
    private final Layout layout;
    private final MarkedRows marked;
    private @Nullable RowPainter painter;
    private long[] lines = {};
    private int[] rowsInLine = {};
    private long[] versions = {};

    /** So many rows at the top hold finished lines, and are right if the first is. */
    private int settled;

    /** The last draw has not come to its end, as when the budget refused it, so the pad may hold anything. */
    private boolean unfinished;

    // How the rows were last drawn.
    private boolean wraps;
    private int firstCol;

    Page(Transcript transcript, Layout layout, MarkedRows marked) {
        this.transcript = transcript;
        this.layout = layout;
        this.marked = marked;
    }

    void drawInto(View view) {
        painter = new RowPainter(view);
        lines = new long[view.rows()];
        rowsInLine = new int[view.rows()];
        versions = new long[view.rows()];
        Arrays.fill(lines, BLANK);
    }

    void forget() {
        settled = 0;
        Arrays.fill(versions, UNKNOWN);
    }

    boolean isUnfinished() {
        return unfinished;
    }

    /** Shows the rows from a place on, and leaves the place after them. Those with marks wait for {@link #finish}. */
    void draw(Place place, int newFirstCol) {
        if (painter == null) {
            return;
        }
        if (unfinished) {
            forget();
        }
        unfinished = true;
        wraps = layout.wraps();
        firstCol = newFirstCol;
        boolean marks = marked.begin();
        scroll(painter, distanceTo(place));
        for (int row = skipSettled(place); row < lines.length; row++, place.down(1)) {
            long line = place.isPastEnd() ? BLANK : place.line;
            long version = transcript.versionOf(line);
            if (lines[row] != line || rowsInLine[row] != place.row || versions[row] != version) {
                drawRow(painter, row, place, marks);
                lines[row] = line;
                rowsInLine[row] = place.row;
                versions[row] = version;
            }
            settled += line != BLANK && version == 0 ? 1 : 0;
        }
        unfinished = marks;
    }

    /** Needs no lock. */
    void finish() {
        if (unfinished && painter != null) {
            marked.draw(painter, wraps, firstCol);
            unfinished = false;
        }
    }

    /** Finds the text that was drawn in a cell, or else the nearest. */
    void locate(int row, int col, LineText text, Bookmark found) {
        int last = Math.min(Math.max(0, row), lines.length - 1);
        while (last >= 0 && lines[last] == BLANK) {
            last--;
        }
        if (painter == null || last < 0 || lines[last] < transcript.first() || lines[last] >= transcript.end()) {
            found.moveTo(transcript.first(), 0);
            return;
        }
        transcript.read(lines[last], text);
        int columns = row < 0 ? 0 : row > last ? painter.cols() : Math.max(0, Math.min(col, painter.cols()));
        if (!wraps) {
            found.moveTo(lines[last], row > last ? text.length() : text.fit(0, firstCol + columns));
            return;
        }
        Wrapping wrapping = new Wrapping(text);
        wrapping.wrap(painter.cols());
        // An unfinished line may have been overtaken by a shorter one since.
        int rowInLine = Math.min(rowsInLine[last], wrapping.rows() - 1);
        int end = wrapping.end(rowInLine);
        found.moveTo(
                lines[last],
                columns == painter.cols() ? end : Math.min(end, text.fit(wrapping.start(rowInLine), columns)));
    }

    /** Moves a place at the top past the rows that need no look, and returns how many those are. */
    private int skipSettled(Place place) {
        if (settled > 0 && lines[0] == place.line && rowsInLine[0] == place.row) {
            place.moveTo(lines[settled - 1], rowsInLine[settled - 1]);
            place.down(1);
        } else {
            settled = 0;
        }
        return settled;
    }

    /** How far the pad's rows must go up to start at a place; 0 if none of them would stay. */
    private int distanceTo(Place place) {
        long line = place.line;
        int row = place.row;
        if (line > lines[0] || (line == lines[0] && row >= rowsInLine[0])) {
            for (int up = 0; up < lines.length; up++) {
                if (lines[up] == line && rowsInLine[up] == row) {
                    return up;
                }
            }
            return 0;
        }
        int down = 0;
        while (down < lines.length && (place.line != lines[0] || place.row != rowsInLine[0])) {
            place.down(1);
            down++;
        }
        place.moveTo(line, row);
        return down < lines.length ? -down : 0;
    }

    private void scroll(RowPainter target, int up) {
        if (up == 0) {
            return;
        }
        int kept = lines.length - Math.abs(up);
        target.scroll(up);
        settled = up > 0 ? Math.max(0, settled - up) : 0;
        System.arraycopy(lines, Math.max(up, 0), lines, Math.max(-up, 0), kept);
        System.arraycopy(rowsInLine, Math.max(up, 0), rowsInLine, Math.max(-up, 0), kept);
        System.arraycopy(versions, Math.max(up, 0), versions, Math.max(-up, 0), kept);
        Arrays.fill(versions, up > 0 ? kept : 0, up > 0 ? lines.length : -up, UNKNOWN);
    }

    private void drawRow(RowPainter target, int row, Place place, boolean marks) {
        if (place.isPastEnd()) {
            target.clear(row);
        } else if (marks) {
            marked.add(row, place);
        } else if (wraps) {
            target.drawWrapped(row, layout.textOf(place.line), layout.rowsOf(place.line), place.row);
        } else {
            target.drawCut(row, layout.textOf(place.line), firstCol);
        }
    }
}
