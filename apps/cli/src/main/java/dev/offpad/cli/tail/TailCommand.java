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
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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
            names = {"-f", "-F", "--follow"},
            description = "Keep printing when standard output is not a terminal. A terminal always follows.")
    private boolean follow;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Read the logs in this encoding. Default: UTF-8, UTF-16 or Windows-1252, as detected.")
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
                inputs.add(Input.of(argument));
            } catch (IOException e) {
                complain(argument, Failures.cause(e));
            }
        }
        boolean allFound = inputs.size() == settings.arguments().size();
        boolean succeeded = onTerminal ? allFound && view(inputs, settings) : print(inputs, settings) && allFound;
        return succeeded ? 0 : FAILED;
    }

    private Settings settings(boolean onTerminal) {
        List<String> arguments = files.isEmpty() ? List.of("-") : files;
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
                spool);
    }

    private boolean print(List<Input> inputs, Settings settings) throws InterruptedException {
        Printer printer = new Printer(
                new FileOutputStream(FileDescriptor.out),
                settings.detector(),
                settings.filter(),
                TailCommand::complain);
        try {
            return follow ? printer.follow(inputs) : printer.print(inputs);
        } catch (UncheckedIOException e) {
            // The only way for a write to a pipe to fail is that its reader has had enough.
            if (Devices.isPipe(Devices.STANDARD_OUTPUT)) {
                return true;
            }
            complain("standard output", Failures.cause(e));
            return false;
        }
    }

    private boolean view(List<Input> inputs, Settings settings) {
        List<Source> sources = new ArrayList<>();
        for (Input input : inputs) {
            try {
                sources.add(Source.open(input, settings.detector(), settings.spool()));
            } catch (IOException e) {
                complain(input.name(), Failures.cause(e));
                return false;
            }
        }
        try (LanternaDisplay terminal = LanternaDisplay.open()) {
            new Viewer(terminal, sources, new Viewer.Options(settings.filter(), wrap, !noMouse)).run();
        } catch (IOException | UncheckedIOException e) {
            complain(String.valueOf(e.getMessage()));
            return false;
        }
        return allWereRead(sources);
    }

    private static boolean allWereRead(List<Source> sources) {
        boolean read = true;
        for (Source source : sources) {
            Snapshot last = source.snapshot();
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
