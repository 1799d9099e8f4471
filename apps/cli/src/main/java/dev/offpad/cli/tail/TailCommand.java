package dev.offpad.cli.tail;

import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Command;
import dev.offpad.cli.command.Syntax;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.plain.EntryPrinter;
import dev.offpad.cli.tail.plain.Printer;
import dev.offpad.cli.tail.screen.Pager;
import dev.offpad.cli.tail.screen.Viewer;
import dev.offpad.cli.tail.source.Devices;
import dev.offpad.cli.tail.source.Failures;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.LogFiles;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Quantities;
import dev.offpad.cli.tail.view.Clause;
import dev.offpad.cli.tail.view.Criteria;
import dev.offpad.cli.tail.view.Form;
import dev.offpad.cli.tail.view.Reading;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** {@code offpad tail}. */
public final class TailCommand implements Command {
    private static final int MOST_LOGS = 10_000;
    private static final int MOST_PIPES = 256;

    private static final Syntax SYNTAX = new Syntax(
            "tail",
            List.of(
                    "Follow, scroll, search and filter logs of any size. Press H for the keys.",
                    "When standard output is not a terminal, print them as plain UTF-8 instead."),
            Syntax.Operands.any(
                    "FILE", "Files, compressed or not, or named pipes, one pane each. None, or -, is standard input."),
            Settings.OPTIONS,
            List.of());

    /** A class is in the class data archive, where a lambda that no rehearsal reached would be linked at the start. */
    private static final class Complaints implements BiConsumer<String, String> {
        @Override
        public void accept(String name, String cause) {
            complain(name, cause);
        }
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public int run(Arguments given) throws InterruptedException {
        boolean onTerminal = Devices.isTerminal(Devices.STANDARD_OUTPUT);
        Settings settings;
        try {
            settings = Settings.of(given, onTerminal);
        } catch (IllegalArgumentException e) {
            complain(String.valueOf(e.getMessage()));
            return MISUSED;
        }
        List<String> names = given.has(Settings.MERGE)
                ? LogFiles.expand(settings.arguments(), settings.detector(), new Complaints())
                : settings.arguments();
        List<Input> inputs = new ArrayList<>();
        for (String argument : names) {
            try {
                inputs.add(
                        (onTerminal || given.has(Settings.FOLLOW_AND_WAIT))
                                ? Input.ofPresentOrFuture(argument)
                                : Input.of(argument));
            } catch (IOException e) {
                complain(argument, Failures.cause(e));
            }
        }
        String excess = (onTerminal || follows(given)) ? excess(inputs) : "";
        int mostMerged = onTerminal ? Viewer.MOST_MERGED : EntryPrinter.MOST_MERGED;
        if (given.has(Settings.MERGE) && inputs.size() > mostMerged) {
            excess = Quantities.count(inputs.size()) + " logs are too many to merge; the limit is "
                    + Quantities.count(mostMerged);
        }
        if (!excess.isEmpty()) {
            complain(excess);
            return MISUSED;
        }
        boolean allFound = inputs.size() == names.size() && !names.isEmpty();
        inputs = given.has(Settings.MERGE) ? LogFiles.arrange(inputs) : inputs;
        boolean succeeded =
                onTerminal ? allFound && view(inputs, settings, given) : print(inputs, settings, given) && allFound;
        return succeeded ? SUCCEEDED : FAILED;
    }

    private static boolean follows(Arguments given) {
        return given.has(Settings.FOLLOW) || given.has(Settings.FOLLOW_AND_WAIT);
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
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        Printer.Options reading = new Printer.Options(
                settings.detector(), settings.filter(), settings.entries(), settings.lastLines(), settings.spool());
        Filters filters = settings.filters();
        try {
            if (filters != null) {
                boolean names = given.has(Settings.NAMES)
                        || (given.has(Settings.MERGE) && given.has(Settings.PRETTY) && inputs.size() > 1);
                EntryPrinter.Options options = new EntryPrinter.Options(
                        reading,
                        filters,
                        settings.zone(),
                        given.has(Settings.MERGE),
                        names,
                        given.has(Settings.PRETTY));
                return new EntryPrinter(out, options, new Complaints()).print(inputs, follows(given));
            }
            Printer printer = new Printer(out, reading, new Complaints());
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
        Viewer.Options options = viewerOptions(inputs, settings, given);
        try {
            if (!given.has(Settings.PAGER) || !Pager.printIfShort(sources, options)) {
                Viewer.show(sources, options);
            }
        } catch (IOException | UncheckedIOException e) {
            complain(String.valueOf(e.getMessage()));
            return false;
        }
        return allWereRead(sources);
    }

    private static Viewer.Options viewerOptions(List<Input> inputs, Settings settings, Arguments given) {
        long[] lastWritten = new long[inputs.size()];
        for (int log = 0; log < lastWritten.length; log++) {
            lastWritten[log] = inputs.get(log).lastWritten();
        }
        Filters filters = settings.filters();
        boolean readable = given.has(Settings.PRETTY) || given.has(Settings.MERGE);
        boolean entries = given.has(Settings.ENTRIES) || (readable && inputs.size() == 1);
        Criteria criteria = Criteria.of(filters == null ? Filters.NONE : filters, entries);
        return new Viewer.Options(
                new Reading(settings.zone(), lastWritten),
                settings.filter() == null ? criteria : criteria.with(Clause.of(settings.filter())),
                // A pager is also given diffs and manuals, which only look like logs.
                given.has(Settings.PAGER) && !readable ? Form.RAW : Form.READABLE,
                settings.lastLines(),
                given.has(Settings.PAGER) || criteria.asked().since() != null,
                given.has(Settings.MERGE),
                given.has(Settings.NAMES),
                given.has(Settings.LITERAL),
                given.has(Settings.WRAP),
                !given.has(Settings.NO_MOUSE));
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
