package dev.offpad.agent.dashboard;

import dev.offpad.Border;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadSample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's screen: a title, the gauges, notes, the threads or one's stack, the agent's cost and the keys. On a
 * small screen the gauges shrink to a row each, and then the parts go.
 */
public final class Dashboard {
    private static final int PANELS_MIN_ROWS = 18;
    private static final int PANELS_MIN_COLS = 76;
    private static final int FOOTER_MIN_ROWS = 10;
    private static final int FOOTER_ROWS = 2;
    private static final int NOTES_MIN_ROWS = 14;
    private static final int MAX_RINGS = 3;

    private final Display display;
    private final Navigation navigation;
    private final ThreadList threads;
    private final ThreadTable table;
    private final Window screen;
    private Spans spans;
    private List<Rect> panels = List.of();
    private @Nullable Sample shown;
    private long pressesShown;
    private int headingRowShown;
    private boolean laidOut;
    private long lastFrameBytes;

    public Dashboard(Display display, Navigation navigation) {
        this.display = display;
        this.navigation = navigation;
        threads = navigation.threads();
        table = new ThreadTable(display, threads);
        screen = display.newWindow(display.area());
        spans = new Spans(screen);
        display.setCursorVisible(false);
    }

    /** Takes a new size, or the same one after the terminal was used for something else. */
    public void resize(int rows, int cols) {
        table.release();
        display.resize(rows, cols);
        display.repaint();
        screen.place(display.area());
        screen.erase();
        spans = new Spans(screen);
        shown = null;
        laidOut = false;
    }

    /** Updates the display, unless it shows this sample already and no key has been pressed since. */
    @SuppressWarnings("ReferenceEquality")
    public boolean show(Sample sample, Footprint footprint) {
        boolean pressed = navigation.presses() != pressesShown;
        if (sample == shown && !pressed) {
            return false;
        }
        shown = sample;
        pressesShown = navigation.presses();
        if (rowsAboveFilter() > 0) {
            drawTitle(sample);
        }
        int headingRow = drawNotes(sample, drawGauges(Gauge.of(sample), sample.periods()));
        StackView stack = navigation.stack();
        boolean hasFooter = screen.rows() >= FOOTER_MIN_ROWS;
        int threadRows = (hasFooter ? screen.rows() - FOOTER_ROWS : rowsAboveFilter()) - headingRow - 1;
        boolean showsTable = threadRows > 0 && stack == null;
        if (showsTable) {
            threads.update(sample.threads(), threadRows);
            table.drawHeading(spans, headingRow, sample.periods());
        } else if (threadRows > 0 && stack != null) {
            stack.update(sample, threadRows);
            stack.draw(spans, headingRow, sample);
        }
        if (hasFooter) {
            drawCost(sample.agent(), footprint);
        }
        if (navigation.isTyping()) {
            drawFilterBeingTyped();
        } else if (hasFooter) {
            drawKeys(stack);
        }
        laidOut = true;
        for (int row = 0; row < screen.rows(); row++) {
            spans.draw(row);
        }
        if (pressed || headingRow != headingRowShown) {
            screen.touch(); // the table may have covered rows that it no longer does
        }
        headingRowShown = headingRow;
        screen.stage();
        if (showsTable) {
            table.stage(new Rect(headingRow + 1, 0, threadRows, screen.cols()));
        }
        long sentBefore = display.bytesSent();
        display.update();
        lastFrameBytes = display.bytesSent() - sentBefore;
        return true;
    }

    private int rowsAboveFilter() {
        return screen.rows() - (navigation.isTyping() ? 1 : 0);
    }

    private void drawTitle(Sample sample) {
        Sample.Jvm jvm = sample.jvm();
        Line title = Line.whole(spans, 0).add(" " + jvm.pid() + " ", Theme.BADGE);
        if (!sample.threads().deadlocks().isEmpty()) {
            title.add(" deadlock ", Theme.ALARM);
        }
        title.addRight(" up " + Units.clock(jvm.uptimeMillis()) + " ", Theme.PLAIN);
        if (screen.cols() >= PANELS_MIN_COLS) {
            title.addRight(" Java " + jvm.version() + " ·", Theme.FAINT);
        }
        title.add(" " + jvm.name(), Theme.STRONG).add(" ", Theme.PLAIN).fill("━", Theme.RULE);
    }

