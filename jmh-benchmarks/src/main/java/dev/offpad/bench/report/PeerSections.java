package dev.offpad.bench.report;

import static dev.offpad.bench.contender.Contender.BULK;
import static dev.offpad.bench.contender.Contender.DROP_IN;
import static dev.offpad.bench.contender.Contender.DROP_IN_UNHINTED;
import static dev.offpad.bench.contender.Contender.FLAG_FREE;
import static dev.offpad.bench.contender.Contender.JLINE;
import static dev.offpad.bench.contender.Contender.LANTERNA;
import static dev.offpad.bench.contender.Contender.LANTERNA_UNHINTED;
import static dev.offpad.bench.contender.Contender.NCURSES;
import static dev.offpad.bench.contender.Contender.OFFPAD;
import static dev.offpad.bench.contender.Contender.OPENTUI;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.jmh.FrameProfiler;
import dev.offpad.bench.measure.FrameTimes;
import dev.offpad.bench.measure.Plan;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.measure.Trial;
import dev.offpad.bench.report.Comparison.RatioColumn;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Subject;
import dev.offpad.bench.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parts of the page that set offpad beside other libraries. */
final class PeerSections {
    private static final RatioColumn SPEED = new RatioColumn("speed against ncurses", Numbers::times);
    private static final RatioColumn SHARE = new RatioColumn("share of ncurses' bytes", ratio -> Numbers.of(1 / ratio));
    private static final List<Integer> PER_MILLE = List.of(500, 990, 999);
    private static final List<String> PERCENTILES = List.of("median", "99th percentile", "99.9th percentile");

    private final Markdown page;
    private final Map<String, DotChart> charts;
    private final Results results;
    private final Size size;
    private final Comparison time;
    private final Comparison bytes;
    private final Comparison allocated;

    PeerSections(Markdown page, Map<String, DotChart> charts, Results results, Size size) {
        this.page = page;
        this.charts = charts;
        this.results = results;
        this.size = size;
        time = new Comparison(results, size, FrameProfiler.TIME);
        bytes = new Comparison(results, size, FrameProfiler.BYTES);
        allocated = new Comparison(results, size, FrameProfiler.ALLOCATED);
    }

    void summary() {
        page.block("Geometric means over the " + Workload.COMPARED.size() + " workloads:");
        page.table(List.of("against", "offpad's speed", "offpad's share of the bytes"));
        for (Contender peer : Comparison.PEERS) {
            page.row(peer.label(), SPEED.print(time.meanRatio(peer)), SHARE.print(bytes.meanRatio(peer)));
        }
        page.row(
                "the best of them on each workload",
                SPEED.print(time.meanRatioToBest()),
                SHARE.print(bytes.meanRatioToBest()));
        List<String> notes = new ArrayList<>();
        for (Subject workload : Comparison.ALL_SUBJECTS) {
            String name = "`" + workload.id() + (workload instanceof ColorScene ? "`, drawn cell by cell," : "`");
            time.loss(workload).ifPresent(loss -> notes.add(name + " is **" + loss + "** in time."));
            bytes.loss(workload).ifPresent(loss -> notes.add(name + " is **" + loss + "** in bytes."));
            if (workload instanceof ColorScene scene
                    && speedAgainstOpenTui(BULK, scene).orElse(1.0) < 1) {
                notes.add("`" + scene.id() + "`, drawn by one `fill`, is **lost to OpenTUI** in time.");
            }
        }
        results.paced().forEach((trial, times) -> {
            if (pacedSpeed(trial, times).orElse(1.0) < 1) {
                notes.add("`" + trial.workload().id() + "` in a new process is **lost to ncurses** in time.");
            }
        });
        if (notes.isEmpty()) {
            notes.add("offpad lost no workload, in time or in bytes, to a peer that ran it.");
        }
        time.bestPeerOverall().ifPresent(peer -> notes.add(0, "The fastest peer is **" + peer.label() + "**."));
        time.meanRatioWhereItRan(FLAG_FREE)
                .ifPresent(ratio -> notes.add("Without JVM flags, a frame takes " + Numbers.times(ratio)
                        + " as long, over " + time.ran(FLAG_FREE).size() + " of the workloads."));
        if (results.offpadEndedWrong()) {
            notes.add("**offpad ended on a wrong screen**: see [Screens](#screens).");
        }
        notes.addAll(results.omissions());
        page.list(notes);
    }

