package dev.offpad.cli.tail.screen;

import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.view.Timeline;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One row that shows when the warnings and errors came, from the logs' first time to their last. */
final class Strip implements AutoCloseable {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int FEWEST_BARS = 20;
    private static final Style ERRORS = Style.of(Color.RED, Color.DEFAULT, Attribute.BOLD);
    private static final Style WARNINGS = Style.PLAIN.withForeground(Color.YELLOW);

    private final Rect area;
    private final Window window;
    private int firstCol;
    private List<Timeline.Period> periods = List.of();

    Strip(Display display, Rect area) {
        this.area = area;
        this.window = display.newWindow(area);
        window.setLeaveCursor(true);
    }

    /** Where a click on a cell goes: to the first error there, or else the first warning, or else its start. */
    long timeAt(int row, int col) {
        boolean onBar = area.contains(row, col) && col >= firstCol && col - firstCol < periods.size();
        return onBar ? periods.get(col - firstCol).goal() : Time.NONE;
    }

    void stage(Pane pane, Theme theme) {
        Timeline timeline = pane.figures().timeline();
        window.erase();
        periods = List.of();
        if (timeline != null && timeline.first() != Time.NONE) {
            paint(timeline, pane, theme);
        } else if (timeline != null && !timeline.isBusy()) {
            window.printClipped(0, 0, area.cols(), " no times found", Theme.MARK);
        }
        window.touch();
        window.stage();
    }

    @Override
    public void close() {
        window.close();
    }

    private void paint(Timeline timeline, Pane pane, Theme theme) {
        boolean days = timeline.last() - timeline.first() >= TimeUnit.DAYS.toNanos(1);
        String from = " " + pane.reading().brief(timeline.first(), days) + " ";
        String to = " " + pane.reading().brief(timeline.last(), days) + " ";
        firstCol = area.cols() >= 2 * from.length() + FEWEST_BARS ? from.length() : 0;
        if (firstCol > 0) {
            window.print(0, 0, from, Theme.MARK);
            window.printClipped(0, area.cols() - firstCol, firstCol, to, Theme.MARK);
        }
        periods = timeline.split(area.cols() - 2 * firstCol);
        long most = 1;
        for (Timeline.Period period : periods) {
            most = Math.max(most, period.errors() + period.warnings());
        }
        long here = pane.view().isFollowing() ? timeline.last() : pane.figures().time();
        for (int i = 0; i < periods.size(); i++) {
            Timeline.Period period = periods.get(i);
            long count = period.errors() + period.warnings();
            // By its square root, a few errors still show beside a flood.
            int height = (int) Math.ceil(BARS.length() * Math.sqrt((double) count / most));
            String bar = count > 0 ? BARS.substring(height - 1, height) : period.isRead() ? " " : "·";
            Style style = period.errors() > 0 ? ERRORS : count > 0 ? WARNINGS : Theme.MARK;
            boolean isHere = here >= period.start()
                    && (i == periods.size() - 1 || here < periods.get(i + 1).start());
            window.print(0, firstCol + i, bar, isHere ? theme.here(style) : style);
        }
    }
}
