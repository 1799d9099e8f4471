package dev.offpad.agent.dashboard;

import dev.offpad.Attribute;
import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure of the host with its history.
 *
 * @param floor a part of each value that is drawn in a colour of its own
 * @param least the chart's top, unless a value in view is higher
 * @param inBytes whether its values are sizes rather than shares
 */
record Gauge(
        String title,
        String value,
        List<String> details,
        History history,
        @Nullable History floor,
        double least,
        boolean inBytes,
        Gradient colors) {
    static final int COUNT = 3;

    private static final int LINE_TEXT_WIDTH = 40;
    private static final int LINE_SCALE_WIDTH = 14;
    private static final double CPU_SCALE = 0.05;
    private static final double LEAST_SHARE = 0.01;
    private static final double GC_SCALE = 0.01;

    static List<Gauge> of(Sample sample) {
        Sample.Cpu cpu = sample.cpu();
        Sample.Memory memory = sample.memory();
        Sample.Gc gc = sample.gc();
        double afterGc = memory.heapAfterGc().latest();
        return List.of(
                new Gauge(
                        "CPU",
                        latestShare(cpu.load()),
                        cpuDetails(sample),
                        cpu.load(),
                        null,
                        CPU_SCALE,
                        false,
                        Theme.CPU),
                new Gauge(
                        "Heap",
                        Units.bytes(memory.heapUsed().latest()) + "/" + Units.bytes((double) memory.heapCommitted()),
                        List.of(
                                "after GC " + (afterGc > 0 ? Units.bytes(afterGc) : "-"),
                                "max " + Units.bytes((double) memory.heapMax())),
                        memory.heapUsed(),
                        memory.heapAfterGc(),
                        (double) memory.heapCommitted(),
                        true,
                        Theme.HEAP),
                new Gauge(
                        "GC",
                        latestShare(gc.paused()),
                        List.of(Units.count(gc.pauses(), "pause"), Units.duration(gc.pauseMillis())),
                        gc.paused(),
                        null,
                        GC_SCALE,
                        false,
                        Theme.GC));
    }

    /** What the table cannot explain takes the first places. */
    private static List<String> cpuDetails(Sample sample) {
        List<String> details = new ArrayList<>();
        for (Sample.Share share : sample.cpu().unlisted()) {
            if (share.load() >= LEAST_SHARE) {
                details.add(share.name() + " " + Units.wholePercent(share.load()));
            }
        }
        details.add(Units.count(sample.cpu().cores(), "core"));
        details.add(Units.count(sample.threads().platform().size(), "thread"));
        return details;
    }

    private Style firstDetailStyle() {
        return floor == null ? Theme.PLAIN : Theme.RETAINED;
    }

    private static String latestShare(History history) {
        return history.size() == 0 ? "-" : Units.percent(history.latest());
    }

    /** The value in the box's top edge, a chart, the details under it, and the chart's scale in the bottom edge. */
    void drawInBox(Spans spans, Rect area, History periods) {
        Rect plot = new Rect(area.top() + 1, area.left() + 1, area.rows() - 3, area.cols() - 2);
        new Line(spans, area.top(), plot.left(), plot.cols())
                .add(" " + title + " ", Theme.STRONG)
                .addRight(" " + value + " ", colors.brightest().with(Attribute.BOLD))
                .fill("─", Theme.BORDER);
        drawChart(spans, plot);
        new Line(spans, area.bottom() - 2, area.left() + 2, area.cols() - 4)
                .addWhole(details.get(0), firstDetailStyle())
                .addRight(" " + details.get(1), Theme.PLAIN);
        new Line(spans, area.bottom() - 1, plot.left(), plot.cols())
                .addWhole(" " + scale(plot.cols()) + " ", Theme.FAINT)
                .addRight(" " + Units.span(periods.sum(plot.cols())) + " ", Theme.FAINT)
                .fill("─", Theme.BORDER);
    }

    /** The same in one row, for a small screen. */
    void drawLine(Spans spans, int row) {
        Line line = Line.whole(spans, row)
                .add(" " + title + " ".repeat(5 - title.length()), colors.brightest())
                .addWhole(value, Theme.STRONG)
                .addWhole("  " + details.get(0), firstDetailStyle());
        int width = spans.cols() - LINE_TEXT_WIDTH - 1;
        if (width >= 2 * LINE_SCALE_WIDTH) {
            width -= LINE_SCALE_WIDTH;
            line.addRight(scale(width) + " ", Theme.FAINT);
        }
        if (width > 0) {
            drawChart(spans, new Rect(row, LINE_TEXT_WIDTH, 1, width));
        }
    }

    private String scale(int cols) {
        return "0 to " + (inBytes ? Units.bytes(top(cols)) : Units.wholePercent(top(cols)));
    }

    private double top(int cols) {
        double top = Math.max(least, history.peak(cols));
        return inBytes ? top : Sparkline.roundUp(top);
    }

    private void drawChart(Spans spans, Rect area) {
        new Sparkline(history, Math.min(history.size(), area.cols()), 0, top(area.cols()))
                .draw(spans, area, colors, floor);
    }
}
