package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code offpad tail} and less on the same logs, and writes {@code raw/tail.csv} and {@code raw/tail.md}. */
public final class TailBenchmark {
    private static final long SMALL_BYTES = 100_000;

    /** Room for offpad's spool at its default limit. */
    private static final long SPOOL_BYTES = 3 * Plan.GIGABYTE;

    private final Plan plan;
    private final Path folder;
    private final Path small;
    private final Path large;
    private final SampleLog log = new SampleLog();
    private final Results results = new Results();
    private final Trials offpad;
    private final List<Trials> both;

    private interface Trial {
        void run(Trials trials) throws IOException, InterruptedException;
    }

    private TailBenchmark(Path launcher, Plan plan, Path folder) {
        this.plan = plan;
        this.folder = folder;
        this.small = folder.resolve("small.log");
        this.large = folder.resolve("large.log");
        this.offpad = new Trials(Program.offpad(launcher), log, plan.window(), results);
        this.both = List.of(offpad, new Trials(Program.LESS, log, plan.window(), results));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        boolean quick = arguments.length == 3 && arguments[2].equals("--quick");
        if (arguments.length != 2 && !quick) {
            System.err.println("usage: TailBenchmark LAUNCHER REPORT_FOLDER [--quick]");
            System.exit(2);
        }
        run(Path.of(arguments[0]), Path.of(arguments[1]), quick);
    }

    /** A quick run uses smaller files and fewer repeats. */
    public static void run(Path launcher, Path reportDir, boolean quick) throws IOException, InterruptedException {
        String lessVersion = firstLineOf("less", "--version").replaceAll(" \\(.*", "");
        // The launcher builds, and makes its class data archive, on its first run.
        firstLineOf(launcher.toAbsolutePath().toString(), "--version");
        Path folder = Files.createTempDirectory("offpad-tail-benchmark");
        try {
            TailBenchmark benchmark =
                    new TailBenchmark(launcher, fitToDisk(quick ? Plan.QUICK : Plan.FULL, folder), folder);
            // Gigabytes must not outlive a Ctrl-C.
            List.of(folder, benchmark.small, benchmark.large)
                    .forEach(path -> path.toFile().deleteOnExit());
            benchmark.measure();
            Report report = new Report(benchmark.plan, benchmark.results, lessVersion);
            Path raw = Files.createDirectories(reportDir.resolve("raw"));
            Files.writeString(
                    raw.resolve("tail.csv"),
                    benchmark.results.csv(List.of("offpad", Program.LESS.name(), BareJvm.NAME)));
            Files.writeString(raw.resolve("tail.md"), report.markdown());
        } finally {
            delete(folder);
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private void measure() throws IOException, InterruptedException {
        say("writing " + Plan.size(plan.largeBytes()) + " of log");
        log.append(small, SMALL_BYTES);
        log.append(large, plan.largeBytes());
        List<String> bareJvm = BareJvm.installIn(folder);
        repeat("first screen", plan.starts(), both, trials -> {
            trials.firstScreen(Measure.FIRST_SCREEN_SMALL, small);
            trials.firstScreen(Measure.FIRST_SCREEN_LARGE, large);
            try (Terminal bare = new Terminal(bareJvm, false, SampleLog.LAST_MARK)) {
                results.add(Measure.FIRST_SCREEN_SMALL, BareJvm.NAME, bare.awaitFirstText() * 1000);
            }
        });
        SteadyLog steady = new SteadyLog(log, folder.resolve("steady.log"));
        repeat(
                "a steady log",
                Math.min(2, plan.runs()),
                List.of(offpad),
                trials -> steady.follow(trials.program(), plan.early(), results));
        repeat("search", plan.runs(), both, trials -> trials.search(large));
        repeat("idle", 1, both, trials -> trials.idle(small));
        repeat("pipe at full speed", plan.runs(), both, Trials::pipeAtFullSpeed);
        repeat("keys under load", plan.runs(), List.of(offpad), Trials::keysUnderLoad);
        repeat("slow terminal", 1, both, Trials::slowTerminal);
        if (plan.hugeBytes() > 0) {
            say("growing the log to " + Plan.size(plan.hugeBytes()));
            log.append(large, plan.hugeBytes() - plan.largeBytes());
            repeat("memory", 1, both, trials -> trials.visitBothEnds(large));
        }
    }

    private static void repeat(String what, int times, List<Trials> programs, Trial trial)
            throws IOException, InterruptedException {
        say(what);
        for (int i = 0; i < times; i++) {
            for (Trials trials : programs) {
                trial.run(trials);
            }
        }
    }

    static Plan fitToDisk(Plan plan, Path folder) throws IOException {
        long free = Files.getFileStore(folder).getUsableSpace();
        long needed = plan.largeBytes() + SPOOL_BYTES;
        if (free < needed) {
            throw new IOException("the tail benchmark needs " + Plan.size(needed) + " free in " + folder.getParent());
        }
        if (free < plan.hugeBytes() + SPOOL_BYTES) {
            say("no room for the " + Plan.size(plan.hugeBytes()) + " file in " + folder.getParent());
            return plan.withoutHugeFile();
        }
        return plan;
    }

    static String firstLineOf(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return output.lines().findFirst().orElse("");
    }

    private static void say(String progress) {
        System.out.println("tail: " + progress);
    }
}
