package dev.offpad.cli.tail;

import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.Option;
import dev.offpad.cli.command.Syntax;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code offpad tail}. */
public final class TailCommand implements Command {
    private static final long SMALLEST_SPOOL = 1 << 20;
    private static final String USUAL_SPOOL = "2G";
    private static final int MOST_LOGS = 10_000;
    private static final int MOST_PIPES = 256;

    private static final Option<String> GREP = Option.text(
            "PATTERN",
            "Show only lines that match. RE2 syntax; case is ignored unless it has a capital.",
            "-g",
            "--grep");
    private static final Option<Boolean> ENTRIES = Option.flag(
            "Filter by whole entries: a line with those that continue it, such as a stack trace.", "--entries");
    private static final Option<String> LINES =
            Option.text("N", "Start at the last N lines of each log.", "-n", "--lines");
    private static final Option<Boolean> FOLLOW = Option.flag(
            "Keep printing when standard output is not a terminal. A terminal always follows.", "-f", "--follow");
    private static final Option<Boolean> FOLLOW_AND_WAIT =
            Option.flag("As --follow, and wait for a file that does not exist yet, as a terminal does.", "-F");
    private static final Option<String> ENCODING =
            Option.text("NAME", "Read the logs in this encoding. Default: UTF-8 or UTF-16, as detected.", "--encoding");
    private static final Option<Boolean> WRAP = Option.flag("Start with long lines wrapped.", "-w", "--wrap");
    private static final Option<Boolean> NO_MOUSE =
            Option.flag("Start with the mouse off, so that text can be selected.", "--no-mouse");
    private static final Option<String> SPOOL_LIMIT = Option.text(
            "SIZE",
            "How much of a pipe or compressed file to keep in TMPDIR, such as 500M. Default: " + USUAL_SPOOL + ".",
            "--spool-limit");
    private static final Syntax SYNTAX = new Syntax(
            "tail",
            List.of(
                    "Follow, scroll, search and filter logs of any size. Press H for the keys.",
                    "When standard output is not a terminal, print them as plain UTF-8 instead."),
            Syntax.Operands.any(
                    "FILE", "Files, compressed or not, or named pipes, one pane each. None, or -, is standard input."),
            List.of(GREP, ENTRIES, LINES, FOLLOW, FOLLOW_AND_WAIT, ENCODING, WRAP, NO_MOUSE, SPOOL_LIMIT),
            List.of());

    private record Settings(
            List<String> arguments,
            EncodingDetector detector,
            @Nullable Query filter,
            long lastLines,
            long spool) {}

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public int run(Arguments given) throws InterruptedException {
        boolean onTerminal = Devices.isTerminal(Devices.STANDARD_OUTPUT);
        Settings settings;
        try {
            settings = settings(given, onTerminal);
        } catch (IllegalArgumentException e) {
            complain(String.valueOf(e.getMessage()));
            return MISUSED;
        }
        List<Input> inputs = new ArrayList<>();
        for (String argument : settings.arguments()) {
            try {
                inputs.add(
                        (onTerminal || given.has(FOLLOW_AND_WAIT))
                                ? Input.ofPresentOrFuture(argument)
                                : Input.of(argument));
            } catch (IOException e) {
                complain(argument, Failures.cause(e));
            }
        }
        String excess = (onTerminal || follows(given)) ? excess(inputs) : "";
        if (!excess.isEmpty()) {
            complain(excess);
            return MISUSED;
        }
        boolean allFound = inputs.size() == settings.arguments().size();
        boolean succeeded =
                onTerminal ? allFound && view(inputs, settings, given) : print(inputs, settings, given) && allFound;
        return succeeded ? SUCCEEDED : FAILED;
    }

    private static Settings settings(Arguments given, boolean onTerminal) {
        List<String> arguments = given.operands().isEmpty() ? List.of("-") : given.operands();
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
        String spoolLimit = Objects.requireNonNullElse(given.get(SPOOL_LIMIT), USUAL_SPOOL);
        long spool = Quantities.parseSize(spoolLimit);
        if (spool < SMALLEST_SPOOL) {
            throw new IllegalArgumentException(
                    "--spool-limit takes a size of 1M or more, such as 500M or 4G, not '" + spoolLimit + "'");
        }
        String encoding = given.get(ENCODING);
        String grep = given.get(GREP);
        String lines = given.get(LINES);
        return new Settings(
                arguments,
                encoding == null ? EncodingDetector.automatic() : EncodingDetector.named(encoding),
                grep == null || grep.isEmpty() ? null : Query.of(grep),
                lines == null ? Printer.ALL_LINES : lineCount(lines),
                spool);
    }

    private static boolean follows(Arguments given) {
        return given.has(FOLLOW) || given.has(FOLLOW_AND_WAIT);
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

    private static boolean print(List<Input> inputs, Settings settings, Arguments given) throws InterruptedException {
        Printer printer = new Printer(
                new FileOutputStream(FileDescriptor.out),
                new Printer.Options(
                        settings.detector(),
                        settings.filter(),
                        given.has(ENTRIES),
                        settings.lastLines(),
                        settings.spool()),
                TailCommand::complain);
        try {
            return follows(given) ? printer.follow(inputs) : printer.print(inputs);
        } catch (UncheckedIOException e) {
            if (Devices.readerLeft(Failures.cause(e))) {
                return true;
            }
            complain("standard output", Failures.cause(e));
            return false;
        }
    }

    private static boolean view(List<Input> inputs, Settings settings, Arguments given) throws InterruptedException {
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
        // Opening the terminal waits for stty, and the first log can be looked at meanwhile.
        Thread firstLook = new Thread(sources.get(0)::snapshot, "offpad-first-look");
        firstLook.setDaemon(true);
        firstLook.start();
        try (LanternaDisplay terminal = LanternaDisplay.open(
                Options.fullScreen().paced(Viewer.FRAMES_PER_SECOND).withPaste())) {
            firstLook.join();
            new Viewer(
                            terminal,
                            sources,
                            new Viewer.Options(
                                    settings.filter(),
                                    given.has(ENTRIES),
                                    settings.lastLines(),
                                    given.has(WRAP),
                                    !given.has(NO_MOUSE)))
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
