package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a log are in view. Commands only record what is wanted. {@link #settle} does the reading, within a
 * budget, so that a filter that finds nothing for gigabytes holds up no key.
 */
public final class View {
    private static final long NO_JUMP = -1;

    private final Lines lines = new Lines();
    private Snapshot latest = Snapshot.EMPTY;
    private int height = 1;
    private int width = 1;
    private boolean following = true;
    private boolean wrapping;
    private int left;
    private Place top = Place.END;
    private long jump = NO_JUMP;
    private long rowsToScroll;
    private long floor;
    private boolean pausesAtFloor;

    /** No page has been looked for since the view was made or released. */
    private boolean resting = true;

    private List<Row> page = List.of();
    private Progress progress = Progress.SETTLED;

    private enum Progress {
        SETTLED,
        /** The page is right for an earlier snapshot, and stays until the next is complete. */
        CATCHING_UP,
        /** The page shows as much as has been found. */
        CHANGING
    }

    public List<Row> page() {
        return page;
    }

    public Snapshot snapshot() {
        return lines.snapshot();
    }

    public int height() {
        return height;
    }

    public int width() {
        return width;
    }

    /** The first column in view. */
    public int left() {
        return wrapping ? 0 : left;
    }

    public Place top() {
        return following ? Place.END : top;
    }

    public boolean isFollowing() {
        return following;
    }

    public boolean isWrapping() {
        return wrapping;
    }

    public boolean isSettled() {
        return progress == Progress.SETTLED && latest.equals(lines.snapshot());
    }

    /** True while the page is still being looked for, as opposed to brought up to date. */
    public boolean isChanging() {
        return progress == Progress.CHANGING;
    }

    public @Nullable Query filter() {
        return lines.filter();
    }

    /** Whether a line that was shown or searched had bytes that do not belong to the encoding. */
    public boolean metForeignLine() {
        return lines.metForeignLine();
    }

    public int percentFiltered() {
        return lines.percentFiltered();
    }

    /** Takes effect once the page for the previous snapshot is complete, or a fast log would never get one. */
    public void update(Snapshot snapshot) {
        latest = snapshot;
        if (resting) {
            lines.update(latest);
        }
    }

    public void resize(int rows, int cols) {
        if (height != Math.max(1, rows) || width != cols) {
            height = Math.max(1, rows);
            width = cols;
            changed();
        }
    }

    public void setWrapping(boolean wrap) {
        wrapping = wrap;
        changed();
    }

    /** Shows only the lines that a query selects, from a place on. */
    public void setFilter(@Nullable Query query, Place from) {
        lines.update(latest);
        lines.setFilter(query, lines.filtersEntries());
        floor = 0;
        moveTo(from);
    }

    public boolean filtersEntries() {
        return lines.filtersEntries();
    }

    /** Makes the filter, now or later, select whole entries or single lines. */
    public void setFiltersEntries(boolean wholeEntries) {
        lines.setFilter(lines.filter(), wholeEntries);
        moveTo(top());
    }

    /**
     * Shows the log from a line on. If the rest fits the page it is followed, and the rows above stay blank until the
     * user looks there; if not, the view pauses at that line.
     */
    public void startAt(long line) {
        lines.update(latest);
        floor = line;
        pausesAtFloor = true;
        changed();
    }

    /** Gives back the memory of a view that is out of sight. It keeps its place. */
    public void release() {
        page = List.of();
        lines.forget();
        resting = true;
        changed();
    }

    public void follow() {
        following = true;
        moveTo(Place.END);
    }

    /** Shows the line that holds a position at the top. */
    public void jumpTo(long position) {
        following = false;
        floor = 0;
        moveTo(top);
        jump = position;
    }

    /** Scrolling up pauses following. */
    public void scroll(long rows) {
        following &= rows >= 0;
        if (!following) {
            floor = 0;
            rowsToScroll = Long.signum(rows) == Long.signum(rowsToScroll) ? rowsToScroll + rows : rows;
            changed();
        }
    }

    /** Scrolls left, or right for as long as there is text there. */
    public void scrollSideways(int cols) {
        int widest = 0;
        for (Row row : page) {
            widest = Math.max(widest, row.line().columnOf(row.end()));
        }
        if (!wrapping) {
            left = Math.max(0, Math.min(left + cols, Math.max(left, widest - width / 2)));
        }
    }

    /** Gives up a scroll or jump that is still under way, and says whether there was one. */
    public boolean stopMoving() {
        boolean moving = rowsToScroll != 0 || jump != NO_JUMP;
        rowsToScroll = 0;
        jump = NO_JUMP;
        return moving;
    }

    /** Works towards the page that was asked for. {@link #isSettled} says whether it got there. */
    public void settle(Budget budget) throws IOException {
        resting = false;
        if (progress == Progress.SETTLED) {
            progress = Progress.CATCHING_UP;
            lines.update(latest);
        }
        Rows rows = new Rows(lines, wrapping ? width : 0, budget);
        Deque<Row> found = new ArrayDeque<>();
        try {
            boolean arrived = following || tryToMove(rows);
            fill(rows, found);
            if (pausesAtFloor) {
                pauseIfFloorIsAbove(rows, found);
            }
            page = List.copyOf(found);
            if (arrived) {
                top = found.isEmpty()
                        ? new Place(snapshot().start(), 0)
                        : found.getFirst().place();
                progress = Progress.SETTLED;
            }
        } catch (OutOfTime e) {
            page = progress == Progress.CHANGING ? List.copyOf(found) : page;
        } catch (IOException e) {
            progress = Progress.SETTLED;
            throw e;
        }
    }

    Lines lines() {
        return lines;
    }

    /** Brings a range of a line into view, with the line at the top. */
    void reveal(ShownLine line, int start, int end) {
        following = false;
        floor = 0;
        int from = line.columnOf(start);
        int to = line.columnOf(end);
        boolean onFirstPage = to < (long) width * (height - 1) / 2;
        moveTo(new Place(line.position(), onFirstPage ? 0 : start));
        if (to < width) {
            left = 0;
        } else if (from <= left || to >= left + width) {
            left = Math.max(0, from - width / 3);
        }
    }

    private void moveTo(Place place) {
        top = place;
        stopMoving();
        changed();
    }

    private void changed() {
        if (progress == Progress.SETTLED) {
            lines.update(latest);
        }
        progress = Progress.CHANGING;
    }

    private boolean tryToMove(Rows rows) throws IOException {
        try {
            move(rows);
            return true;
        } catch (OutOfTime e) {
            return false;
        }
    }

    private void move(Rows rows) throws IOException, OutOfTime {
        if (jump != NO_JUMP) {
            long position = Math.min(jump, snapshot().end() - 1);
            top = new Place(position < snapshot().start() ? 0 : lines.startOfLineAt(position, rows.budget()), 0);
            jump = NO_JUMP;
        }
        Row row = rowsToScroll == 0 ? null : rows.at(top);
        if (row == null && rowsToScroll < 0) {
            row = rows.last();
            rowsToScroll -= height - 1;
        }
        while (row != null) {
            top = row.place();
            if (rowsToScroll == 0) {
                break;
            }
            row = rowsToScroll < 0 ? rows.before(row) : rows.after(row);
            rowsToScroll -= Long.signum(rowsToScroll);
            if (row != null && rowsToScroll != 0 && rowsToScroll % height == 0) {
                top = row.place();
                rows.budget().check();
            }
        }
        rowsToScroll = 0;
    }

    private void pauseIfFloorIsAbove(Rows rows, Deque<Row> found) throws IOException, OutOfTime {
        Row above = found.size() < height ? null : rows.before(found.getFirst());
        pausesAtFloor = false;
        if (following && above != null && above.line().position() >= floor) {
            following = false;
            top = new Place(floor, 0);
            found.clear();
            progress = Progress.CHANGING;
            fill(rows, found);
        }
    }

    /** Fills the page downwards from the top and then, if the log ends first, upwards. */
    private void fill(Rows rows, Deque<Row> found) throws IOException, OutOfTime {
        Row row = following ? null : rows.at(top);
        while (row != null) {
            found.addLast(row);
            row = found.size() < height ? rows.after(row) : null;
        }
        while (found.size() < height) {
            row = found.isEmpty() ? rows.last() : rows.before(found.getFirst());
            if (row == null || row.line().position() < floor) {
                return;
            }
            found.addFirst(row);
            if (progress == Progress.CATCHING_UP && filter() == null) {
                keepRowsAbove(row, found);
            }
        }
    }

    /** What was above a row on the last page is above it still, unless the log has lost it. */
    private void keepRowsAbove(Row row, Deque<Row> found) {
        int index = page.size() - 1;
        while (index >= 0
                && page.get(index).line().position() >= row.line().position()
                && !page.get(index).isSameAs(row)) {
            index--;
        }
        if (index < 0 || !page.get(index).isSameAs(row)) {
            return;
        }
        long first = Math.max(floor, snapshot().start());
        while (--index >= 0 && found.size() < height && page.get(index).line().position() >= first) {
            found.addFirst(page.get(index));
        }
    }
}
