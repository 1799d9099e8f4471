package dev.offpad.agent.dashboard;

import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.Text;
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
    /** It only grows, so that the columns do not move back and forth while the list scrolls. */
    private int longestName = USUAL_NAME_WIDTH;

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
    void drawHeading(Surface surface, int row, History periods) {
        fitToView(periods);
        new Line(surface, row, 0, 1 + nameWidth()).add(" THREAD", Theme.HEADING).fill(" ", Theme.HEADING);
        int col = 1 + nameWidth();
        for (Column column : COLUMNS) {
            int width = column.widthOn(display.cols());
            new Line(surface, row, col, width)
                    .addRight(column.heading(), Theme.HEADING)
                    .fill(" ", Theme.HEADING);
            col += width;
        }
        new Line(surface, row, col, surface.cols() - col)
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
            longestName = Math.max(longestName, Text.width(list.get(row).name()));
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
        if (pad == null) {
            pad = display.newPad(ThreadList.MAX_THREADS, area.cols());
        }
        for (int row = list.top(); row < list.top() + area.rows(); row++) {
            boolean restful = row < list.size() && row != list.selected() && isIdle(list.get(row));
            ThreadSample idle = restful ? list.get(row) : null;
            if (idle != null && looksLike(idle, idleRows[row])) {
                continue;
            }
            idleRows[row] = idle;
            pad.moveCursor(row, 0);
            pad.clearToEndOfLine();
            if (row < list.size()) {
                drawRow(pad, row, list.get(row));
            }
        }
        pad.stage(list.top(), 0, area);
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

    private void drawRow(Pad rows, int row, ThreadSample thread) {
        boolean busy = thread.cpu().latest() >= LEAST_VISIBLE_LOAD;
        new Line(rows, row, 1, nameWidth()).add(thread.name(), busy ? Theme.STRONG : Theme.PLAIN);
        Style figures = busy ? Theme.PLAIN : Theme.FAINT;
        int col = 1 + nameWidth();
        for (Column column : COLUMNS) {
            int width = column.widthOn(display.cols());
            Style style = column == Column.STATE ? Theme.of(thread.state(), figures) : figures;
            new Line(rows, row, col, width).addRight(column.textOf(thread), style);
            col += width;
        }
        if (row == list.selected()) {
            rows.restyle(row, 0, Math.min(col + 1, rows.cols()), Theme.SELECTED);
        }
        if (samples > 0 && thread.cpu().peak(samples) >= LEAST_VISIBLE_LOAD) {
            new Sparkline(thread.cpu(), samples, LEAST_VISIBLE_LOAD, scale)
                    .draw(rows, new Rect(row, col + GAP, 1, historyWidth() - GAP), Theme.CPU);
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
