package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.Places;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a log, or of a merge of logs, are in view. Commands only record what is wanted. {@link #settle} does
 * the reading, within a budget, so that a filter that finds nothing for gigabytes holds up no key.
 */
public final class View {
    private FilteredLogs logs;
    private List<Snapshot> latest;
    private Form form = Form.READABLE;
    private int height = 1;
    private int width = 1;
    private boolean following = true;
    private boolean wrapping;
    private int left;
    private Place top = Place.END;
    private @Nullable Goal jump;
    private long rowsToScroll;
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

    /** A place that takes reading to find. */
    private interface Goal {
        Place find(Budget budget) throws IOException, OutOfTime;
    }

    /** Several logs are merged in time order. */
    public View(Reading reading) {
        logs = new FilteredLogs(reading);
        latest = logs.snapshots();
    }

    public List<Row> page() {
        return page;
    }

    /** The page's own reading of an item, or null if that is not on the page. */
    public @Nullable Item onPage(@Nullable Item item) {
        for (Row row : page) {
            if (row.item().isAt(item)) {
                return row.item();
            }
        }
        return null;
    }

    public Snapshot snapshot(int log) {
        return logs.readers().get(log).snapshot();
    }

    /** The bytes of all its logs. */
    public long size() {
        return logs.size();
    }

    /** Whether more can come: from any log, unless one has failed. */
    public Snapshot.State state() {
        boolean live = false;
        for (LogReader reader : logs.readers()) {
            if (reader.snapshot().state() == Snapshot.State.FAILED) {
                return Snapshot.State.FAILED;
            }
            live |= reader.snapshot().state() == Snapshot.State.LIVE;
        }
        return live ? Snapshot.State.LIVE : Snapshot.State.ENDED;
    }

    public boolean isMerged() {
        return latest.size() > 1;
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
        return progress == Progress.SETTLED && logs.has(latest);
    }

    /** True while the page is still being looked for, as opposed to brought up to date. */
    public boolean isChanging() {
        return progress == Progress.CHANGING;
    }

    public Criteria filters() {
        return logs.filters();
    }

    public Form form() {
        return form;
    }

    /** Whether a line of a log that was shown or searched had bytes that do not belong to the encoding. */
    public boolean metForeignLine(int log) {
        return logs.readers().get(log).metForeignLine();
    }

    /** Why a log may not be filtered or merged as the user expects, or nothing. */
    public String doubtAbout(int log) {
        return logs.readers().get(log).doubt(filters().asked(), isMerged());
    }

    /** The time that the user means in these logs, or {@link Time#NONE} if they have no times. */
    public long resolve(When when) throws IOException {
        When.Span span = logs.entries().span();
        return span.last() == Time.NONE && span.first() == Long.MAX_VALUE ? Time.NONE : when.first(span);
    }

    /** Whether the filters take or leave an entry's lines together. */
    public boolean filtersEntries() {
        return logs.filtersEntries();
    }

    public int percentFiltered() {
        return logs.percentBefore(logs.items().remaining());
    }

    /** How much of the logs lies above the page's end. */
    public int percentShown() {
        return page.isEmpty()
                ? 0
                : logs.percentThrough(page.get(page.size() - 1).item());
    }

    /** The time of the entry that an item is part of. */
    public long timeOf(Item item) throws IOException {
        return logs.readers().get(item.log()).timeAt(item.line().position());
    }

    /** The lines of the entry that an item is part of, as they are shown. */
    public List<ShownLine> entryOf(Item item, Budget budget) throws IOException, OutOfTime {
        return logs.readers().get(item.log()).linesOfEntryAt(item.line().position(), budget);
    }

    /** Takes effect once the page for the previous snapshot is complete, or a fast log would never get one. */
    public void update(List<Snapshot> snapshots) {
        latest = snapshots;
        if (resting) {
            logs.update(latest);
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

    /** The top line stays, from its start, since its text changes. */
    public void setForm(Form wanted) {
        form = wanted;
        logs.setForm(form);
        moveTo(new Place(top.log, top.line, 0, top.others));
    }

    /** Shows only the lines that pass the filters, from a place on. */
    public void setFilters(Criteria filters, Place from) {
        logs.update(latest);
        logs.setFilters(filters);
        logs.setFloor(null);
        moveTo(from.alone());
    }

    /**
     * Shows each log from a line on. If the rest fits the page it is followed, and the rows above stay blank until the
     * user looks there; if not, the view pauses at that line.
     */
    public void startAt(long... lines) {
        logs.update(latest);
        logs.setFloor(Places.of(lines));
        pausesAtFloor = true;
        changed();
    }

    /** Gives back the memory of a view that is out of sight. It keeps its place. */
    public void release() {
        page = List.of();
        Places floor = logs.floor();
        logs = logs.copy();
        logs.setFloor(floor);
        logs.setForm(form);
        resting = true;
        changed();
    }

    public void follow() {
        following = true;
        moveTo(Place.END);
    }

    /** Stops following, and keeps the page as it is. */
    public void pause() {
        if (following && !page.isEmpty()) {
            following = false;
            moveTo(page.get(0).place());
        }
    }

    public void jumpToStart() {
        jumpTo(budget -> Place.START);
    }

    /** Shows the line that holds a position of a log at the top. */
    public void jumpTo(int log, long position) {
        jumpTo(budget -> Place.at(log, logs.readers().get(log).lineAt(position, budget)));
    }

    /** Goes that far into the largest log. */
    public void jumpToPercent(long percent) {
        int largest = 0;
        for (int log = 1; log < latest.size(); log++) {
            largest = sizeOf(log) > sizeOf(largest) ? log : largest;
        }
        jumpTo(largest, snapshot(largest).start() + sizeOf(largest) * percent / 100);
    }

    /** Shows the first entry at a time, or after it, at the top. */
    public void jumpToTime(long time) {
        jumpTo(budget -> logs.placeAt(time, budget));
    }

    /** Scrolling up pauses following. */
    public void scroll(long rows) {
        following &= rows >= 0;
        if (!following) {
            logs.setFloor(null);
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
        boolean moving = rowsToScroll != 0 || jump != null;
        rowsToScroll = 0;
        jump = null;
        return moving;
    }

    /** Works towards the page that was asked for. {@link #isSettled} says whether it got there. */
    public void settle(Budget budget) throws IOException {
        resting = false;
        if (progress == Progress.SETTLED) {
            progress = Progress.CATCHING_UP;
            logs.update(latest);
        }
        Rows rows = new Rows(logs.items(), wrapping ? width : 0, budget);
        Deque<Row> found = new ArrayDeque<>();
        try {
            boolean arrived = following || tryToMove(rows);
            fill(rows, found);
            if (pausesAtFloor) {
                pauseIfFloorIsAbove(rows, found);
            }
            page = List.copyOf(found);
            if (arrived) {
                top = found.isEmpty() ? Place.START : found.getFirst().place();
                progress = Progress.SETTLED;
            }
        } catch (OutOfTime e) {
            page = progress == Progress.CHANGING ? List.copyOf(found) : page;
        } catch (IOException e) {
            progress = Progress.SETTLED;
            throw e;
        }
    }

    FilteredLogs logs() {
        return logs;
    }

    /** Brings a range of a line into view, with the line at the top. */
    void reveal(Item item, int start, int end) {
        ShownLine line = item.line();
        following = false;
        logs.setFloor(null);
        int from = line.columnOf(start);
        int to = line.columnOf(end);
        int row = Arrays.binarySearch(line.rowStarts(wrapping ? width : 0), end);
        boolean onFirstPage = (row >= 0 ? row : -row - 2) < Math.max(1, height / 2);
        moveTo(item.placeOf(onFirstPage ? 0 : start).alone());
        if (to < width) {
            left = 0;
        } else if (from <= left || to >= left + width) {
            left = Math.max(0, from - width / 3);
        }
    }

    private long sizeOf(int log) {
        return snapshot(log).end() - snapshot(log).start();
    }

    private void jumpTo(Goal goal) {
        following = false;
        logs.setFloor(null);
        moveTo(top);
        jump = goal;
    }

    private void moveTo(Place place) {
        top = place;
        stopMoving();
        changed();
    }

    private void changed() {
        if (progress == Progress.SETTLED) {
            logs.update(latest);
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
        if (jump != null) {
            top = jump.find(rows.budget());
            jump = null;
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
        Places floor = logs.floor();
        pausesAtFloor = false;
        if (following && floor != null && above != null) {
            following = false;
            top = Place.between(floor);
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
            if (row == null) {
                return;
            }
            found.addFirst(row);
            if (progress == Progress.CATCHING_UP && filters().isEmpty() && !isMerged()) {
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
        Places floor = logs.floor();
        long first = Math.max(floor == null ? 0 : floor.in(0), snapshot(0).start());
        while (--index >= 0 && found.size() < height && page.get(index).line().position() >= first) {
            found.addFirst(page.get(index));
        }
    }
}
