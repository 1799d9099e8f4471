package dev.offpad.scrollback;

import dev.offpad.cell.Cell;
import dev.offpad.draw.Editor;
import dev.offpad.draw.TextWriter;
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

    private record Canvas(View view, TextWriter writer, Editor editor) {}

    private final Transcript transcript;
    private final Layout layout;
    private @Nullable Canvas canvas;
    private long[] lines = {};
    private int[] rowsInLine = {};
    private long[] versions = {};

    /** So many rows at the top hold finished lines, and are right if the first is. */
    private int settled;

    /** The budget refused the last draw somewhere, so the pad may hold anything. */
    private boolean interrupted;

    Page(Transcript transcript, Layout layout) {
        this.transcript = transcript;
        this.layout = layout;
    }

    void drawInto(View view) {
        canvas = new Canvas(view, new TextWriter(view), new Editor(view));
        lines = new long[view.rows()];
        rowsInLine = new int[view.rows()];
        versions = new long[view.rows()];
    }

    void forget() {
        settled = 0;
        Arrays.fill(lines, BLANK);
        Arrays.fill(versions, UNKNOWN);
    }

    /** Shows the rows from a place on, and leaves the place after them. */
    void draw(Place place, int firstCol) {
        if (canvas == null) {
            return;
        }
        if (interrupted) {
            forget();
        }
        interrupted = true;
        scroll(canvas, distanceTo(place));
        for (int row = skipSettled(place); row < lines.length; row++, place.down(1)) {
            long line = place.isPastEnd() ? BLANK : place.line;
            long version = transcript.versionOf(line);
            if (lines[row] != line || rowsInLine[row] != place.row || versions[row] != version) {
                drawRow(canvas, row, place, firstCol);
                lines[row] = line;
                rowsInLine[row] = place.row;
                versions[row] = version;
            }
            settled += line != BLANK && version == 0 ? 1 : 0;
        }
        interrupted = false;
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

    private void scroll(Canvas target, int up) {
        if (up == 0) {
            return;
        }
        int kept = lines.length - Math.abs(up);
        target.editor().scroll(0, lines.length, up);
        settled = up > 0 ? Math.max(0, settled - up) : 0;
        System.arraycopy(lines, Math.max(up, 0), lines, Math.max(-up, 0), kept);
        System.arraycopy(rowsInLine, Math.max(up, 0), rowsInLine, Math.max(-up, 0), kept);
        System.arraycopy(versions, Math.max(up, 0), versions, Math.max(-up, 0), kept);
        Arrays.fill(versions, up > 0 ? kept : 0, up > 0 ? lines.length : -up, UNKNOWN);
    }

    private void drawRow(Canvas target, int row, Place place, int firstCol) {
        int cols = target.view().cols();
        target.view().caret().moveTo(row, 0);
        target.writer().clearToEndOfLine();
        if (place.isPastEnd()) {
            return;
        }
        LineText text = layout.textOf(place.line);
        if (layout.wraps()) {
            int start = layout.rowsOf(place.line).start(place.row);
            int end = layout.rowsOf(place.line).end(place.row);
            if (start < end && text.width(start, text.clusterEnd(start)) > cols) {
                target.view().caret().setStyle(Cell.BLANK);
                target.writer().writeCodePoint('…');
            } else {
                write(target, text, start, end);
            }
            return;
        }
        int start = text.fit(0, firstCol);
        if (start < text.length() && text.width(0, start) < firstCol) {
            start = text.clusterEnd(start);
        }
        int col = text.width(0, start) - firstCol;
        if (col >= 0 && col < cols) {
            target.view().caret().moveTo(row, col);
            write(target, text, start, text.fit(start, cols - col));
        }
    }

    private static void write(Canvas target, LineText text, int start, int end) {
        View view = target.view();
        int next = start;
        for (int run = text.runAt(start); next < end; run++) {
            int stop = Math.min(end, text.endOfRun(run));
            view.caret().setStyle(view.workspace().tables().style(text.styleOfRun(run)));
            target.writer().write(text, next, stop);
            next = stop;
        }
    }
}
