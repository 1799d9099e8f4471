package dev.offpad.agent.dashboard;

import dev.offpad.Rect;
import dev.offpad.Style;
import dev.offpad.Surface;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.Sample;
import java.util.List;

/**
 * One figure of the host with its history.
 *
 * @param scale the chart's top, unless a value in view is higher
 */
record Gauge(String title, String value, List<String> details, History history, double scale, Style style) {
    static final int COUNT = 3;

    private static final int LINE_TEXT_WIDTH = 26;
    private static final double GC_SCALE = 0.05;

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
                        1,
                        Theme.CPU),
                new Gauge(
                        "Heap",
                        Units.bytes(memory.heapUsed().latest()) + "/" + Units.bytes((double) memory.heapCommitted()),
                        List.of(
                                "max " + Units.bytes((double) memory.heapMax()),
                                "direct " + Units.bytes((double) memory.direct())),
                        memory.heapUsed(),
                        (double) memory.heapCommitted(),
                        Theme.HEAP),
                new Gauge(
                        "GC",
                        latestShare(gc.paused()),
                        List.of(Units.count(gc.pauses(), "pause"), Units.duration(gc.pauseMillis())),
                        gc.paused(),
                        GC_SCALE,
                        Theme.GC));
    }

    private static String latestShare(History history) {
        return history.size() == 0 ? "-" : Units.percent(history.latest());
    }

    static void drawBox(Surface surface, Rect area) {
        String edge = "─".repeat(area.cols() - 2);
        surface.print(area.top(), area.left(), "╭" + edge + "╮", Theme.FAINT);
        for (int row = area.top() + 1; row < area.bottom() - 1; row++) {
            surface.print(row, area.left(), "│", Theme.FAINT);
            surface.print(row, area.right() - 1, "│", Theme.FAINT);
        }
        surface.print(area.bottom() - 1, area.left(), "╰" + edge + "╯", Theme.FAINT);
    }

    /** The value in the box's top edge, a chart, and the details under it. */
    void drawInBox(Surface surface, Rect area) {
        new Line(surface, area.top(), area.left() + 1, area.cols() - 2)
                .add(" " + title + " ", style)
                .addRight(" " + value + " ", Theme.STRONG)
                .fill("─", Theme.FAINT);
        drawChart(surface, new Rect(area.top() + 1, area.left() + 1, area.rows() - 3, area.cols() - 2));
        new Line(surface, area.bottom() - 2, area.left() + 2, area.cols() - 4)
                .addWhole(details.get(0), Theme.PLAIN)
                .addRight(" " + details.get(1), Theme.PLAIN)
                .fill(" ", Theme.PLAIN);
    }

    /** The same in one row, for a small screen. */
    void drawLine(Surface surface, int row) {
        Line.cleared(surface, row)
                .add(" " + title + " ".repeat(5 - title.length()), style)
                .addWhole(value, Theme.STRONG);
        if (surface.cols() > LINE_TEXT_WIDTH + 1) {
            drawChart(surface, new Rect(row, LINE_TEXT_WIDTH, 1, surface.cols() - LINE_TEXT_WIDTH - 1));
        }
    }

    private void drawChart(Surface surface, Rect area) {
        Sparkline.draw(surface, area, history, 0, Math.max(scale, history.peak(area.cols())), style);
    }
}
