package dev.offpad.cli.tail;

import dev.offpad.cli.tail.plain.Printer;
import dev.offpad.cli.tail.screen.Viewer;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Devices;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code offpad tail}. */
@Command(
        name = "tail",
        mixinStandardHelpOptions = true,
        description = {
            "Follow, scroll, search and filter logs of any size. Press H for the keys.",
            "When standard output is not a terminal, print them as plain UTF-8 instead."
        })
public final class TailCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;
    private static final long SMALLEST_SPOOL = 1 << 20;
    private static final int MOST_LOGS = 10_000;
    private static final int MOST_PIPES = 256;

    @Parameters(
            paramLabel = "FILE",
            description = "Files, compressed or not, or named pipes, one pane each. None, or -, is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = {"-g", "--grep"},
            paramLabel = "PATTERN",
            description = "Show only lines that match. RE2 syntax; case is ignored unless it has a capital.")
    private @Nullable String grep;

    @Option(
            names = "--entries",
            description = "Filter by whole entries: a line with those that continue it, such as a stack trace.")
    private boolean entries;

    @Option(
            names = {"-n", "--lines"},
            paramLabel = "N",
            description = "Start at the last N lines of each log.")
    private @Nullable String lines;

    @Option(
            names = {"-f", "--follow"},
            description = "Keep printing when standard output is not a terminal. A terminal always follows.")
    private boolean follow;

    @Option(names = "-F", description = "As --follow, and wait for a file that does not exist yet, as a terminal does.")
    private boolean followAndWait;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Read the logs in this encoding. Default: UTF-8 or UTF-16, as detected.")
    private @Nullable String encoding;

    @Option(
            names = {"-w", "--wrap"},
            description = "Start with long lines wrapped.")
    private boolean wrap;

    @Option(names = "--no-mouse", description = "Start with the mouse off, so that text can be selected.")
    private boolean noMouse;

    @Option(
            names = "--spool-limit",
            paramLabel = "SIZE",
            description = "How much of a pipe or compressed file to keep in TMPDIR, such as 500M. Default: 2G.")
    private String spoolLimit = "2G";

    private record Settings(
            List<String> arguments,
            EncodingDetector detector,
            @Nullable Query filter,
            long lastLines,
            long spool) {}

    @Override
    public Integer call() throws InterruptedException {
        boolean onTerminal = Devices.isTerminal(Devices.STANDARD_OUTPUT);
        Settings settings;
        try {
            settings = settings(onTerminal);
        } catch (IllegalArgumentException e) {
            complain(String.valueOf(e.getMessage()));
            return MISUSED;
        }
        List<Input> inputs = new ArrayList<>();
        for (String argument : settings.arguments()) {
            try {
                inputs.add((onTerminal || followAndWait) ? Input.ofPresentOrFuture(argument) : Input.of(argument));
            } catch (IOException e) {
                complain(argument, Failures.cause(e));
            }
        }
        String excess = (onTerminal || follows()) ? excess(inputs) : "";
        if (!excess.isEmpty()) {
            complain(excess);
            return MISUSED;
        }
        boolean allFound = inputs.size() == settings.arguments().size();
        boolean succeeded = onTerminal ? allFound && view(inputs, settings) : print(inputs, settings) && allFound;
        return succeeded ? 0 : FAILED;
    }

    private Settings settings(boolean onTerminal) {
        List<String> arguments = files.isEmpty() ? List.of("-") : files;
        for (String argument : arguments) {
            // Other tails take these for counts. Here they would be waited for, as files that do not exist yet.
            if (argument.matches("[-+][0-9]+") && Files.notExists(Path.of(argument))) {
                throw new IllegalArgumentException(
                        argument + " is no file and no option; -n N starts at the last N lines");
            }
        }
        if (Collections.frequency(arguments, "-") > 1) {
            throw new IllegalArgumentException("standard input can be read only once");
        }
        if (onTerminal && arguments.contains("-") && Devices.isTerminal(Devices.STANDARD_INPUT)) {
            throw new IllegalArgumentException("name a file, or pipe a log in: offpad tail FILE");
        }
        long spool = Quantities.parseSize(spoolLimit);
        if (spool < SMALLEST_SPOOL) {
            throw new IllegalArgumentException(
                    "--spool-limit takes a size of 1M or more, such as 500M or 4G, not '" + spoolLimit + "'");
        }
        return new Settings(
                arguments,
                encoding == null ? EncodingDetector.automatic() : EncodingDetector.named(encoding),
                grep == null || grep.isEmpty() ? null : Query.of(grep),
                lines == null ? Printer.ALL_LINES : lineCount(lines),
                spool);
    }

    private boolean follows() {
        return follow || followAndWait;
    }

    private static long lineCount(String text) {
        // A plus would mean something else to those who know tail, so it is not taken for a sign.
        if (!text.matches("-?[0-9]{1,18}")) {
            throw new IllegalArgumentException(
                    "-n takes how many lines to start with, such as 100, not '" + text + "'");
        }
        return Math.abs(Long.parseLong(text));
    }

    /** Why these are too many to follow at once, or nothing. */
    private static String excess(List<Input> inputs) {
        int pipes = 0;
        for (Input input : inputs) {
            pipes += input.isLive() ? 1 : 0;
        }
        if (pipes > MOST_PIPES) {
            return Quantities.count(pipes) + " pipes are too many to follow; the limit is " + MOST_PIPES;
        }
        return inputs.size() <= MOST_LOGS
                ? ""
                : Quantities.count(inputs.size()) + " logs are too many to follow; the limit is "
                        + Quantities.count(MOST_LOGS);
    }

    private boolean print(List<Input> inputs, Settings settings) throws InterruptedException {
        Printer printer = new Printer(
                new FileOutputStream(FileDescriptor.out),
                new Printer.Options(
                        settings.detector(), settings.filter(), entries, settings.lastLines(), settings.spool()),
                TailCommand::complain);
        try {
            return follows() ? printer.follow(inputs) : printer.print(inputs);
        } catch (UncheckedIOException e) {
            if (Devices.readerLeft(Failures.cause(e))) {
                return true;
            }
            complain("standard output", Failures.cause(e));
            return false;
        }
    }

    private boolean view(List<Input> inputs, Settings settings) throws InterruptedException {
        List<Source> sources = new ArrayList<>();
        for (Input input : inputs) {
            try {
                sources.add(Source.open(input, settings.detector(), settings.spool()));
            } catch (IOException e) {
                complain(input.name(), Failures.cause(e));
                return false;
            }
        }
        // A producer such as sudo or ssh may first ask for a password, and needs the terminal as it is for that.
        for (Source source : sources) {
            source.awaitProducer();
        }
        try (LanternaDisplay terminal = LanternaDisplay.open(
                Options.fullScreen().paced(Viewer.FRAMES_PER_SECOND).withPaste())) {
            new Viewer(
                            terminal,
                            sources,
                            new Viewer.Options(settings.filter(), entries, settings.lastLines(), wrap, !noMouse))
                    .run();
        } catch (IOException | UncheckedIOException e) {
            complain(String.valueOf(e.getMessage()));
            return false;
        }
        return allWereRead(sources);
    }

    private static boolean allWereRead(List<Source> sources) {
        boolean read = true;
        for (Source source : sources) {
            // A plain file is tried again for as long as we run, and one that was never in sight is not opened now.
            Snapshot last = source.isInPlace() ? Snapshot.EMPTY : source.snapshot();
            if (last.state() == Snapshot.State.FAILED) {
                complain(source.name(), last.notice());
                read = false;
            }
        }
        return read;
    }

    private static void complain(String name, String cause) {
        complain(name + ": " + cause);
    }

    private static void complain(String message) {
        System.err.println("offpad tail: " + Harmless.label(message));
    }
}
