package dev.offpad.bench.report;

import dev.offpad.bench.measure.FrameTimes;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.workload.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes a run's page, charts and raw figures into a folder. */
public final class Report {
    /** Sections that other benchmarks leave in the folder. */
    private static final List<String> INCLUDED = List.of(
            "raw/screen.md",
            "raw/scrollback.md",
            "raw/viewers.md",
            "raw/tail.md",
            "raw/incident.md",
            "raw/flags.md",
            "raw/agent.md");

    private static final List<Integer> RAW_PER_MILLE = List.of(0, 100, 250, 500, 750, 900, 950, 990, 995, 999, 1000);

    private static final String TITLE = "# Performance";

    private Report() {}

    /** Refuses a folder whose README.md is something other than an earlier report. */
    public static void requireReplaceable(Path folder) throws IOException {
        Path page = folder.resolve("README.md");
        if (Files.exists(page)
                && !Files.readString(page, StandardCharsets.ISO_8859_1).startsWith(TITLE + "\n")) {
            throw new IllegalArgumentException(page + " is not a report, and would be overwritten");
        }
    }

    public static void write(Results results, Conditions conditions, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("raw"));
        Files.writeString(folder.resolve("raw/samples.csv"), samples(results));
        Files.writeString(folder.resolve("raw/pty.csv"), percentiles(results));
        Files.writeString(folder.resolve("raw/paced.csv"), pacedPercentiles(results));
        Files.writeString(folder.resolve("raw/layouts.csv"), new LayoutsSection(results.layouts()).csv());
        Map<String, DotChart> charts = new HashMap<>();
        Files.writeString(folder.resolve("README.md"), page(results, conditions, folder, charts));
        for (Map.Entry<String, DotChart> chart : charts.entrySet()) {
            Files.writeString(folder.resolve(chart.getKey()), chart.getValue().svg());
        }
    }

    private static String page(Results results, Conditions conditions, Path folder, Map<String, DotChart> charts)
            throws IOException {
        Markdown page = new Markdown();
        Size size = conditions.plan().inputs().size();
        PeerSections peers = new PeerSections(page, charts, results, size);
        EngineSections engine = new EngineSections(page, charts, results, size);
        page.block(TITLE);
        page.block("Every figure on this page comes from one run, which also wrote the page.");
        if (conditions.plan().quick()) {
            page.block("**This is a quick run.** It leaves cases out (–), and its times are rough.");
        }
        conditions.describe(page);
        peers.summary();
        peers.time();
        peers.bytes();
        new LayoutsSection(results.layouts()).addTo(page);
        peers.allocation();
        peers.colors();
        peers.paced();
        peers.pseudoTerminal();
        peers.dropIn();
        engine.stages();
        engine.refreshes();
        engine.padSize();
        engine.screenSize();
        for (String section : INCLUDED) {
            if (Files.exists(folder.resolve(section))) {
                page.block(Files.readString(folder.resolve(section)));
            }
        }
        peers.screens();
        method(page);
        return page.toString();
    }

    private static void method(Markdown page) {
        page.heading("What each timing includes");
        page.textTable("contender", "timed", "not timed");
        page.row(
                "offpad",
                "the workload's drawing calls, staging, diffing, encoding, a write to `/dev/null`",
                "building texts and styles; the first screen, drawn on new surfaces before each pass");
        page.row(
                "ncurses",
                "the same calls from C, with `idlok` on, and its writes to `/dev/null`",
                "building texts and colour pairs; the first screen, drawn on a new `SCREEN` before each pass");
        page.row(
                "Lanterna",
                "`scrollLines` when the whole view moves, `putString` of the changed part of each row,"
                        + " `refresh()`, a write to `/dev/null`",
                "composing pads and windows, finding what changed, building texts and colours; the first screen");
        page.row(
                "JLine",
                "building an `AttributedString` for each new row, `Display.update`, a write to `/dev/null`",
                "composing pads and windows, finding which rows are new, building texts and styles; the first screen");
        page.row(
                "OpenTUI",
                "from C: a call for each run of text on the screen, as its frames start empty; its diff, and a write to"
                        + " `/dev/null`",
                "composing pads and windows, building texts and styles, the cursor; the first screen");
        page.block("""
                Lanterna, JLine and OpenTUI have no pads or windows, so they get finished rows for free, and a buffer
                that holds a whole frame. Each case runs in a process of its own. In a full run, offpad, ncurses and
                OpenTUI have two, minutes apart, for `tail`, `top`, `noise`, `redraw`, `ages`, `sidebar` and the pad
                sizes, and an interval is over the iterations of both. The other cases have one, so theirs leave out how
                processes differ. The raw figures are in [raw/](raw/).
                """);
        page.heading("Workloads");
        page.textTable("workload", "frames");
        Comparison.ALL_SUBJECTS.forEach(workload -> page.row(workload.id(), workload.description()));
    }

    private static String samples(Results results) {
        StringBuilder csv = new StringBuilder("suite,contender,workload,size,figure,value\n");
        results.figures().forEach((trial, figures) -> {
            String key = String.join(
                    ",",
                    trial.suite().id(),
                    trial.contender().id(),
                    trial.workload().id(),
                    trial.size().toString());
            new TreeMap<>(figures).forEach((label, samples) -> {
                for (double value : samples.values()) {
                    csv.append(String.format(Locale.ROOT, "%s,%s,%.4f\n", key, label, value));
                }
            });
        });
        return csv.toString();
    }

    private static String percentiles(Results results) {
        StringBuilder csv = new StringBuilder("contender,percentile,microseconds\n");
        results.pseudoTerminal().forEach((contender, times) -> addPercentiles(csv, contender.id(), times));
        return csv.toString();
    }

    private static String pacedPercentiles(Results results) {
        StringBuilder csv = new StringBuilder("contender,workload,percentile,microseconds\n");
        results.paced()
                .forEach((trial, times) -> addPercentiles(
                        csv, trial.contender().id() + "," + trial.workload().id(), times));
        return csv.toString();
    }

    private static void addPercentiles(StringBuilder csv, String key, FrameTimes times) {
        for (int perMille : RAW_PER_MILLE) {
            csv.append(String.format(Locale.ROOT, "%s,%.1f,%.3f\n", key, perMille / 10.0, times.micros(perMille)));
        }
    }
}
