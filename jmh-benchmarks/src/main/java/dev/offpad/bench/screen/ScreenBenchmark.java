package dev.offpad.bench.screen;

import com.sun.management.ThreadMXBean;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.RedrawnLog;
import dev.offpad.bench.measure.Commands;
import dev.offpad.bench.measure.Samples;
import dev.offpad.bench.workload.Inputs;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times a {@link RedrawnLog} on each screen, counts its garbage, and writes a section of the report. */
public final class ScreenBenchmark {
    private static final String THEIRS = "TerminalScreen";
    private static final String OURS = "OffpadScreen";
    private static final int TURN_MILLIS = 500;
    private static final int LEAST_SPEED_UP = 20;
    private static final int MOST_GARBAGE_PERCENT = 1;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** For one frame. */
    record Cost(double micros, double garbage) {}

    private ScreenBenchmark() {}

    /** Writes {@code raw/screen.csv} and {@code raw/screen.md} under the report folder. */
    public static void run(Inputs inputs, Path reportDir, boolean quick) throws IOException, InterruptedException {
        Path raw = Files.createDirectories(reportDir.resolve("raw"));
        Path csv = Files.writeString(raw.resolve("screen.csv"), "screen,microseconds,bytes allocated\n");
        int turns = quick ? 3 : 8;
        for (String screen : List.of(THEIRS, OURS)) {
            Commands.run(
                    new ProcessBuilder(Commands.java(Contender.FLAG_FREE, ScreenBenchmark.class, inputs, screen, turns))
                            .redirectOutput(ProcessBuilder.Redirect.appendTo(csv.toFile())));
        }
        Files.writeString(raw.resolve("screen.md"), markdown(Files.readAllLines(csv), turns));
    }

    /** Prints a line of the table for each turn, after as many turns to warm up. */
    public static void main(String[] args) throws IOException {
        int turns = Integer.parseInt(args[5]);
        try (OutputStream devNull = new FileOutputStream("/dev/null")) {
            RedrawnLog log = new RedrawnLog(Commands.inputsIn(args), args[4].equals(OURS), devNull);
            int frames = 1;
            for (int turn = -turns; turn < turns; turn++) {
                Cost cost = costOf(log, frames);
                frames = (int) Math.ceil(TURN_MILLIS * 1000 / cost.micros());
                if (turn >= 0) {
                    System.out.printf(Locale.ROOT, "%s,%.3f,%.1f%n", args[4], cost.micros(), cost.garbage());
                }
            }
        }
    }

    static Cost costOf(RedrawnLog log, int frames) throws IOException {
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int frame = 0; frame < frames; frame++) {
            log.frame();
        }
        long nanos = System.nanoTime() - start;
        return new Cost(nanos / 1e3 / frames, (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / frames);
    }

    private static String markdown(List<String> csv, int turns) {
        double speedUp = column(csv, THEIRS, 1).mean() / column(csv, OURS, 1).mean();
        double percent =
                100 * column(csv, OURS, 2).mean() / column(csv, THEIRS, 2).mean();
        return String.format(
                Locale.ROOT,
                """
                ## A log redrawn on Lanterna's screen

                | screen | µs per frame | bytes allocated |
                | --- | ---: | ---: |
                %s
                %s

                | figure | measured | target |
                | --- | ---: | --- |
                | speed on `OffpadScreen` | %.1f× | %d× or more: %s |
                | its share of the garbage | %.2f%% | under %d%%: %s |

                Each frame calls `fill(' ')`, then `putString` twice for each row of a log that has moved by a line, \
                then `refresh()`, which writes to `/dev/null`. Each screen has a process without flags but for the \
                heap's size, and %d turns of about %d ms after as many to warm up. Raw data: \
                [screen.csv](raw/screen.csv).
                """,
                row(csv, THEIRS),
                row(csv, OURS),
                speedUp,
                LEAST_SPEED_UP,
                speedUp >= LEAST_SPEED_UP ? "met" : "**missed**",
                percent,
                MOST_GARBAGE_PERCENT,
                percent < MOST_GARBAGE_PERCENT ? "met" : "**missed**",
                turns,
                TURN_MILLIS);
    }

    private static String row(List<String> csv, String screen) {
        Samples micros = column(csv, screen, 1);
        return String.format(
                Locale.ROOT,
                "| `%s` | %,.0f ± %,.0f | %,.0f |",
                screen,
                micros.mean(),
                micros.error(),
                column(csv, screen, 2).mean());
    }

    private static Samples column(List<String> csv, String screen, int index) {
        return new Samples(csv.stream()
                .filter(line -> line.startsWith(screen + ","))
                .map(line -> Double.valueOf(line.split(",", -1)[index]))
                .toList());
    }
}
