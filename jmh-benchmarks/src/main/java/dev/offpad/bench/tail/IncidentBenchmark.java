package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Merges, ranges and filters logs beside lnav and jq, and writes {@code raw/incident.md} and {@code .csv}. */
public final class IncidentBenchmark {
    static final String OFFPAD = "offpad";
    static final String LNAV = "lnav";
    static final String JQ = "jq";

    private static final long SMALL_BYTES = 200_000;
    private static final int KEYS = 30;
    private static final String TYPED_MARK = "§";

    private final List<String> tail;
    private final Plan plan;
    private final Path folder;
    private final Results results = new Results();
    private final Map<String, String> peers = new HashMap<>();
    private final ServiceLogs text = new ServiceLogs(false);
    private final List<String> logs = new ArrayList<>();

    private IncidentBenchmark(Path launcher, Plan plan, Path folder) {
        this.tail = Program.offpad(launcher).follow();
        this.plan = plan;
        this.folder = folder;
        for (int service = 0; service < ServiceLogs.SERVICES; service++) {
            logs.add(folder.resolve("service" + service + ".log").toString());
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 2
                || !List.of("--quick").containsAll(List.of(arguments).subList(2, arguments.length))) {
            System.err.println("usage: IncidentBenchmark LAUNCHER REPORT_FOLDER [--quick]");
            System.exit(2);
        }
        run(Path.of(arguments[0]), Path.of(arguments[1]), arguments.length > 2);
    }

    /** A quick run uses smaller files and fewer repeats. */
    public static void run(Path launcher, Path reportDir, boolean quick) throws IOException, InterruptedException {
        // The launcher builds, and makes its class data archive, on its first run.
        TailBenchmark.firstLineOf(launcher.toAbsolutePath().toString(), "--version");
        Path folder = Files.createTempDirectory("offpad-incident-benchmark");
        folder.toFile().deleteOnExit();
        try {
            Plan plan = TailBenchmark.fitToDisk(quick ? Plan.QUICK : Plan.FULL, folder);
            IncidentBenchmark benchmark = new IncidentBenchmark(launcher, plan, folder);
            benchmark.findPeer(LNAV, "-V");
            benchmark.findPeer(JQ, "--version");
            benchmark.measure();
            IncidentReport report = new IncidentReport(plan, benchmark.results, benchmark.peers);
            Path raw = Files.createDirectories(reportDir.resolve("raw"));
            Files.writeString(raw.resolve("incident.csv"), benchmark.results.csv(List.of(OFFPAD, LNAV, JQ)));
            Files.writeString(raw.resolve("incident.md"), report.markdown());
        } finally {
            TailBenchmark.delete(folder);
        }
    }

    private void findPeer(String name, String versionOption) throws InterruptedException {
        try {
            peers.put(name, TailBenchmark.firstLineOf(name, versionOption));
        } catch (IOException e) {
            say(name + " is not on the PATH, and is left out");
        }
    }

    private void measure() throws IOException, InterruptedException {
        filterJson();
        long seconds = text.secondsIn(plan.largeBytes() / ServiceLogs.SERVICES);
        grow(0, seconds, plan.largeBytes());
        printRange(seconds / 4);
        long jump = seconds / 2;
        if (plan.hugeBytes() > 0) {
            long more = text.secondsIn(plan.hugeBytes() / ServiceLogs.SERVICES);
            grow(seconds, more, plan.hugeBytes());
            jump = (seconds + more) / 2;
        }
        view(jump);
    }

    private void grow(long from, long to, long bytes) throws IOException {
        say("writing ten logs of " + Plan.size(bytes) + " in all");
        for (int service = 0; service < logs.size(); service++) {
            text.append(Path.of(logs.get(service)), service, from, to);
        }
    }