    /** Returns the first row below them. */
    private int drawGauges(List<Gauge> gauges, History periods) {
        if (screen.rows() < PANELS_MIN_ROWS || screen.cols() < PANELS_MIN_COLS) {
            for (int i = 0; i < Gauge.COUNT && 1 + i < rowsAboveFilter(); i++) {
                gauges.get(i).drawLine(spans, 1 + i);
            }
            return 1 + Gauge.COUNT;
        }
        int height = Math.max(6, Math.min(screen.rows() / 4, 11));
        // The heap has the most to say.
        int side = (screen.cols() - 10) / Gauge.COUNT;
        if (!laidOut) {
            panels = new Rect(1, 0, height, screen.cols()).splitCols(side + 1, Rect.share(1), side);
            panels.forEach(panel -> screen.border(panel, Border.ROUNDED, Theme.BORDER));
        }
        for (int i = 0; i < Gauge.COUNT; i++) {
            gauges.get(i).drawInBox(spans, panels.get(i), periods);
        }
        return 1 + height;
    }

    /** Returns the first row below them. */
    private int drawNotes(Sample sample, int firstRow) {
        if (screen.rows() < NOTES_MIN_ROWS) {
            return firstRow;
        }
        int row = firstRow;
        Notes.drawPools(Line.whole(spans, row++), sample.memory().pools());
        Sample.Virtual virtual = sample.threads().virtual();
        if (virtual != null) {
            Line.whole(spans, row++).add(" " + Notes.of(virtual), Theme.FAINT);
        }
        List<List<ThreadSample>> rings = sample.threads().deadlocks();
        int ringRows = Math.min(rings.size(), MAX_RINGS);
        for (int i = 0; i < ringRows; i++) {
            Notes.drawDeadlock(Line.whole(spans, row++), rings.get(i), i < ringRows - 1 ? 0 : rings.size() - ringRows);
        }
        return row;
    }

    private void drawCost(Sample.Cost cost, Footprint footprint) {
        String cpu = cost.cpu() < 0 ? "-" : Units.percent(cost.cpu());
        String allocation = cost.allocationRate() < 0 ? "- B" : Units.bytes(cost.allocationRate());
        Line.whole(spans, screen.rows() - 2)
                .add(" agent ", Theme.STRONG)
                .addWhole(cpu + " CPU", Theme.FAINT)
                .addWhole(" · " + allocation + "/s", Theme.FAINT)
                .addWhole(" · " + Units.bytes((double) footprint.offHeapBytes()) + " off-heap", Theme.FAINT)
                .addWhole(" · " + Units.bytes((double) lastFrameBytes) + "/frame", Theme.FAINT)
                .addWhole(" · " + footprint.viewers() + "/" + footprint.maxViewers() + " viewers", Theme.FAINT);
    }

    private void drawKeys(@Nullable StackView stack) {
        Line line = Line.whole(spans, screen.rows() - 1);
        addKey(line, "q", "quit");
        if (stack != null) {
            addKey(line, "Esc", "back");
            line.addRight(stack.position() + " ", Theme.PLAIN);
        } else {
            line.addRight(threads.position() + " ", Theme.PLAIN);
            if (!threads.filter().isEmpty()) {
                line.add(" /" + threads.filter() + " ", Theme.LOCK);
                addKey(line, "Esc", "all");
            }
            if (navigation.hasStacks()) {
                addKey(line, "Enter", "stack");
            }
            addKey(line, "s", "sort");
            if (navigation.hasAllKeys()) {
                addKey(line, "/", "filter");
            }
        }
        if (navigation.hasAllKeys()) {
            addKey(line, "w", "save report");
        }
        addKey(line, "↑↓ PgUp PgDn Home End", "move");
    }

    private void drawFilterBeingTyped() {
        Line line = Line.whole(spans, screen.rows() - 1)
                .add(" /" + threads.filter(), Theme.LOCK)
                .add(" ", Theme.SELECTED)
                .addRight(" " + threads.position() + " ", Theme.PLAIN)
                .addWhole(threads.filter().isEmpty() ? " a name or a state " : " ", Theme.FAINT);
        addKey(line, "Enter", "keep");
        addKey(line, "Esc", "clear");
    }

    private static void addKey(Line line, String keys, String meaning) {
        if (line.room() >= keys.length() + meaning.length() + 3) {
            line.add(" " + keys, Theme.ACCENT).add(" " + meaning + " ", Theme.FAINT);
        }
    }
}
