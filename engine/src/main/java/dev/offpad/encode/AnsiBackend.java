package dev.offpad.encode;

import dev.offpad.cell.CellTables;
import dev.offpad.match.LineMatcher;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Line;
import dev.offpad.stage.Lines;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Encodes each frame as control sequences, and sends it in one write. */
public final class AnsiBackend implements Backend {
    private static final String BEGIN_SYNCHRONIZED = "\033[?2026h";
    private static final String END_SYNCHRONIZED = "\033[?2026l";

    private final OutputStream stream;
    private final ToLongFunction<Line> hash;
    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final AnsiScroller scroller;
    private final LinePainter painter;
    private @Nullable Showing showing;
    private boolean known;
    private boolean cursorShown;
    private boolean everWrote;
    private long bytesSent;

    /** What the terminal shows of one frame. A resize brings a new frame. */
    private record Showing(Frame frame, Lines shown, LineMatcher matcher) {}

    public AnsiBackend(OutputStream stream, Repertoire repertoire, CellTables tables, ToLongFunction<Line> hash) {
        this.stream = stream;
        this.hash = hash;
        out = new Output(repertoire);
        pen = new Pen(out, tables);
        cursor = new Cursor(out, pen);
        scroller = new AnsiScroller(out, pen, cursor);
        painter = new LinePainter(out, pen, cursor, tables);
    }

    @Override
    public boolean present(Frame frame, boolean cursorVisible, boolean bell) throws IOException {
        Showing current = showing == null || showing.frame != frame ? startShowing(frame) : showing;
        boolean repaint = !known;
        // Stays false if anything below throws.
        known = false;
        out.setLength(0);
        if (out.can().synchronizedOutput()) {
            out.put(BEGIN_SYNCHRONIZED);
        }
        int empty = out.length();
        if (!cursorVisible && (cursorShown || repaint)) {
            out.put("\033[?25l");
        }
        if (repaint) {
            clear(current);
        }
        paint(current, !repaint);
        finish(frame, cursorVisible, cursorVisible && (!cursorShown || repaint), bell);
        boolean changed = out.length() > empty;
        if (changed) {
            send();
        }
        cursorShown = cursorVisible;
        known = true;
        return changed;
    }

    @Override
    public void forget() {
        known = false;
    }

    @Override
    public void setRepertoire(Repertoire repertoire) {
        out.setRepertoire(repertoire);
    }

    @Override
    public void release() throws IOException {
        if (!everWrote) {
            return;
        }
        out.setLength(0);
        resetModes();
        // Resetting the region sends the cursor home; whatever is printed next belongs below the picture.
        out.command(cursor.rows(), 'H');
        out.put("\033[?25h");
        known = false;
        showing = null;
        send();
    }

    @Override
    public long bytesSent() {
        return bytesSent;
    }

    @Override
    public void markCells(CellTables tables) {
        tables.mark(pen.style());
        if (showing != null) {
            showing.shown.markCells(tables);
        }
    }

    private Showing startShowing(Frame frame) {
        Lines shown = new Lines(frame.rows(), frame.cols());
        showing = new Showing(frame, shown, new LineMatcher(frame, shown, scroller, hash));
        known = false;
        return showing;
    }

    private void resetModes() {
        pen.reset();
        scroller.reset();
        out.put("\033[?7h");
    }

    private void clear(Showing current) {
        Lines shown = current.shown;
        resetModes();
        cursor.startOver(shown.rows(), shown.cols());
        cursor.moveTo(0, 0, Cursor.NO_CELLS);
        out.put("\033[J");
        for (int row = 0; row < shown.rows(); row++) {
            shown.get(row).clearShown();
        }
        current.frame.markDirty(0, shown.rows());
    }

    // A status line that the last frame ended on goes first, while the cursor and the pen are still there. Inside the
    // scroll region that has to wait until it is known that no scroll will move it.
    private void paint(Showing current, boolean mayScroll) {
        Frame frame = current.frame;
        int last = frame.lastDirty();
        if (last >= 0) {
            if (cursor.row() == last
                    && !cursor.isInRegion(last)
                    && !frame.pendingScroll().hasRow(last)) {
                paintRow(current, last);
            }
            int before = out.length();
            if (mayScroll && out.can().scrolling()) {
                current.matcher.scrollIntoPlace();
            } else {
                frame.settleScroll(false);
            }
            if (cursor.row() == last && out.length() == before) {
                paintRow(current, last);
            }
            for (int row = frame.nextDirty(0); row >= 0; row = frame.nextDirty(row + 1)) {
                paintRow(current, row);
            }
        }
        frame.markShown();
    }

    private void paintRow(Showing current, int row) {
        Line wanted = current.frame.lines().get(row);
        Line shown = current.shown.get(row);
        if (!wanted.isShownBy(shown)) {
            painter.paint(row, wanted, shown, current.frame.hints());
        }
    }

    private void finish(Frame frame, boolean cursorVisible, boolean showCursor, boolean bell) {
        out.reserve(Output.STEP);
        if (cursorVisible && !frame.leavesCursor()) {
            int row = frame.cursorRow();
            cursor.moveTo(row, frame.cursorCol(), frame.lines().get(row).cells());
        }
        if (showCursor) {
            out.put("\033[?25h");
        }
        if (bell) {
            out.put('\007');
        }
    }

    private void send() throws IOException {
        if (out.can().synchronizedOutput()) {
            out.put(END_SYNCHRONIZED);
        }
        everWrote = true;
        out.writeTo(stream);
        bytesSent += out.length();
    }
}