    private void filterJson() throws IOException, InterruptedException {
        say("a level in JSON");
        ServiceLogs json = new ServiceLogs(true);
        Path file = folder.resolve("service.json");
        long seconds = json.secondsIn(plan.jsonBytes());
        json.append(file, 0, 0, seconds);
        long errors = ServiceLogs.errorsIn(seconds);
        for (int run = 0; run < plan.runs(); run++) {
            print(Measure.JSON_LEVEL, OFFPAD, join(tail, List.of("--level", "error", file.toString())), errors);
            print(Measure.JSON_LEVEL, JQ, List.of(JQ, "-c", "select(.level == \"ERROR\")", file.toString()), errors);
        }
        Files.delete(file);
    }

    private void printRange(long second) throws IOException, InterruptedException {
        say("two seconds' entries");
        String since = ServiceLogs.time(second);
        String until = ServiceLogs.time(second + 1).replace("Z", ".999Z");
        List<String> offpad = join(tail, List.of("--merge", "--since", since, "--until", until));
        List<String> lnav = List.of(
                LNAV,
                "-n",
                "-c",
                ":hide-lines-before " + since.replace("Z", ""),
                "-c",
                ":hide-lines-after " + until.replace("Z", ""));
        long entries = 2L * ServiceLogs.SERVICES * ServiceLogs.ENTRIES_PER_SECOND;
        for (int run = 0; run < plan.runs(); run++) {
            print(Measure.RANGE, OFFPAD, join(offpad, logs), entries);
            print(Measure.RANGE, LNAV, join(lnav, logs), entries);
        }
    }

    /** Times a command from its start to its exit. It must print the lines that are due. */
    private void print(Measure measure, String program, List<String> command, long lines)
            throws IOException, InterruptedException {
        if (!program.equals(OFFPAD) && !peers.containsKey(program)) {
            return;
        }
        Path output = folder.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(new File("/dev/null"))
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // lnav keeps its settings and sessions in the home folder.
        builder.environment().putAll(Map.of("HOME", folder.toString(), "TZ", "UTC"));
        builder.environment().remove("XDG_CONFIG_HOME");
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        results.add(measure, program, (System.nanoTime() - start) / 1e9);
        long printed = Files.readString(output, UTF_8).lines().count();
        if (status != 0 || printed != lines) {
            throw new IOException(program + " printed " + printed + " of " + lines + " lines, with status " + status);
        }
    }

    private void view(long jump) throws IOException, InterruptedException {
        say("the merged screen");
        Path small = folder.resolve("small.log");
        text.append(small, 0, 0, text.secondsIn(SMALL_BYTES));
        List<String> merged = join(join(tail, List.of("--merge")), logs);
        for (int run = 0; run < plan.starts(); run++) {
            try (Terminal terminal = new Terminal(Program.on(tail, small), false, SampleLog.LAST_MARK)) {
                results.add(Measure.FIRST_SCREEN_SMALL, OFFPAD, terminal.awaitFirstText() * 1000);
            }
            try (Terminal terminal = new Terminal(merged, false, SampleLog.LAST_MARK)) {
                results.add(Measure.MERGED_SCREEN, OFFPAD, terminal.awaitFirstText() * 1000);
                String keys = "t" + ServiceLogs.time(jump) + "\r";
                results.add(Measure.JUMP, OFFPAD, terminal.answer(keys, ServiceLogs.JUMP_MARK) * 1000);
                if (run < plan.runs()) {
                    type(terminal);
                }
            }
        }
    }

    private void type(Terminal terminal) throws IOException, InterruptedException {
        for (int key = 0; key < KEYS; key++) {
            results.add(Measure.MERGED_KEY_DELAY, OFFPAD, terminal.answer("/" + TYPED_MARK, TYPED_MARK) * 1000);
            terminal.type("\177\177j");
            TimeUnit.NANOSECONDS.sleep(plan.window().toNanos() / KEYS);
        }
        results.add(Measure.MERGED_MEMORY, OFFPAD, terminal.peakMegabytes());
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static void say(String progress) {
        System.out.println("incident: " + progress);
    }
}