    void time() {
        page.heading("Time");
        page.chart("Time per frame", "time.svg");
        charts.put(
                "time.svg",
                time.chart("Time per frame", subtitle("Microseconds to draw, diff and write"), SPEED, workload -> 1));
        page.block("Microseconds per frame, as the mean and its 95% confidence interval. † marks a wrong last screen.");
        time.table(page, List.of(OFFPAD, FLAG_FREE, NCURSES, LANTERNA, JLINE, OPENTUI), Numbers::withError, SPEED);
    }

    void bytes() {
        page.heading("Bytes");
        page.chart("Bytes per frame", "bytes.svg");
        Contender base = bytes.meanRatio(NCURSES).isPresent() ? NCURSES : OFFPAD;
        String subtitle = subtitle("Bytes sent, with " + base.label() + " as 1,");
        charts.put(
                "bytes.svg",
                bytes.chart(
                        "Bytes per frame",
                        subtitle,
                        SHARE,
                        workload -> bytes.of(base, workload).orElseThrow().mean()));
        page.block("Bytes sent per frame. They are the same in every run. No peer uses left and right margins.");
        bytes.table(page, List.of(OFFPAD, NCURSES, LANTERNA, JLINE, OPENTUI), Numbers::mean, SHARE);
    }

    private String subtitle(String what) {
        return what + " on a " + size + " screen. Logarithmic scale; further left is better.";
    }

    void allocation() {
        page.heading("Heap allocation");
        page.block("""
                Bytes allocated per frame, by the drawing thread's own counter. The last two columns are from JMH's GC
                profiler, less the untimed set-up. It watches every thread, so it also spreads over the frames the few
                kilobytes that JMH allocates in each iteration.
                """);
        List<Contender> columns = List.of(OFFPAD, FLAG_FREE, LANTERNA, JLINE);
        Comparison profiled = new Comparison(results, size, FrameProfiler.ALLOCATED_BY_GC_PROFILER);
        page.table(Comparison.headers(columns, "offpad, GC profiler", "no flags, GC profiler"));
        for (Workload workload : Comparison.ROWS) {
            List<String> cells = allocated.cells(workload, columns, Numbers::mean);
            cells.add(profiled.cell(OFFPAD, workload, Numbers::mean));
            cells.add(profiled.cell(FLAG_FREE, workload, Numbers::mean));
            page.row(cells);
        }
    }

    void colors() {
        page.heading("Colour in every cell");
        page.block("""
                "offpad" makes a `Style` for each cell, sets it and prints a half block. "One fill" hands the arrays of
                colours to `fill` instead. OpenTUI writes straight into its planes. The other peers do not run these.
                """);
        page.table(List.of(
                "scene", "contender", "µs per frame", "speed against OpenTUI", "bytes sent", "bytes allocated"));
        for (ColorScene scene : ColorScene.values()) {
            for (Contender contender : List.of(OFFPAD, BULK, OPENTUI)) {
                page.row(
                        scene.id(),
                        contender.label(),
                        time.cell(contender, scene, Numbers::withError),
                        speedOrLoss(speedAgainstOpenTui(contender, scene)),
                        bytes.cell(contender, scene, Numbers::mean),
                        allocated.cell(contender, scene, Numbers::mean));
            }
        }
    }

    private Optional<Double> speedAgainstOpenTui(Contender contender, ColorScene scene) {
        return time.of(OPENTUI, scene)
                .flatMap(theirs -> time.of(contender, scene).map(own -> theirs.mean() / own.mean()));
    }

    private static String speedOrLoss(Optional<Double> speed) {
        return SPEED.print(speed) + (speed.orElse(1.0) < 1 ? " **(lost)**" : "");
    }

    void paced() {
        page.heading("A new process at " + Plan.FRAME_RATE + " frames a second");
        page.block("""
                What a program sees in its first seconds, by `./offpad replay paced`: one pass with no warm-up, and a
                sleep after each frame. The JVM is still interpreting and compiling, and the processor's caches go cold
                between frames, for ncurses too. Microseconds per frame, after the first screen.
                """);
        page.table(List.of("workload", "contender", "frames", "mean", "median", "99th percentile", SPEED.header()));
        results.paced()
                .forEach((trial, times) -> page.row(
                        trial.workload().id(),
                        trial.contender().label(),
                        Numbers.whole(times.count()),
                        Numbers.of(times.meanMicros()),
                        Numbers.of(times.micros(500)),
                        Numbers.of(times.micros(990)),
                        speedOrLoss(pacedSpeed(trial, times))));
    }

