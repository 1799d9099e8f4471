package dev.offpad.cli.tail;

import dev.offpad.cli.command.Arguments;
import dev.offpad.cli.command.Option;
import dev.offpad.cli.tail.entry.Field;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.plain.Printer;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Devices;
import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.cli.tail.text.Quantities;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code offpad tail}, checked.
 *
 * @param filter the pattern, where one pattern is all that is asked for
 * @param filters all of them; null where {@code filter} says it all, and logs need not be read as entries
 * @param entries whether patterns and context go by whole entries
 * @param zone of times that have none; null for the system's
 */
record Settings(
        List<String> arguments,
        EncodingDetector detector,
        @Nullable Query filter,
        @Nullable Filters filters,
        boolean entries,
        @Nullable ZoneId zone,
        long lastLines,
        long spool) {
    private static final long SMALLEST_SPOOL = 1 << 20;
    private static final String USUAL_SPOOL = "2G";
    private static final int MOST_CONTEXT = 10_000;

    static final Option<Boolean> MERGE =
            Option.flag("Show all logs as one, in time order. A folder stands for its files.", "--merge");
    static final Option<String> LEVEL = Option.text(
            "LEVEL", "Show only entries of this level and above: trace, debug, info, warn, error, fatal.", "--level");
    static final Option<String> SINCE = Option.text(
            "TIME", "Show entries from this time: 03:12, '2026-03-14 03:12:07.5', ISO 8601, or -15m.", "--since");
    static final Option<String> UNTIL = Option.text("TIME", "Show entries up to and including this time.", "--until");
    static final Option<String> ZONE = Option.text(
            "ZONE", "The zone of times that have none, such as UTC or Europe/Berlin. Default: local.", "--zone");
    static final Option<String> WHERE =
            Option.texts("FIELD=VALUE", "Show only entries with this value, such as req.id=r7.", "--where");
    static final Option<String> GREP = Option.texts(
            "PATTERN",
            "Show only lines that match. RE2 syntax; case is ignored unless it has a capital. Each narrows the last.",
            "-g",
            "--grep");
    static final Option<String> HIDE = Option.texts("PATTERN", "Hide lines that match.", "-v");
    static final Option<String> CONTEXT =
            Option.text("N", "Also show N lines or entries before and after each that passes.", "-C");
    static final Option<Boolean> LITERAL =
            Option.flag("Patterns are plain text, not regular expressions.", "--literal");
    static final Option<Boolean> ENTRIES = Option.flag(
            "Filter by whole entries: a line with those that continue it, such as a stack trace.", "--entries");
    static final Option<Boolean> NAMES = Option.flag("Put the log's name before each printed line.", "-H");
    static final Option<Boolean> PRETTY =
            Option.flag("Print entries as a terminal shows them: time, level, message and fields.", "--pretty");
    static final Option<Boolean> PAGER =
            Option.flag("Open at the start, and just print what fits one screen.", "--pager");
    static final Option<String> LINES = Option.text("N", "Start at the last N lines of each log.", "-n", "--lines");
    static final Option<Boolean> FOLLOW = Option.flag(
            "Keep printing when standard output is not a terminal. A terminal always follows.", "-f", "--follow");
    static final Option<Boolean> FOLLOW_AND_WAIT =
            Option.flag("As --follow, and wait for a file that does not exist yet, as a terminal does.", "-F");
    static final Option<String> ENCODING =
            Option.text("NAME", "Read the logs in this encoding. Default: UTF-8 or UTF-16, as detected.", "--encoding");
    static final Option<Boolean> WRAP = Option.flag("Start with long lines wrapped.", "-w", "--wrap");
    static final Option<Boolean> NO_MOUSE =
            Option.flag("Start with the mouse off, so that text can be selected.", "--no-mouse");
    static final Option<String> SPOOL_LIMIT = Option.text(
            "SIZE",
            "How much of a pipe or compressed file to keep in TMPDIR, such as 500M. Default: " + USUAL_SPOOL + ".",
            "--spool-limit");
    static final List<Option<?>> OPTIONS = List.of(
            MERGE,
            LEVEL,
            SINCE,
            UNTIL,
            ZONE,
            WHERE,
            GREP,
            HIDE,
            CONTEXT,
            LITERAL,
            ENTRIES,
            NAMES,
            PRETTY,
            PAGER,
            LINES,
            FOLLOW,
            FOLLOW_AND_WAIT,
            ENCODING,
            WRAP,
            NO_MOUSE,
            SPOOL_LIMIT);

    /** Throws {@link IllegalArgumentException}, with a message for the user. */
    static Settings of(Arguments given, boolean onTerminal) {
        List<String> arguments = arguments(given, onTerminal);
        long spool = spool(Objects.requireNonNullElse(given.get(SPOOL_LIMIT), USUAL_SPOOL));
        String encoding = given.get(ENCODING);
        EncodingDetector detector = encoding == null ? EncodingDetector.automatic() : EncodingDetector.named(encoding);
        String zoneName = given.get(ZONE);
        ZoneId zone = zoneName == null ? null : LogClock.parseZone(zoneName);
        List<Query> patterns = patterns(given);
        boolean understood = given.has(MERGE)
                || given.has(PRETTY)
                || given.get(LEVEL) != null
                || given.get(SINCE) != null
                || given.get(UNTIL) != null
                || !given.all(WHERE).isEmpty();
        boolean simple = !understood
                && !given.has(NAMES)
                && given.get(CONTEXT) == null
                && given.all(HIDE).isEmpty()
                && patterns.size() <= 1;
        String lines = given.get(LINES);
        return new Settings(
                arguments,
                detector,
                simple && !patterns.isEmpty() ? patterns.get(0) : null,
                simple ? null : filters(given, patterns, zone),
                understood || given.has(ENTRIES),
                zone,
                lines == null ? Printer.ALL_LINES : lineCount(lines),
                spool);
    }

    private static List<String> arguments(Arguments given, boolean onTerminal) {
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
        return arguments;
    }

    private static long spool(String text) {
        long size = Quantities.parseSize(text);
        if (size < SMALLEST_SPOOL) {
            throw new IllegalArgumentException(
                    "--spool-limit takes a size of 1M or more, such as 500M or 4G, not '" + text + "'");
        }
        return size;
    }

    private static List<Query> patterns(Arguments given) {
        List<Query> patterns = new ArrayList<>();
        for (String pattern : given.all(GREP)) {
            if (!pattern.isEmpty()) {
                patterns.add(Query.of(given.has(LITERAL) ? Query.quote(pattern) : pattern));
            }
        }
        for (String pattern : given.all(HIDE)) {
            if (!pattern.isEmpty()) {
                patterns.add(Query.hiding(given.has(LITERAL) ? Query.quote(pattern) : pattern));
            }
        }
        return patterns;
    }

    private static Filters filters(Arguments given, List<Query> patterns, @Nullable ZoneId zone) {
        String level = given.get(LEVEL);
        String since = given.get(SINCE);
        String until = given.get(UNTIL);
        String context = Objects.requireNonNullElse(given.get(CONTEXT), "0");
        if (!context.matches("[0-9]{1,5}") || Integer.parseInt(context) > MOST_CONTEXT) {
            throw new IllegalArgumentException(
                    "-C takes a number from 0 to " + Quantities.count(MOST_CONTEXT) + ", not '" + context + "'");
        }
        List<Field> fields = new ArrayList<>();
        for (String field : given.all(WHERE)) {
            fields.add(Filters.parseField(field));
        }
        Filters filters = new Filters(
                level == null ? null : Filters.parseLevel(level),
                since == null ? null : When.parse(since, zone),
                until == null ? null : When.parse(until, zone),
                fields,
                patterns,
                Integer.parseInt(context));
        if (filters.endsBeforeItStarts()) {
            throw new IllegalArgumentException("--until " + until + " is before --since " + since);
        }
        return filters;
    }

    private static long lineCount(String text) {
        // A plus would mean something else to those who know tail, so it is not taken for a sign.
        if (!text.matches("-?[0-9]{1,18}")) {
            throw new IllegalArgumentException(
                    "-n takes how many lines to start with, such as 100, not '" + text + "'");
        }
        return Math.abs(Long.parseLong(text));
    }
}
