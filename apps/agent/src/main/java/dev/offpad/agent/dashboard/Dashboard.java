package dev.offpad.agent.dashboard;

import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Window;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadStack;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's screen: a title, the gauges, the threads or one's stack, the agent's cost and the keys. On a small
 * screen the gauges shrink to a row each, and then the parts go, from the bottom up.
 *
 * <p>What cannot change is drawn once. Frames are so few that the host interprets this code, or pays to compile it.
 */
public final class Dashboard {
    private static final int PANELS_MIN_ROWS = 18;
    private static final int PANELS_MIN_COLS = 76;
    private static final int FOOTER_MIN_ROWS = 10;
    private static final int FOOTER_ROWS = 2;

    private final Display display;
    private final @Nullable LongFunction<Optional<ThreadStack>> stacks;
    private final ThreadList threads = new ThreadList();
    private final ThreadTable table;
    private Window screen;
    private @Nullable StackView stack;
    private @Nullable Sample shown;
    private boolean laidOut;
    private long lastFrameBytes;

    /** {@code stacks} takes a thread's stack by its ID; it is null for a viewer that has no key to ask for one. */
    public Dashboard(Display display, @Nullable LongFunction<Optional<ThreadStack>> stacks) {
        this.display = display;
        this.stacks = stacks;
        table = new ThreadTable(display, threads);
        screen = display.newWindow(0, 0, 0, 0);
        display.setCursorVisible(false);
    }

    /** Takes a new size, or the same one after the terminal was used for something else. */
    public void resize(int rows, int cols) {
        table.release();
        screen.close();
        display.resize(rows, cols);
        display.repaint();
        screen = display.newWindow(0, 0, 0, 0);
        shown = null;
        laidOut = false;
    }

    public void press(ViewerMessage.Key key) {
        if (stack != null && key != ViewerMessage.Key.CLOSE_STACK) {
            stack.press(key);
        } else {
            threads.press(key);
            stack = key == ViewerMessage.Key.OPEN_STACK && stacks != null && threads.size() > 0
                    ? new StackView(threads.get(threads.selected()), stacks)
                    : null;
        }
        shown = null;
    }

    /** Updates the display, unless it shows this sample already and no key has been pressed since. */
    @SuppressWarnings("ReferenceEquality")
    public void show(Sample sample, Footprint footprint) {
        if (sample == shown) {
            return;
        }
        shown = sample;
        drawTitle(sample.jvm());
        int headingRow = drawGauges(Gauge.of(sample), sample.periods());
        boolean hasFooter = screen.rows() >= FOOTER_MIN_ROWS;
        int threadRows = screen.rows() - headingRow - 1 - (hasFooter ? FOOTER_ROWS : 0);
        boolean showsTable = threadRows > 0 && stack == null;
        if (showsTable) {
            threads.update(sample.threads(), threadRows);
            table.drawHeading(screen, headingRow, sample.periods());
        } else if (threadRows > 0 && stack != null) {
            stack.update(sample, threadRows);
            stack.draw(screen, headingRow, sample);
        }
        if (hasFooter) {
            drawCost(sample.agent(), footprint);
            drawKeys();
        }
        laidOut = true;
        screen.stage();
        if (showsTable) {
            table.stage(new Rect(headingRow + 1, 0, threadRows, screen.cols()));
        }
        long sentBefore = display.bytesSent();
        display.update();
        lastFrameBytes = display.bytesSent() - sentBefore;
    }

    private void drawTitle(Sample.Jvm jvm) {
        Line title = Line.cleared(screen, 0).add(" " + jvm.pid() + " ", Theme.BADGE);
        title.addRight(" up " + Units.clock(jvm.uptimeMillis()) + " ", Theme.PLAIN);
        if (screen.cols() >= PANELS_MIN_COLS) {
            title.addRight(" Java " + jvm.version() + " ·", Theme.FAINT);
        }
        title.add(" " + jvm.name(), Theme.STRONG).add(" ", Theme.PLAIN).fill("━", Theme.RULE);
    }

    /** Returns the first row below them. */
    private int drawGauges(List<Gauge> gauges, History periods) {
        if (screen.rows() < PANELS_MIN_ROWS || screen.cols() < PANELS_MIN_COLS) {
            for (int i = 0; i < Gauge.COUNT && 1 + i < screen.rows(); i++) {
                gauges.get(i).drawLine(screen, 1 + i);
            }
            return 1 + Gauge.COUNT;
        }
        int height = Math.min(3 + screen.rows() / 6, 12);
        // The heap has the most to say.
        int side = (screen.cols() - 10) / Gauge.COUNT;
        drawPanel(gauges.get(0), periods, new Rect(1, 0, height, side + 1));
        drawPanel(gauges.get(1), periods, new Rect(1, side + 1, height, screen.cols() - 2 * side - 1));
        drawPanel(gauges.get(2), periods, new Rect(1, screen.cols() - side, height, side));
        return 1 + height;
    }

    private void drawPanel(Gauge gauge, History periods, Rect area) {
        if (!laidOut) {
            Gauge.drawBox(screen, area);
        }
        gauge.drawInBox(screen, area, periods);
    }

    private void drawCost(Sample.Cost cost, Footprint footprint) {
        String cpu = cost.cpu() < 0 ? "-" : Units.percent(cost.cpu());
        String allocation = cost.allocationRate() < 0 ? "- B" : Units.bytes(cost.allocationRate());
        Line.cleared(screen, screen.rows() - 2)
                .add(" agent ", Theme.STRONG)
                .addWhole(cpu + " CPU", Theme.FAINT)
                .addWhole(" · " + allocation + "/s", Theme.FAINT)
                .addWhole(" · " + Units.bytes((double) footprint.offHeapBytes()) + " off-heap", Theme.FAINT)
                .addWhole(" · " + Units.bytes((double) lastFrameBytes) + "/frame", Theme.FAINT)
                .addWhole(" · " + footprint.viewers() + "/" + footprint.maxViewers() + " viewers", Theme.FAINT);
    }

    private void drawKeys() {
        Line line = Line.cleared(screen, screen.rows() - 1);
        addKey(line, "q", "quit");
        if (stack != null) {
            addKey(line, "Esc", "back");
            line.addRight(stack.position() + " ", Theme.PLAIN);
        } else {
            line.addRight(threads.position() + " ", Theme.PLAIN);
            if (stacks != null) {
                addKey(line, "Enter", "stack");
            }
            addKey(line, "s", "sort");
        }
        addKey(line, "↑↓ PgUp PgDn Home End", "move");
    }

    private static void addKey(Line line, String keys, String meaning) {
        if (line.room() >= keys.length() + meaning.length() + 3) {
            line.add(" " + keys, Theme.ACCENT).add(" " + meaning + " ", Theme.FAINT);
        }
    }
}
