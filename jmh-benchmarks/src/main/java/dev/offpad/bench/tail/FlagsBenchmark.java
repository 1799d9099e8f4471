package dev.offpad.bench.tail;

import dev.offpad.bench.tail.Results.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs {@link OwnProgram} with each of the JVM flags that the guide names, and writes a section of the report. */
public final class FlagsBenchmark {
    private static final String SERIAL = "-XX:+UseSerialGC";
    private static final String FIRST_COMPILER = "-XX:TieredStopAtLevel=1";
    private static final String AGRONA = "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED";

    private final Path archive;
    private final int starts;
    private final int seconds;
    private final List<Choice> choices;

    /** A set of flags, and its samples. */
    private record Choice(
            String label,
            List<String> flags,
            List<Double> startMillis,
            List<Double> cpuMillis,
            List<Double> flatOutSeconds) {
        Choice(String label, String... flags) {
            this(label, List.of(flags), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private FlagsBenchmark(Path archive, boolean quick) {
        this.archive = archive;
        starts = quick ? 1 : 9;
        seconds = quick ? 1 : 8;
        String shared = "-XX:SharedArchiveFile=" + archive;
        choices = List.of(
                new Choice("none"),
                new Choice("`" + FIRST_COMPILER + "`", FIRST_COMPILER),
                new Choice("`" + SERIAL + "`", SERIAL),
                new Choice("`-XX:SharedArchiveFile`", shared),
                new Choice("those three", FIRST_COMPILER, SERIAL, shared),
                new Choice("`--add-opens`", AGRONA));
    }

    /** Writes {@code raw/flags.csv} and {@code raw/flags.md} under the report folder. */
    public static void run(Path reportDir, boolean quick) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("offpad-flags-benchmark");
        FlagsBenchmark benchmark = new FlagsBenchmark(folder.resolve("program.jsa"), quick);
        try {
            benchmark.writeArchive();
            benchmark.measure();
        } finally {
            Files.deleteIfExists(benchmark.archive);
            Files.delete(folder);
        }
        Path raw = Files.createDirectories(reportDir.resolve("raw"));
        Files.writeString(raw.resolve("flags.csv"), benchmark.csv());
        Files.writeString(raw.resolve("flags.md"), benchmark.markdown());
    }

    private void writeArchive() throws IOException, InterruptedException {
        try (Terminal terminal = start(List.of("-XX:ArchiveClassesAtExit=" + archive))) {
            terminal.awaitFirstText();
            terminal.type("q");
            terminal.awaitExit();
        }
        if (!Files.exists(archive)) {
            throw new IOException("this JVM wrote no class data archive");
        }
    }

    private void measure() throws IOException, InterruptedException {
        for (int round = 0; round < starts; round++) {
            for (Choice choice : choices) {
                try (Terminal terminal = start(choice.flags())) {
                    choice.startMillis().add(terminal.awaitFirstText() * 1000);
                    if (round == starts - 1) {
                        TimeUnit.SECONDS.sleep(seconds);
                        choice.cpuMillis().add(terminal.cpuSeconds() * 1000);
                        choice.flatOutSeconds().add(terminal.answer("f", SampleLog.LAST_MARK));
                    }
                }
            }
        }
    }

    private static Terminal start(List<String> flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(BareJvm.JAVA));
        command.addAll(flags);
        command.addAll(List.of("-cp", classPath(), OwnProgram.class.getName()));
        return Terminal.answering(command, SampleLog.FIRST_MARK);
    }

    /** Without the jars that a user's program would not have, since searching them takes time. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(jar ->
                        new File(jar).getName().matches("(offpad-(engine|io-lanterna|.*bench)|agrona|lanterna).*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private String csv() {
        StringBuilder csv = new StringBuilder("flags,figure,value\n");
        for (Choice choice : choices) {
            String line = choice.label().replace("`", "") + ",%s,%.3f\n";
            choice.startMillis().forEach(value -> csv.append(String.format(Locale.ROOT, line, "start-ms", value)));
            choice.cpuMillis().forEach(value -> csv.append(String.format(Locale.ROOT, line, "cpu-ms", value)));
            choice.flatOutSeconds().forEach(value -> csv.append(String.format(Locale.ROOT, line, "flat-out-s", value)));
        }
        return csv.toString();
    }

    private String markdown() {
        return String.format(
                Locale.ROOT,
                """
                ## JVM flags for your own program

                | flags | ms to the first screen | ms of CPU in the first %d s | seconds for %,d frames flat out |
                | --- | ---: | ---: | ---: |
                %s

                The program opens a `LanternaDisplay` in a pseudo-terminal of %d by %d, and scrolls a log on a pad by \
                a line 60 times a second. The start is the median of %d, taken in turns. The other two figures are \
                from one run each: the CPU of all threads, the compilers' included, and then the same frames without \
                a pause or a terminal. [The guide](../docs/guide.md#jvm-flags) says what each flag does. Raw data: \
                [flags.csv](raw/flags.csv).
                """,
                seconds,
                OwnProgram.FLAT_OUT_FRAMES,
                choices.stream().map(FlagsBenchmark::row).collect(Collectors.joining("\n")),
                Terminal.COLS,
                Terminal.ROWS,
                starts);
    }

    private static String row(Choice choice) {
        return String.format(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.2f |",
                choice.label(),
                new Samples(choice.startMillis()).median(),
                new Samples(choice.cpuMillis()).median(),
                new Samples(choice.flatOutSeconds()).median());
    }
}
