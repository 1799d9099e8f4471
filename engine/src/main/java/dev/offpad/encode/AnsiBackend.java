package dev.offpad.encode;

import dev.offpad.cell.CellTables;
import dev.offpad.match.LineMover;
import dev.offpad.match.Matcher;
import dev.offpad.match.Plan;
import dev.offpad.stage.Frame;
import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Encodes each frame as control sequences, and sends it in one write. */
public final class AnsiBackend implements Backend {
    public static final String BEGIN_SYNCHRONIZED = "\033[?2026h";
    public static final String END_SYNCHRONIZED = "\033[?2026l";

    static final String WRAP = "\033[?7h";

    private static final String SHOW_CURSOR = "\033[?25h";

    private final OutputStream stream;
    private final Matcher.Factory matchers;
    private final Output out;
    private final Pen pen;
    private final Cursor cursor;
    private final AnsiScroller scroller;
    private final LinePainter painter;
    private final @Nullable InlineArea inline;
    private @Nullable Showing showing;
    private boolean known;
    private boolean cursorShown;
    private boolean everWrote;
    private long framesSent;
    private long bytesSent;

    /** Others may move the cursor and change the pen between frames, and must find no scroll region. */
    private boolean shared;

    /** Something else has written since the last frame, which may have moved the cursor and changed the pen. */
    private boolean disturbed;

    /** The cell, counted along the rows, that the last frame put the cursor on; or -1. */
    private int cursorPlace;

    /** The last write failed, so any part of it may have arrived. */
    private boolean cut;

    /** A write that began synchronized output may not have ended it. */
    private boolean maySynchronize;

    /** What the terminal shows of one frame. A resize brings a new frame. */
    private record Showing(Frame frame, Lines<ShownLine> shown, Matcher matcher, Plan plan, ScreenPainter painter) {}

    /** A back end for a whole screen. */
    public AnsiBackend(OutputStream stream, Repertoire repertoire, CellTables tables, Matcher.Factory matchers) {
        this(stream, repertoire, tables, matchers, false);
    }

    /** With {@code atCursor}, the frames take the rows from the cursor's on, wherever on the screen that is. */
    public AnsiBackend(
            OutputStream stream, Repertoire repertoire, CellTables tables, Matcher.Factory matchers, boolean atCursor) {
        this.stream = stream;
        this.matchers = matchers;
        out = new Output(repertoire);
        pen = new Pen(out, tables);
        cursor = new Cursor(out, pen, atCursor);
        inline = atCursor ? new InlineArea(out, pen, cursor) : null;
        scroller = new AnsiScroller(out, pen, cursor);
        painter = new LinePainter(out, pen, cursor, tables);
    }

    @Override
    public void present(Frame frame, boolean cursorVisible, boolean bell) throws IOException {
        Showing current = showing == null || showing.frame != frame ? startShowing(frame) : showing;
        boolean repaint = !known;
        // Stays false if anything below throws.
        known = false;
        out.setLength(0);
        if (out.can().synchronizedOutput()) {
            out.put(BEGIN_SYNCHRONIZED);
        } else if (maySynchronize) {
            out.put(END_SYNCHRONIZED);
        }
        int empty = out.length();
        boolean setsVisibility = repaint || cursorVisible != cursorShown;
        if (!cursorVisible && (setsVisibility || shared)) {
            out.put("\033[?25l");
        }
        if (repaint) {
            clear(current);
        } else if (shared || disturbed) {
            pen.reset();
            cursor.forget();
        }
        disturbed = false;
        int unpainted = out.length();
        if (inline == null) {
            paint(current, !repaint);
        } else {
            inline.beginPainting(frame, cursorVisible && !frame.leavesCursor());
            paint(current, !repaint);
            inline.endPainting();
        }
        boolean painted = out.length() > unpainted;
        finish(frame, cursorVisible, cursorVisible && (setsVisibility || shared), bell);
        int place = cursorVisible && !frame.leavesCursor() ? frame.cursorRow() * frame.cols() + frame.cursorCol() : -1;
        boolean changed = shared ? painted || setsVisibility || bell || place != cursorPlace : out.length() > empty;
        cursorPlace = place;
        if (changed) {
            sendFrame(repaint);
        }
        cursorShown = cursorVisible;
        known = true;
    }

