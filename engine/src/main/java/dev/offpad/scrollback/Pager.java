package dev.offpad.scrollback;

import dev.offpad.draw.View;

/**
 * Which rows are in view. The reader's place is a line, kept as the transcript's bookmark, and an index into its text:
 * neither changes when lines arrive, go or wrap anew.
 */
public final class Pager {
    private final Transcript transcript;
    private final Layout layout;
    private final Place top;
    private final Place probe;
    private final LastScreen lastScreen;
    private final Page page;
    private int topIndex;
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
        this.rows = rows;
        this.cols = cols;
        layout = new Layout(transcript, ruler);
        top = new Place(transcript, layout);
        probe = new Place(transcript, layout);
        lastScreen = new LastScreen(transcript, layout);
        page = new Page(transcript, layout);
        layOut(true);
    }

    /** Takes up a blank view to draw into. */
    public void drawInto(View view) {
        rows = view.rows();
        cols = view.cols();
        page.drawInto(view);
        layOut(layout.wraps());
    }

    public void draw() {
        if (drawnVersion != transcript.version()) {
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
        page.forget();
        drawnVersion = 0;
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

    public String text(long line) {
        return layout.textOf(line).toString();
    }

    private void layOut(boolean wraps) {
        layout.reset(rows, cols, wraps);
        lastScreen.forget();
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
        top.moveTo(Math.max(transcript.first(), transcript.bookmark()), 0);
        if (top.line != transcript.bookmark()) {
            rememberTop();
        } else if (topIndex > 0 && layout.wraps() && !top.isPastEnd()) {
            top.row = layout.rowsOf(top.line).rowOf(topIndex);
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
        transcript.setBookmark(top.line);
        topIndex = top.row == 0 ? 0 : layout.rowsOf(top.line).start(top.row);
        placed = true;
        drawnVersion = 0;
    }
}
