package dev.offpad.agent.dashboard;

import dev.offpad.Attribute;
import dev.offpad.Rect;
import dev.offpad.Surface;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.Sample;
import java.util.List;

/**
 * One figure of the host with its history.
 *
 * @param least the chart's top, unless a value in view is higher
 * @param inBytes whether its values are sizes rather than shares
 */
record Gauge(
        String title,
        String value,
        List<String> details,
        History history,
        double least,
        boolean inBytes,
        Gradient colors) {
    static final int COUNT = 3;

    private static final int LINE_TEXT_WIDTH = 26;
    private static final int LINE_SCALE_WIDTH = 14;
    private static final double CPU_SCALE = 0.05;
    private static final double GC_SCALE = 0.01;

    static List<Gauge> of(Sample sample) {
        Sample.Cpu cpu = sample.cpu();
        Sample.Memory memory = sample.memory();
        Sample.Gc gc = sample.gc();
        return List.of(
                new Gauge(
                        "CPU",
                        latestShare(cpu.load()),
                        List.of(
                                Units.count(cpu.cores(), "core"),
                                Units.count(sample.threads().size(), "thread")),
                        cpu.load(),
                        CPU_SCALE,
                        false,
                        Theme.CPU),
                new Gauge(
                        "Heap",
                        Units.bytes(memory.heapUsed().latest()) + "/" + Units.bytes((double) memory.heapCommitted()),
                        List.of(
                                "max " + Units.bytes((double) memory.heapMax()),
                                "direct " + Units.bytes((double) memory.direct())),
                        memory.heapUsed(),
                        (double) memory.heapCommitted(),
                        true,
                        Theme.HEAP),
                new Gauge(
                        "GC",
                        latestShare(gc.paused()),
                        List.of(Units.count(gc.pauses(), "pause"), Units.duration(gc.pauseMillis())),
                        gc.paused(),
                        GC_SCALE,
                        false,
                        Theme.GC));
    }

    private static String latestShare(History history) {
        return history.size() == 0 ? "-" : Units.percent(history.latest());
    }

    static void drawBox(Surface surface, Rect area) {
        for (int row = area.top(); row < area.bottom(); row++) {
            int part = row == area.top() ? 0 : row < area.bottom() - 1 ? 1 : 2;
            surface.print(row, area.left(), "╭│╰".substring(part, part + 1), Theme.BORDER);
            surface.print(row, area.right() - 1, "╮│╯".substring(part, part + 1), Theme.BORDER);
        }
    }

    /** The value in the box's top edge, a chart, the details under it, and the chart's scale in the bottom edge. */
    void drawInBox(Surface surface, Rect area, History periods) {
        Rect plot = new Rect(area.top() + 1, area.left() + 1, area.rows() - 3, area.cols() - 2);
        new Line(surface, area.top(), plot.left(), plot.cols())
                .add(" " + title + " ", Theme.STRONG)
                .addRight(" " + value + " ", colors.brightest().with(Attribute.BOLD))
                .fill("─", Theme.BORDER);
        drawChart(surface, plot);
        new Line(surface, area.bottom() - 2, area.left() + 2, area.cols() - 4)
                .addWhole(details.get(0), Theme.PLAIN)
                .addRight(" " + details.get(1), Theme.PLAIN)
                .fill(" ", Theme.PLAIN);
        new Line(surface, area.bottom() - 1, plot.left(), plot.cols())
                .addWhole(" " + scale(plot.cols()) + " ", Theme.FAINT)
                .addRight(" " + Units.span(periods.sum(plot.cols())) + " ", Theme.FAINT)
                .fill("─", Theme.BORDER);
    }

    /** The same in one row, for a small screen. */
    void drawLine(Surface surface, int row) {
        Line line = Line.cleared(surface, row)
                .add(" " + title + " ".repeat(5 - title.length()), colors.brightest())
                .addWhole(value, Theme.STRONG);
        int width = surface.cols() - LINE_TEXT_WIDTH - 1;
        if (width >= 2 * LINE_SCALE_WIDTH) {
            width -= LINE_SCALE_WIDTH;
            line.addRight(scale(width) + " ", Theme.FAINT);
        }
        if (width > 0) {
            drawChart(surface, new Rect(row, LINE_TEXT_WIDTH, 1, width));
        }
    }

    private String scale(int cols) {
        return "0 to " + (inBytes ? Units.bytes(top(cols)) : Units.wholePercent(top(cols)));
    }

    private double top(int cols) {
        double top = Math.max(least, history.peak(cols));
        return inBytes ? top : Sparkline.roundUp(top);
    }

    private void drawChart(Surface surface, Rect area) {
        new Sparkline(history, Math.min(history.size(), area.cols()), 0, top(area.cols())).draw(surface, area, colors);
    }
}
