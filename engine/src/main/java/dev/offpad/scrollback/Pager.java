package dev.offpad.scrollback;

import dev.offpad.draw.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which rows one viewer has in view. The reader's place and the ends of the selection are bookmarks, which do not
 * change when lines arrive, go or wrap anew.
 */
public final class Pager {
    private final Transcript transcript;
    private final Layout layout;
    private final Place top;
    private final Place probe;
    private final LastScreen lastScreen;
    private final Page page;
    private final MarkedRows marked;
    private final Ruler ruler;
    private final Bookmark place = new Bookmark();
    private final List<Bookmark> bookmarks;
    private int rows;
    private int cols;
    private int firstCol;
    private boolean following = true;

    /** Whether the reader's place is one that was shown or chosen, rather than just the end. */
    private boolean placed;

    /** The version of the transcript that the page shows from the reader's place, or 0. */
    private long drawnVersion;

    public Pager(Transcript transcript, Ruler ruler, int rows, int cols) {
        this.transcript = transcript;
        this.ruler = ruler;
        this.rows = rows;
        this.cols = cols;
        layout = new Layout(transcript, ruler);
        top = new Place(transcript, layout);
        probe = new Place(transcript, layout);
        lastScreen = new LastScreen(transcript, layout);
        marked = new MarkedRows(transcript, ruler);
        page = new Page(transcript, layout, marked);
        bookmarks = List.of(place, marked.selection.anchor, marked.selection.focus);
        transcript.track(bookmarks);
        layOut(true);
    }

    /** Takes up a blank view to draw into. */
    public void drawInto(View view) {
        rows = view.rows();
        cols = view.cols();
        page.drawInto(view);
        layOut(layout.wraps());
    }

    /** Draws what has changed, but for rows with marks: {@link #drawMarked} must follow. */
    public void draw() {
        if (drawnVersion != transcript.version() || page.isUnfinished()) {
            if (following) {
                goToEnd();
            } else {
                goToReadersPlace();
            }
            probe.moveTo(top.line, top.row);
            page.draw(probe, firstCol);
            drawnVersion = transcript.version();
        }
    }

    /** To be called without the lock. */
    public void drawMarked() {
        page.finish();
    }

    public void setMarker(@Nullable Marker marker) {
        marked.setMarker(marker);
        redraw();
    }

    public void select(Bookmark anchor, Bookmark focus) {
        marked.select(withinLines(anchor), withinLines(focus));
        redraw();
    }

    /** The text that was last drawn in a cell of the page, or else the nearest. */
    public Bookmark locate(int row, int col) {
        Bookmark found = new Bookmark();
        page.locate(row, col, new LineText(ruler), found);
        return found;
    }

    public void close() {
        transcript.release(bookmarks);
    }

    public boolean wraps() {
        return layout.wraps();
    }

    public void setWraps(boolean wraps) {
        if (wraps != layout.wraps()) {
            firstCol = 0;
            layOut(wraps);
        }
    }

    /** Stops where the widest line in view ends. */
    public void pan(int columns) {
        if (layout.wraps()) {
            return;
        }
        goToShownPlace();
        int widest = 0;
        for (long line = top.line; line < Math.min(top.line + rows, transcript.end()); line++) {
            LineText text = layout.textOf(line);
            widest = Math.max(widest, text.width(0, text.length()));
        }
        firstCol = (int) Math.max(0, Math.min((long) firstCol + columns, Math.max(firstCol, widest - cols)));
        redraw();
    }

    public boolean isFollowing() {
        return following;
    }

    public void setFollowing(boolean follow) {
        if (follow != following) {
            goToShownPlace();
            placed = !follow;
            following = follow;
            drawnVersion = 0;
        }
    }

    public long topLine() {
        goToShownPlace();
        return top.line;
    }

    /** Moves down, or up if negative, and returns whether it could go all the way. At the end it follows again. */
    public boolean scroll(int distance) {
        if (distance == 0 || (following && distance > 0)) {
            return false;
        }
        goToShownPlace();
        boolean wentAll = distance > 0 ? top.down(distance) == distance : top.up(-distance) == -distance;
        rememberTop();
        following = rowsFromTop(rows + 1) <= rows && (following || distance > 0);
        return wentAll && !following;
    }

    public void scrollTo(long line) {
        top.moveTo(Math.max(transcript.first(), Math.min(line, transcript.end())), 0);
        rememberTop();
        following = false;
    }

    /** Puts the row that holds an index at the top, or pans to it if lines are cut and it is out of view. */
    public void scrollTo(long line, int index) {
        scrollTo(line);
        if (top.line != line || top.isPastEnd()) {
            return;
        }
        LineText text = layout.textOf(line);
        place.index = Math.min(index, text.length());
        int col = text.width(0, place.index);
        if (!layout.wraps() && (col < firstCol || col >= firstCol + cols - 1)) {
            firstCol = col < cols / 2 ? 0 : col - cols / 4;
            redraw();
        }
    }

    Selection selection() {
        return marked.selection;
    }

    /** A place past the last line would select lines as they arrive. */
    private Bookmark withinLines(Bookmark bookmark) {
        return bookmark.line < transcript.end() ? bookmark : bookmark.moveTo(transcript.end() - 1, Integer.MAX_VALUE);
    }

    private void layOut(boolean wraps) {
        layout.reset(rows, cols, wraps);
        lastScreen.forget();
        redraw();
    }

    private void redraw() {
        page.forget();
        drawnVersion = 0;
    }

    private void goToShownPlace() {
        if (placed) {
            goToReadersPlace();
        } else {
            goToEnd();
            placed = false;
        }
    }

    private void goToEnd() {
        lastScreen.moveToTop(top, rows);
        rememberTop();
    }

    private void goToReadersPlace() {
        top.moveTo(Math.max(transcript.first(), place.line), 0);
        if (top.line != place.line) {
            rememberTop();
        } else if (place.index > 0 && layout.wraps() && !top.isPastEnd()) {
            top.row = layout.rowsOf(top.line).rowOf(place.index);
        }
        if (rowsFromTop(rows) < rows) {
            goToEnd();
        }
    }

    private int rowsFromTop(int most) {
        probe.moveTo(top.line, top.row);
        return probe.down(most);
    }

    private void rememberTop() {
        place.moveTo(top.line, top.row == 0 ? 0 : layout.rowsOf(top.line).start(top.row));
        placed = true;
        drawnVersion = 0;
    }
}
