package dev.offpad.bench.tail;

import static dev.offpad.bench.tail.IncidentBenchmark.JQ;
import static dev.offpad.bench.tail.IncidentBenchmark.LNAV;
import static dev.offpad.bench.tail.IncidentBenchmark.OFFPAD;
import static dev.offpad.bench.tail.Report.row;
import static dev.offpad.bench.tail.Report.target;

import dev.offpad.bench.tail.Results.Samples;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The results of the {@link IncidentBenchmark} as a section of the report page.
 *
 * @param peers the version of each that was found
 */
record IncidentReport(Plan plan, Results results, Map<String, String> peers) {
    String markdown() {
        Report cells = new Report(plan, results, "");
        StringJoiner page = new StringJoiner("\n", "", "\n");
        page.add("## `offpad tail` beside lnav and jq\n");
        page.add("Medians, with the range and the number of samples. Every sample is in"
                + " [incident.csv](raw/incident.csv).\n");
        page.add(row("", "unit", OFFPAD, peers.getOrDefault(LNAV, LNAV), peers.getOrDefault(JQ, JQ)));
        page.add("| --- | --- | ---: | ---: | ---: |");
        for (Measure measure : Measure.values()) {
            if (!offpad(measure).values().isEmpty()) {
                page.add(row(
                        cells.label(measure),
                        measure.unit,
                        cells.cell(measure, OFFPAD),
                        cells.cell(measure, LNAV),
                        cells.cell(measure, JQ)));
            }
        }
        page.add("\n| target | result |\n| --- | --- |");
        page.add(againstASmallFile("First merged screen", Measure.MERGED_SCREEN));
        page.add(againstASmallFile("A jump to a time", Measure.JUMP));
        page.add(target("Under 150 MB resident", offpad(Measure.MERGED_MEMORY).max() < 150));
        page.add(target(
                "Every key answered within 50 ms",
                offpad(Measure.MERGED_KEY_DELAY).max() <= 50));
        page.add(against("Two seconds' entries", Measure.RANGE, LNAV, 20));
        page.add(against("A level in JSON", Measure.JSON_LEVEL, JQ, 3));
        return page.add("\n" + method()).toString();
    }

    private String againstASmallFile(String what, Measure measure) {
        double ratio =
                offpad(measure).median() / offpad(Measure.FIRST_SCREEN_SMALL).median();
        return target(
                String.format(Locale.ROOT, "%s: %.1f× a small file's first screen, and at most 1.5×", what, ratio),
                ratio <= 1.5);
    }

    private String against(String what, Measure measure, String peer, int least) {
        if (!peers.containsKey(peer)) {
            return row(what + " against " + peer, "not run: " + peer + " is not installed");
        }
        double ratio = results.of(measure, peer).median() / offpad(measure).median();
        return target(
                String.format(Locale.ROOT, "%s: %.1f× as fast as %s, and at least %d×", what, ratio, peer, least),
                ratio >= least);
    }

    private Samples offpad(Measure measure) {
        return results.of(measure, OFFPAD);
    }

    private String method() {
        return String.format(
                Locale.ROOT, """
                Each of ten generated logs has %d entries a second, of about 100 bytes, and one in fifty is an error.
                The programs run in turn, on files that have just been written. Printing is timed from start to exit,
                and each program must print the number of lines that is due. lnav runs as `lnav -n`, with
                `:hide-lines-before` and `:hide-lines-after`, and jq as `jq -c 'select(.level == "ERROR")'`.

                On the screen, a time ends when a marked line reaches the pseudo-terminal. The jump is typed as soon as
                the first screen shows. Keys are then typed for %d s, and memory is the peak resident
                set after them.\
                """, ServiceLogs.ENTRIES_PER_SECOND, plan.window().toSeconds());
    }
}
