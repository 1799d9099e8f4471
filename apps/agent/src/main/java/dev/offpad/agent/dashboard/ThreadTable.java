package dev.offpad.agent.dashboard;

import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.ThreadSample;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The threads in a pad with a row for each. Only the rows in view are drawn, only drawn rows take memory, and an idle
 * thread's row is left as it is.
 */
final class ThreadTable {
    private static final List<Column> COLUMNS = List.of(Column.values());
    private static final int NARROWEST_WITH_HISTORY = 44;
    private static final int NARROWEST_WITH_TITLE = 16;
    private static final int USUAL_NAME_WIDTH = 26;
    private static final int GAP = 2;
    private static final double LEAST_VISIBLE_LOAD = 0.0005;
    private static final double LEAST_HISTORY_SCALE = 0.05;

    private final Display display;
    private final ThreadList list;
    private final @Nullable ThreadSample[] idleRows = new ThreadSample[ThreadList.MAX_THREADS];
    private @Nullable Pad pad;
    private @Nullable Spans rows;
    /** It only grows, so that the columns do not move back and forth while the list scrolls. */
    private int longestName = USUAL_NAME_WIDTH;

    private int barRow;
    private int samples;
    private double scale;

    ThreadTable(Display display, ThreadList list) {
        this.display = display;
        this.list = list;
    }

    /** Gives up the cells, which are as wide as the screen was. */
    void release() {
        if (pad != null) {
            pad.close();
            pad = null;
            Arrays.fill(idleRows, null);
        }
        longestName = USUAL_NAME_WIDTH;
    }

    /** Also fits the columns and the histories' common scale to the rows in view, so it comes before {@link #stage}. */
    void drawHeading(Spans spans, int row, History periods) {
        fitToView(periods);
        new Line(spans, row, 0, 1 + nameWidth()).add(" THREAD", Theme.HEADING).fill(" ", Theme.HEADING);
        int col = 1 + nameWidth();
        for (Column column : COLUMNS) {
            int width = column.widthOn(display.cols());
            new Line(spans, row, col, width)
                    .addRight(column.heading(), Theme.HEADING)
                    .fill(" ", Theme.HEADING);
            col += width;
        }
        new Line(spans, row, col, spans.cols() - col)
                .addWhole(
                        (historyWidth() < NARROWEST_WITH_TITLE ? "  0 to " : "  CPU, 0 to ")
                                + Units.wholePercent(scale),
                        Theme.HEADING)
                .addRight(" " + Units.span(periods.sum(samples)) + " ", Theme.HEADING)
                .fill(" ", Theme.HEADING);
    }

    private void fitToView(History periods) {
        int longestBefore = longestName;
        for (int row = list.top(); row < list.bottom(); row++) {
            longestName = Math.max(longestName, Line.widthOf(list.get(row).name()));
        }
        if (longestName != longestBefore) {
            Arrays.fill(idleRows, null);
        }
        samples = Math.max(0, Math.min(Math.min(periods.size(), ThreadSample.HISTORY), historyWidth() - GAP));
        double peak = LEAST_HISTORY_SCALE;
        for (int row = list.top(); row < list.bottom(); row++) {
            peak = Math.max(peak, list.get(row).cpu().peak(samples));
        }
        scale = Sparkline.roundUp(peak);
    }

    void stage(Rect area) {
        if (pad == null || rows == null) {
            pad = display.newPad(ThreadList.MAX_THREADS, area.cols());
            rows = new Spans(pad);
        }
        for (int row = list.top(); row < list.top() + area.rows(); row++) {
            boolean restful = row < list.size() && isIdle(list.get(row)) && !list.isDeadlocked(list.get(row));
            ThreadSample idle = restful ? list.get(row) : null;
            if (idle != null && looksLike(idle, idleRows[row])) {
                continue;
            }
            idleRows[row] = idle;
            if (row < list.size()) {
                drawRow(rows, row, list.get(row));
            }
            rows.draw(row);
        }
        pad.touchLines(barRow, 1);
        pad.stage(list.top(), 0, area);
        if (list.size() > 0) {
            barRow = list.selected();
            Rect bar = new Rect(area.top() + barRow - list.top(), 0, 1, display.cols() - historyWidth());
            display.addStyle(bar, Theme.SELECTED);
        }
    }

    private static boolean isIdle(ThreadSample thread) {
        boolean measured = thread.cpu().size() > 0 && thread.allocatedBytes() >= 0;
        return measured && thread.cpu().peak(ThreadSample.HISTORY) < LEAST_VISIBLE_LOAD;
    }

    private static boolean looksLike(ThreadSample idle, @Nullable ThreadSample drawn) {
        return drawn != null
                && idle.name().equals(drawn.name())
                && idle.state() == drawn.state()
                && idle.cpuMillis() == drawn.cpuMillis()
                && idle.allocationRate() == drawn.allocationRate();
    }

    private void drawRow(Spans spans, int row, ThreadSample thread) {
        boolean busy = thread.cpu().latest() >= LEAST_VISIBLE_LOAD;
        boolean deadlocked = list.isDeadlocked(thread);
        new Line(spans, row, 1, nameWidth())
                .add(thread.name(), deadlocked ? Theme.ALERT : busy ? Theme.STRONG : Theme.PLAIN);
        Style figures = busy ? Theme.PLAIN : Theme.FAINT;
        int col = 1 + nameWidth();
        for (Column column : COLUMNS) {
            int width = column.widthOn(display.cols());
            Line cell = new Line(spans, row, col, width);
            if (column == Column.STATE) {
                cell.addRight(list.stateOf(thread), deadlocked ? Theme.ALERT : Theme.of(thread.state(), figures));
            } else {
                cell.addRight(column.textOf(thread), figures);
            }
            col += width;
        }
        if (samples > 0 && thread.cpu().peak(samples) >= LEAST_VISIBLE_LOAD) {
            new Sparkline(thread.cpu(), samples, LEAST_VISIBLE_LOAD, scale)
                    .draw(spans, new Rect(row, col + GAP, 1, historyWidth() - GAP), Theme.CPU, null);
        }
    }

    private int flexibleWidth() {
        int width = display.cols() - 2;
        for (Column column : COLUMNS) {
            width -= column.widthOn(display.cols());
        }
        return Math.max(0, width);
    }

    /** Names get what they need, as long as that leaves the histories a little. */
    private int historyWidth() {
        int least = Math.min(flexibleWidth() / 3, 18);
        return display.cols() < NARROWEST_WITH_HISTORY ? 0 : Math.max(least, flexibleWidth() - longestName);
    }

    private int nameWidth() {
        return flexibleWidth() - historyWidth();
    }
}
