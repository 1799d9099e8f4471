package dev.offpad.bench.tail;

import dev.offpad.bench.tail.Results.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The results as a section of the report page. */
record Report(Plan plan, Results results, String lessVersion) {
    private static final String OFFPAD = "offpad";
    private static final String LESS = Program.LESS.name();

    String markdown() {
        StringJoiner page = new StringJoiner("\n", "", "\n");
        page.add("## `offpad tail` beside less\n");
        page.add("Medians, with the range and the number of samples. Every sample is in [tail.csv](raw/tail.csv).\n");
        page.add("| | unit | offpad | " + lessVersion + " |");
        page.add("| --- | --- | ---: | ---: |");
        for (Measure measure : Measure.values()) {
            if (!offpad(measure).values().isEmpty()) {
                page.add(row(label(measure), measure.unit, cell(measure, OFFPAD), cell(measure, LESS)));
            }
        }
        page.add("\nA JVM that only prints a line shows it after " + cell(Measure.FIRST_SCREEN_SMALL, BareJvm.NAME)
                + " ms.");
        page.add("\n| target | result |");
        page.add("| --- | --- |");
        targets().forEach(page::add);
        return page.add("\n" + method()).toString();
    }

    private List<String> targets() {
        Samples small = offpad(Measure.FIRST_SCREEN_SMALL);
        Samples large = offpad(Measure.FIRST_SCREEN_LARGE);
        Samples frames = offpad(Measure.FRAME_RATE);
        String size = Plan.size(plan.largeBytes());
        double memory = Math.max(
                offpad(Measure.MEMORY_LARGE).max(), offpad(Measure.MEMORY_PIPE).max());
        String huge = "Under 150 MB resident on a " + Plan.size(Plan.FULL.hugeBytes()) + " file";
        List<String> rows = new ArrayList<>();
        rows.add(target("First screen within 0.5 s (medians)", Math.max(small.median(), large.median()) <= 500));
        rows.add(ratio("First screen, against that JVM", Measure.FIRST_SCREEN_SMALL, BareJvm.NAME, 3.2));
        // A quick run's windows are all compiling, and the targets are not for those.
        if (plan.early().equals(Plan.FULL.early())) {
            rows.add(ratio(label(Measure.EARLY_CPU) + ", against less", Measure.EARLY_CPU, LESS, 7));
            rows.add(ratio(label(Measure.LATE_CPU) + ", against less", Measure.LATE_CPU, LESS, 2));
        }
        rows.add(target(
                "At least 50 frames a second in both",
                offpad(Measure.STEADY_FRAME_RATE).min() >= 50));
        rows.add(target(
                "No later for " + size + " (median within the small file's range)", large.median() <= small.max()));
        rows.add(target("Under 150 MB resident on " + size + " and on a pipe", memory < 150));
        rows.add(
                plan.hugeBytes() == 0
                        ? row(huge, "not run")
                        : target(huge, offpad(Measure.MEMORY_HUGE).max() < 150));
        rows.add(
                target("Under 1% of a core while idle", offpad(Measure.IDLE_CPU).median() < 1));
        rows.add(target("No output while idle", offpad(Measure.IDLE_OUTPUT).max() == 0));
        rows.add(target(
                "A million lines a second from a pipe",
                offpad(Measure.PIPE_SPEED).min() >= 1));
        rows.add(target("No line lost", offpad(Measure.LINES_LOST).max() == 0));
        rows.add(target(
                "Every key answered within 50 ms at that rate",
                offpad(Measure.KEY_DELAY).max() <= 50));
        rows.add(target("At most 60 frames a second", frames.min() > 0 && frames.max() <= 60));
        rows.add(target(
                "No backlog on a slow terminal (under 1 s behind)",
                offpad(Measure.SLOW_TERMINAL_LAG).max() < 1));
        rows.add(target(
                "A literal search through " + size + " at least as fast as less (medians)",
                offpad(Measure.SEARCH).median()
                        <= results.of(Measure.SEARCH, LESS).median()));
        return rows;
    }

    private String ratio(String what, Measure measure, String peer, double most) {
        double ratio = offpad(measure).median() / results.of(measure, peer).median();
        return target(
                String.format(Locale.ROOT, "%s: %.1f×, and at most %.1f× (medians)", what, ratio, most), ratio <= most);
    }

    private String method() {
        return String.format(
                Locale.ROOT,
                """
                Both programs run in turn in a pseudo-terminal of %d by %d, in a UTF-8 locale, on generated lines of
                about 100 bytes that the page cache holds. A time ends when a marked line reaches the terminal.
                offpad starts through its launcher, already built. less runs as `less -nS +F`, counting no lines, and
                searches after Ctrl-R, without regular expressions. offpad counts lines throughout.

                For the CPU of following, offpad and plain `less +F` start together on one file, to which %d lines a
                second are added. Every thread counts, the JVM's compilers included. There the terminal answers the
                queries by which offpad paces its frames.

                Memory is the peak resident set; on the largest file, after a visit to both ends and offpad's full
                count. Pipes last %d s, and the idle window %d s. The key is `/` and a character, timed to its echo,
                from the moment of the first screen; less takes no keys while it follows.
                Lines are lost if offpad's count differs from the number written; a pipe
                longer than the spool's limit is counted in full, but keeps only its end. The slow terminal reads
                %d KB/s while %,d lines a second arrive.""",
                Terminal.COLS,
                Terminal.ROWS,
                SteadyLog.LINES_PER_SECOND,
                plan.window().toSeconds(),
                plan.window().toSeconds() * Trials.IDLE_WINDOWS,
                Trials.SLOW_BYTES_PER_SECOND / 1000,
                Trials.SLOW_PACE);
    }

    String label(Measure measure) {
        return measure.label
                .replace("LARGE", Plan.size(plan.largeBytes()))
                .replace("MERGED", Plan.size(Math.max(plan.largeBytes(), plan.hugeBytes())))
                .replace("JSON_SIZE", Plan.size(plan.jsonBytes()))
                .replace("HUGE", Plan.size(plan.hugeBytes()))
                .replace("EARLY", plan.early().toSeconds() + " s")
                .replace("LATE", plan.early().toSeconds() * SteadyLog.LATE_WINDOWS + " s");
    }

    String cell(Measure measure, String program) {
        Samples samples = results.of(measure, program);
        int count = samples.values().size();
        if (count < 2) {
            return count == 0 ? "n/a" : number(measure, samples.median());
        }
        String min = number(measure, samples.min());
        String max = number(measure, samples.max());
        return number(measure, samples.median()) + " (" + (min.equals(max) ? "all" : min + " to " + max + ";") + " "
                + count + ")";
    }

    private String number(Measure measure, double value) {
        return Double.isInfinite(value)
                ? "over " + plan.window().toSeconds()
                : String.format(Locale.ROOT, "%." + measure.decimals + "f", value);
    }

    private Samples offpad(Measure measure) {
        return results.of(measure, OFFPAD);
    }

    static String target(String target, boolean met) {
        return row(target, met ? "met" : "**missed**");
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
