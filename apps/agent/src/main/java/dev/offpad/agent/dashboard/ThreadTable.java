package dev.offpad.agent.dashboard;

import dev.offpad.Display;
import dev.offpad.Pad;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.ThreadSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The threads in a pad with a row for each. Only the rows in view are drawn, only drawn rows take memory, and an idle
 * thread's row is left as it is.
 */
final class ThreadTable {
    static final int MAX_THREADS = 2000;

    private static final List<Column> COLUMNS = List.of(Column.values());
    private static final int NARROWEST_WITH_HISTORY = 44;
    private static final int AMPLE_NAME_WIDTH = 52;
    private static final int WIDEST_HISTORY = 60;
    private static final double LEAST_VISIBLE_LOAD = 0.0005;
    private static final double LEAST_HISTORY_SCALE = 0.1;

    private final Display display;
    private final List<ThreadSample> threads = new ArrayList<>();
    private final @Nullable ThreadSample[] idleRows = new ThreadSample[MAX_THREADS];
    private @Nullable Pad pad;
    private Order order = Order.CPU;
    private int top;
    private int height = 1;

    ThreadTable(Display display) {
        this.display = display;
    }

    void press(ViewerMessage.Key key) {
        if (key == ViewerMessage.Key.NEXT_ORDER) {
            order = order.next();
        }
        scrollTo(
                switch (key) {
                    case UP -> top - 1;
                    case DOWN -> top + 1;
                    case PAGE_UP -> top - height;
                    case PAGE_DOWN -> top + height;
                    case END -> MAX_THREADS;
                    case HOME, NEXT_ORDER -> 0;
                });
    }

    private void scrollTo(int row) {
        top = Math.max(0, Math.min(row, listed() - height));
    }

    private int listed() {
        return Math.min(threads.size(), MAX_THREADS);
    }

    void update(List<ThreadSample> sampled, int rowsInView) {
        threads.clear();
        threads.addAll(sampled);
        threads.sort(order);
        height = rowsInView;
        scrollTo(top);
    }

    String position() {
        return Math.min(top + 1, listed()) + "-" + Math.min(top + height, listed()) + " of " + threads.size() + " by "
                + order.label();
    }

    /** Gives up the cells, which are as wide as the screen was. */
    void release() {
        if (pad != null) {
            pad.close();
            pad = null;
            Arrays.fill(idleRows, null);
        }
    }

    void drawHeading(Surface surface, int row) {
        surface.print(row, 0, " ".repeat(surface.cols()), Theme.HEADING);
        new Line(surface, row, 1, nameWidth()).add("THREAD", Theme.HEADING);
        int col = 1 + nameWidth();
        for (Column column : COLUMNS) {
            int width = column.widthOn(display.cols());
            new Line(surface, row, col, width).addRight(column.heading(), Theme.HEADING);
            col += width;
        }
        new Line(surface, row, col, historyWidth()).addRight("HISTORY", Theme.HEADING);
    }

    void stage(Rect area) {
        if (pad == null) {
            pad = display.newPad(MAX_THREADS, area.cols());
        }
        for (int row = top; row < top + area.rows(); row++) {
            ThreadSample idle = row < listed() && isIdle(threads.get(row)) ? threads.get(row) : null;
            if (idle != null && looksLike(idle, idleRows[row])) {
                continue;
            }
            idleRows[row] = idle;
            pad.moveCursor(row, 0);
            pad.clearToEndOfLine();
            if (row < listed()) {
                drawRow(pad, row, threads.get(row));
            }
        }
        pad.stage(top, 0, area);
    }

    private static boolean isIdle(ThreadSample thread) {
        boolean measured = thread.cpu().size() > 0 && thread.allocatedBytes() >= 0;
        return measured && thread.cpu().peak(WIDEST_HISTORY) < LEAST_VISIBLE_LOAD;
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
        int col = 1 + nameWidth();
        for (Column column : COLUMNS) {
            int width = column.widthOn(display.cols());
            new Line(rows, row, col, width).addRight(column.textOf(thread), styleOf(column, thread, busy));
            col += width;
        }
        if (historyWidth() > 0) {
            Rect area = new Rect(row, col + 2, 1, historyWidth() - 2);
            double full = Math.max(LEAST_HISTORY_SCALE, thread.cpu().peak(area.cols()));
            Sparkline.draw(rows, area, thread.cpu(), LEAST_VISIBLE_LOAD, full, Theme.CPU);
        }
    }

    private static Style styleOf(Column column, ThreadSample thread, boolean busy) {
        if (column == Column.STATE && thread.state() == Thread.State.BLOCKED) {
            return Theme.ALERT;
        }
        if (column == Column.STATE && thread.state() == Thread.State.RUNNABLE) {
            return Theme.CPU;
        }
        return busy ? Theme.PLAIN : Theme.FAINT;
    }

    private int flexibleWidth() {
        int width = display.cols() - 2;
        for (Column column : COLUMNS) {
            width -= column.widthOn(display.cols());
        }
        return width;
    }

    private int historyWidth() {
        int share = Math.max(flexibleWidth() / 3, flexibleWidth() - AMPLE_NAME_WIDTH);
        return display.cols() < NARROWEST_WITH_HISTORY ? 0 : Math.min(share, WIDEST_HISTORY + 2);
    }

    private int nameWidth() {
        return flexibleWidth() - historyWidth();
    }
}
