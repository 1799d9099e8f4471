package dev.offpad.bench.report;

import static dev.offpad.bench.jmh.FrameProfiler.BYTES;
import static dev.offpad.bench.jmh.FrameProfiler.DRAW;
import static dev.offpad.bench.jmh.FrameProfiler.STAGE;
import static dev.offpad.bench.jmh.FrameProfiler.TIME;
import static dev.offpad.bench.jmh.FrameProfiler.UPDATE;
import static dev.offpad.bench.jmh.FrameProfiler.WRITE;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.measure.Samples;
import dev.offpad.bench.measure.Trial;
import dev.offpad.bench.measure.Trial.Suite;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Subject;
import dev.offpad.bench.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The parts of the page that set offpad beside itself. */
record EngineSections(Markdown page, Map<String, DotChart> charts, Results results, Size size) {
    private static final List<Workload> CONTENTS =
            List.of(Workload.TAIL, Workload.TAIL_REPEATED, Workload.TAIL_BLANK, Workload.AGES);
    private static final List<String> CONTENT_NAMES = List.of("log", "repeated lines", "blank lines", "ages");

    void stages() {
        page.heading("Stages");
        page.block("""
                Microseconds per frame. The clock is read between the drawing calls, the staging calls, `update()` and
                the write inside it, and the clock's own cost is taken off. Matching and encoding share `update()`, so
                encoding alone is measured with line matching off, by `Capabilities.without(Feature.SCROLLING)`. Where
                that sends the same bytes, the difference is the cost of matching. Elsewhere it is what matching saves,
                or costs, in all.
                """);
        page.table(List.of(
                "workload",
                "draw",
                "stage",
                "match and encode",
                "write",
                "encode, matching off",
                "difference",
                "bytes",
                "bytes, matching off"));
        for (Trial on : results.trials(Suite.STAGES)) {
            Trial off = trial(Suite.STAGES_UNMATCHED, on.workload());
            List<String> cells = new ArrayList<>(List.of(on.workload().id()));
            List.of(DRAW, STAGE, UPDATE, WRITE).forEach(stage -> cells.add(Numbers.withError(figure(on, stage))));
            cells.add(Numbers.withError(figure(off, UPDATE)));
            cells.add(Numbers.of(figure(on, UPDATE).mean() - figure(off, UPDATE).mean()));
            cells.add(Numbers.of(figure(on, BYTES).mean()));
            cells.add(Numbers.of(figure(off, BYTES).mean()));
            page.row(cells);
        }
    }

    void refreshes() {
        page.heading("Ways to refresh");
        page.table(List.of("calls", "µs per frame", "bytes per frame"));
        refreshRow("a character by `echo`", trial(Suite.WORKLOADS, Workload.ECHO));
        refreshRow("a character by `print` and `refresh`", trial(Suite.REFRESH, Workload.ECHO_REFRESH));
        refreshRow("seven windows by `stage` and one `update`", trial(Suite.WORKLOADS, Workload.DASHBOARD));
        refreshRow("seven windows by a `refresh` each", trial(Suite.REFRESH, Workload.DASHBOARD_SEPARATE));
    }

    private void refreshRow(String calls, Trial trial) {
        page.row(
                calls,
                Numbers.withError(figure(trial, TIME)),
                Numbers.of(figure(trial, BYTES).mean()));
    }

    void padSize() {
        page.heading("Pad size");
        page.block("Microseconds per frame. In both sizes, the text is in the last 1,000 rows and the rest is blank.");
        page.table(List.of("workload", "1,000 rows", "10,000,000 rows", "ratio"));
        padRow(Workload.TAIL, Workload.TAIL_1K, Workload.TAIL_10M);
        padRow(Workload.RING, Workload.RING_1K, Workload.RING_10M);
    }

    private void padRow(Workload kind, Workload onSmallPad, Workload onHugePad) {
        results.figure(trial(Suite.PAD_SIZE, onSmallPad), TIME).ifPresent(small -> {
            Samples huge = figure(trial(Suite.PAD_SIZE, onHugePad), TIME);
            page.row(
                    kind.id(),
                    Numbers.withError(small),
                    Numbers.withError(huge),
                    Numbers.times(huge.mean() / small.mean()));
        });
    }

    void screenSize() {
        page.heading("Screen size");
        page.chart("Time per frame by screen size", "screen-size.svg");
        page.block("""
                Microseconds per frame of `tail`, and the multiple of the smallest screen's. In the next two columns
                nine lines in ten are the same, or blank. `ages` erases the screen and draws every cell again in each
                frame. Those three run on the smallest and the largest screen.
                """);
        List<String> headers = new ArrayList<>(List.of("screen", "cells"));
        headers.addAll(CONTENT_NAMES);
        page.table(headers);
        DotChart chart = new DotChart(
                "Time per frame by screen size",
                "Microseconds for offpad to follow a log. Logarithmic scale; further left is better.",
                "cells",
                CONTENT_NAMES);
        List<Size> screens = results.trials(Suite.SCREEN_SIZE).stream()
                .map(Trial::size)
                .distinct()
                .toList();
        screens.forEach(screen -> screenRow(screen, screens.get(0), chart));
        charts.put("screen-size.svg", chart);
    }

    private void screenRow(Size screen, Size smallest, DotChart chart) {
        double cells = screen.rows() * screen.cols();
        String growth = Numbers.times(cells / (smallest.rows() * smallest.cols()));
        List<String> row = new ArrayList<>(List.of(screen.toString(), Numbers.whole(cells) + " (" + growth + ")"));
        List<DotChart.Dot> dots = new ArrayList<>();
        for (Workload content : CONTENTS) {
            Trial trial = new Trial(Suite.SCREEN_SIZE, Contender.OFFPAD, content, screen);
            if (results.figure(trial, TIME).isEmpty()) {
                row.add(Numbers.NOT_MEASURED);
                continue;
            }
            Samples time = figure(trial, TIME);
            Samples base = figure(new Trial(Suite.SCREEN_SIZE, Contender.OFFPAD, content, smallest), TIME);
            row.add(Numbers.withError(time) + " (" + Numbers.times(time.mean() / base.mean()) + ")");
            dots.add(new DotChart.Dot(CONTENTS.indexOf(content), time.mean(), time.error()));
        }
        page.row(row);
        chart.add(new DotChart.Row(screen.toString(), dots, Numbers.whole(cells), false));
    }

    private Trial trial(Suite suite, Subject workload) {
        return new Trial(suite, Contender.OFFPAD, workload, size);
    }

    private Samples figure(Trial trial, String label) {
        return results.figure(trial, label).orElseThrow(() -> new IllegalStateException(trial + " gave no " + label));
    }
}
