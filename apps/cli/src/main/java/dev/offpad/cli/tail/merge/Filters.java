package dev.offpad.cli.tail.merge;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.Field;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.entry.RawLine;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.search.LineBounds;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.search.Scan;
import dev.offpad.cli.tail.text.Line;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has asked to see. An entry must pass them all.
 *
 * @param level the least that passes
 * @param fields values that it must have
 * @param patterns each must match one of its lines or, if it is inverted, none
 * @param context how many neighbours show on each side of what passes
 */
public record Filters(
        @Nullable Level level,
        @Nullable When since,
        @Nullable When until,
        List<Field> fields,
        List<Query> patterns,
        int context) {
    public static final Filters NONE = new Filters(null, null, null, List.of(), List.of(), 0);

    /** Nanoseconds since 1970, both ends included. */
    public record Range(long since, long until) {
        public static final Range ALL = new Range(Time.NONE, Long.MAX_VALUE);

        /** An entry without any time is only in the range of all. */
        public boolean holds(Entry entry) {
            return entry.time() == Time.NONE ? isAll() : entry.time() >= since && entry.time() <= until;
        }

        public boolean isAll() {
            return since == Time.NONE && until == Long.MAX_VALUE;
        }
    }

    /** Reads {@code warn}. Throws {@link IllegalArgumentException}, with a message for the user. */
    public static Level parseLevel(String text) {
        Level level = Level.named(text.strip());
        if (level == null) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a level: trace, debug, info, warn, error or fatal");
        }
        return level;
    }

    /** Reads {@code req.id=r7}. Throws {@link IllegalArgumentException}, with a message for the user. */
    public static Field parseField(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0 || "!<>".indexOf(text.charAt(equals - 1)) >= 0) {
            throw new IllegalArgumentException("'" + text + "' is not a field and its value, such as req.id=r7");
        }
        return new Field(text.substring(0, equals), text.substring(equals + 1));
    }

    /** Whether any of them asks what an entry means, and not only what text it has. */
    public boolean needEntries() {
        return level != null || since != null || until != null || !fields.isEmpty();
    }

    /** Whether {@link #range} depends on the times that the logs cover. */
    public boolean needDay() {
        return (since != null && since.needsDay()) || (until != null && until.needsDay());
    }

    /** Whether it can be told without the logs that no time is in the range. */
    public boolean endsBeforeItStarts() {
        When.Span none = new When.Span(Time.NONE, Time.NONE);
        return since != null && until != null && !needDay() && until.last(none, Time.NONE) < since.first(none);
    }

    /** What {@code since} and {@code until} mean in these logs. */
    public Range range(Merge logs) throws IOException {
        When.Span span = needDay() ? logs.span() : new When.Span(Time.NONE, Time.NONE);
        long first = since == null ? Time.NONE : since.first(span);
        return new Range(first, until == null ? Long.MAX_VALUE : until.last(span, first));
    }

    /**
     * Tests all but the {@link Range}.
     *
     * @param shownToo whether patterns also match the entry's readable form
     */
    public boolean accept(EntryLog log, Entry entry, boolean shownToo) throws IOException {
        Level own = entry.level();
        if (level != null && (own == null || own.compareTo(level) < 0)) {
            return false;
        }
        for (Query pattern : patterns) {
            if (matches(pattern, log, entry, shownToo) == pattern.isInverted()) {
                return false;
            }
        }
        for (Field wanted : fields) {
            if (!has(entry, wanted)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a pattern is found in an entry, be it inverted or not. */
    public static boolean matches(Query pattern, EntryLog log, Entry entry, boolean shownToo) throws IOException {
        for (RawLine raw : entry.lines()) {
            if (raw.cut()
                    ? scan(pattern, log, raw)
                    : pattern.find(raw.line().text(), 0).found()) {
                return true;
            }
        }
        if (shownToo && entry.readsDifferently()) {
            for (Line line : entry.readable()) {
                if (pattern.find(line.text(), 0).found()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean scan(Query pattern, EntryLog log, RawLine line) throws IOException {
        Scan scan = new Scan(log.snapshot(), new LineBounds(), pattern, line.start(), line.end());
        return (scan.next() != Scan.NONE) != pattern.isInverted();
    }

    private static boolean has(Entry entry, Field wanted) {
        for (Field field : entry.fields()) {
            if (field.name().equals(wanted.name()) && field.value().equals(wanted.value())) {
                return true;
            }
        }
        return false;
    }
}