    private Optional<Double> pacedSpeed(Trial trial, FrameTimes times) {
        return Optional.ofNullable(results.paced().get(Trial.compared(NCURSES, trial.workload(), size)))
                .map(theirs -> theirs.meanMicros() / times.meanMicros());
    }

    void dropIn() {
        page.heading("The drop-in Lanterna screen");
        page.block("The same Lanterna calls on `tail`, with only the `Screen` exchanged: from a program that just draws"
                + " its rows, and from one that announces each scroll with `scrollLines`.");
        page.table(List.of("screen", "`scrollLines`", "µs per frame", "bytes sent", "bytes allocated"));
        for (Contender screen : List.of(LANTERNA_UNHINTED, DROP_IN_UNHINTED, LANTERNA, DROP_IN)) {
            page.row(
                    screen.isOffpad() ? "`OffpadScreen`" : "`TerminalScreen`",
                    screen == LANTERNA || screen == DROP_IN ? "yes" : "no",
                    time.cell(screen, Workload.TAIL, Numbers::withError),
                    bytes.cell(screen, Workload.TAIL, Numbers::mean),
                    allocated.cell(screen, Workload.TAIL, Numbers::mean));
        }
        page.block("Bytes per frame for a `gui2` widget with a scroll bar that fills the screen, scrolled a line at a"
                + " time by the down arrow:");
        page.table(List.of("widget", "`TerminalScreen`", "`OffpadScreen`", "share"));
        results.widgets()
                .forEach((widget, sent) -> page.row(
                        "`" + widget.label() + "`",
                        Numbers.of(sent.lanterna()),
                        Numbers.of(sent.offpad()),
                        Numbers.of(sent.offpad() / sent.lanterna())));
    }

    void pseudoTerminal() {
        if (results.pseudoTerminal().isEmpty()) {
            return;
        }
        page.heading("Into a pseudo-terminal");
        page.chart("Frame time into a pseudo-terminal", "pty.svg");
        page.block("""
                `tail`, as fast as it will go, into a pseudo-terminal in raw mode that another process reads and
                discards. Each frame is timed from its first drawing call until its write returns, in microseconds. No
                emulator parses or paints the bytes.
                """);
        List<String> headers = new ArrayList<>(List.of("contender", "frames a second"));
        headers.addAll(PERCENTILES);
        headers.add("frames timed");
        page.table(headers);
        DotChart chart = new DotChart(
                "Frame time into a pseudo-terminal",
                subtitle("Microseconds for a tail"),
                "frames a second",
                PERCENTILES);
        results.pseudoTerminal().forEach((contender, times) -> pseudoTerminalRow(contender, times, chart));
        charts.put("pty.svg", chart);
    }

    private void pseudoTerminalRow(Contender contender, FrameTimes times, DotChart chart) {
        boolean lost = contender.isOffpad()
                && results.pseudoTerminal().entrySet().stream()
                        .anyMatch(peer -> !peer.getKey().isOffpad()
                                && peer.getValue().framesPerSecond() > times.framesPerSecond());
        String rate = Numbers.whole(times.framesPerSecond()) + (lost ? " (lost)" : "");
        List<String> cells = new ArrayList<>(List.of(contender.label(), rate));
        List<DotChart.Dot> dots = new ArrayList<>();
        for (int perMille : PER_MILLE) {
            cells.add(Numbers.of(times.micros(perMille)));
            dots.add(new DotChart.Dot(dots.size(), times.micros(perMille), Double.NaN));
        }
        cells.add(Numbers.whole(times.count()));
        page.row(cells);
        chart.add(new DotChart.Row(contender.label(), dots, rate, lost));
    }

    void screens() {
        if (results.screens().isEmpty()) {
            return;
        }
        List<String> wrong = new ArrayList<>();
        results.screens()
                .forEach((trial, difference) -> difference.ifPresent(how -> wrong.add(
                        trial.contender().label() + " on `" + trial.workload().id() + "`: " + how + ".")));
        int checked = results.screens().size();
        page.heading("Screens");
        page.block("""
                Each contender's bytes were played on tmux, and the last screen's text, colours and attributes were
                compared with the workload's: %d of %d are right. tmux has no left and right margins, so the workloads
                with margins are checked by the tests instead, on a model terminal.
                """.formatted(checked - wrong.size(), checked));
        page.list(wrong);
    }
}