    @Override
    public void forget() {
        known = false;
    }

    @Override
    public void forgetRows(int top, int bottom) {
        // An inline picture is found only from the cursor, which may have moved.
        if (showing == null || inline != null) {
            forget();
        } else {
            showing.frame.forgetRows(showing.shown, top, bottom);
            disturbed = true;
        }
    }

    @Override
    public void setShared(boolean shared) {
        this.shared = shared && inline == null;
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
        out.put(maySynchronize ? END_SYNCHRONIZED : "");
        pen.reset();
        scroller.reset(false);
        out.put(cut ? WRAP : "");
        // Resetting the region sends the cursor home; whatever is printed next belongs below the picture.
        out.command(cursor.rows(), 'H');
        out.put(cut || !cursorShown ? SHOW_CURSOR : "");
        known = false;
        showing = null;
        send();
    }

    /** Ends the modes that only some terminals have, if frames have used them. Safe from any thread. */
    public String optionalModesOff() {
        return (scroller.everUsedMargins() ? "\033[?69l" : "") + (pen.everLinked() ? Decorations.END_LINK : "");
    }

    /** Puts the cursor at the start of a blank line: below an inline picture if that is kept, or else in its place. */
    public void leaveInline(boolean keep) throws IOException {
        if (inline != null) {
            out.setLength(0);
            inline.leave(keep);
            known = false;
            send();
        }
    }

    /** Records that the terminal has wrapped an inline picture's lines anew, at this width. */
    public void rewrapInline(int cols) {
        if (inline != null) {
            inline.rewrap(cols);
        }
    }

    /** Records that something else has moved the cursor away from an inline picture. */
    public void abandonInline() {
        if (inline != null) {
            inline.abandon();
        }
    }

    @Override
    public long framesSent() {
        return framesSent;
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
        Lines<ShownLine> shown = Lines.shown(frame.rows(), frame.cols());
        Plan plan = new Plan(frame, new LineMover(shown, scroller));
        showing = new Showing(
                frame,
                shown,
                matchers.create(frame, shown, scroller),
                plan,
                new ScreenPainter(frame, shown, cursor, painter, inline));
        known = false;
        return showing;
    }

    private void clear(Showing current) {
        Lines<ShownLine> shown = current.shown;
        current.plan.clear();
        if (inline == null) {
            pen.reset();
            scroller.reset(true);
            out.put(WRAP);
            cursor.startOver(shown.rows(), shown.cols());
            cursor.moveTo(0, 0, Cursor.NO_CELLS);
            out.put("\033[J");
        } else {
            inline.clear(shown);
        }
        for (int row = 0; row < shown.rows(); row++) {
            shown.get(row).clear();
        }
        current.frame.markDirty(0, shown.rows());
    }

    private void paint(Showing current, boolean mayScroll) {
        Frame frame = current.frame;
        if (frame.lastDirty() >= 0) {
            if (mayScroll && out.can().scrolling()) {
                current.matcher.fill(current.plan);
            } else {
                frame.settleScroll(false);
            }
            current.painter.paint(current.plan);
        }
        frame.markShown();
    }

    private void finish(Frame frame, boolean cursorVisible, boolean showCursor, boolean bell) {
        out.reserve(Output.STEP);
        pen.endLink();
        if (shared) {
            cursor.setRegion(0, cursor.rows());
        }
        if (cursorVisible && !frame.leavesCursor()) {
            int row = frame.cursorRow();
            cursor.moveTo(row, frame.cursorCol(), frame.lines().get(row).cells());
        }
        if (showCursor) {
            out.put(SHOW_CURSOR);
        }
        if (bell) {
            out.put('\007');
        }
    }

    private void sendFrame(boolean repaint) throws IOException {
        if (out.can().synchronizedOutput()) {
            out.put(END_SYNCHRONIZED);
            maySynchronize = true;
        }
        send();
        framesSent++;
        maySynchronize = false;
        if (repaint || shared) {
            scroller.resetArrived();
        }
    }

    private void send() throws IOException {
        everWrote = true;
        cut = true;
        out.writeTo(stream);
        cut = false;
        bytesSent += out.length();
    }
}
