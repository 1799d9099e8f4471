package dev.offpad.bench;

import dev.offpad.bench.agent.AgentBenchmark;
import dev.offpad.bench.measure.Measurer;
import dev.offpad.bench.measure.Plan;
import dev.offpad.bench.measure.Progress;
import dev.offpad.bench.measure.Results;
import dev.offpad.bench.report.Conditions;
import dev.offpad.bench.report.Report;
import dev.offpad.bench.screen.ScreenBenchmark;
import dev.offpad.bench.scrollback.ScrollbackBenchmark;
import dev.offpad.bench.tail.FlagsBenchmark;
import dev.offpad.bench.tail.IncidentBenchmark;
import dev.offpad.bench.tail.TailBenchmark;
import dev.offpad.bench.viewers.ViewersBenchmark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** {@code offpad bench}: measures everything and writes the report, or runs JMH on the given arguments. */
public final class Bench {
    private static final Path ROOT = Path.of(System.getProperty("offpad.root", ""));

    private Bench() {}

    public static void main(String[] args) throws InterruptedException {
        List<String> words = List.of(args);
        if (words.contains("--help")) {
            System.out.print(Arguments.USAGE);
            return;
        }
        try {
            Arguments arguments = Arguments.parse(words);
            if (arguments.forJmh().isEmpty()) {
                report(arguments, ("./offpad bench " + String.join(" ", words)).strip());
            } else {
                PlainJmh.run(arguments);
            }
        } catch (IllegalArgumentException | UncheckedIOException e) {
            exit(2, e);
        } catch (IOException e) {
            exit(1, e);
        }
    }

    private static void exit(int status, Exception cause) {
        System.err.println("offpad bench: " + cause.getMessage());
        System.exit(status);
    }

    /** The report is made aside, so that a run that fails or is interrupted leaves the last one whole. */
    private static void report(Arguments arguments, String command) throws IOException, InterruptedException {
        Path folder = writableFolder(arguments.reportFolder(ROOT));
        Report.requireReplaceable(folder);
        Path scratch = Files.createTempDirectory("offpad-bench");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch)));
        Path draft = scratch.resolve("report");
        Files.createDirectories(draft.resolve("raw"));

        Plan plan = new Plan(arguments.inputs(), arguments.quick());
        Progress progress = new Progress(System.out);
        progress.say("This takes about " + (plan.quick() ? "3" : "27") + " minutes. Keep the machine otherwise idle.");
        Path launcher = ROOT.resolve("offpad").toAbsolutePath();
        Measurer measurer = new Measurer(plan, launcher, scratch, progress);
        Results results = measurer.measure(draft.resolve("raw/jmh.json"));
        attempt("A redrawn log", () -> ScreenBenchmark.run(plan.inputs(), draft, plan.quick()), results, progress);
        attempt("The scrollback", () -> ScrollbackBenchmark.run(plan.inputs(), draft, plan.quick()), results, progress);
        attempt(
                "Displays on streams",
                () -> ViewersBenchmark.run(plan.inputs(), draft, plan.quick()),
                results,
                progress);
        attempt("`offpad tail`", () -> TailBenchmark.run(launcher, draft, plan.quick()), results, progress);
        attempt("Merging logs", () -> IncidentBenchmark.run(launcher, draft, plan.quick()), results, progress);
        attempt("The effect of JVM flags", () -> FlagsBenchmark.run(draft, plan.quick()), results, progress);
        attempt("The agent", () -> AgentBenchmark.run(launcher, draft, plan.quick()), results, progress);
        Report.write(results, new Conditions(plan, command, progress.elapsed(), measurer.nativePeers()), draft);
        copy(draft, folder);
        progress.say("wrote " + folder.resolve("README.md"));
        if (results.offpadEndedWrong()) {
            throw new IOException("offpad ended on a wrong screen; the report says where");
        }
    }

    /** The applications need more of the machine than the engine does. Without it, the other figures still stand. */
    private static void attempt(String subject, Part part, Results results, Progress progress)
            throws InterruptedException {
        try {
            part.run();
        } catch (IOException | RuntimeException e) {
            progress.say(subject + " was not measured: " + e);
            results.omissions()
                    .add(subject + " was not measured: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private interface Part {
        void run() throws IOException, InterruptedException;
    }

    private static Path writableFolder(Path folder) {
        try {
            if (Files.isWritable(Files.createDirectories(folder))) {
                return folder;
            }
            throw new IllegalArgumentException("the folder " + folder + " is not writable");
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot make the folder " + folder + ": " + e, e);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("offpad bench: could not remove " + folder + ": " + e.getMessage());
        }
    }
}
