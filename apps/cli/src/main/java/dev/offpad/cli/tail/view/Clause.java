package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Field;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.search.Query;
import java.util.List;
import java.util.Locale;

/**
 * One filter, which can be taken off by itself.
 *
 * @param label for the status line; a pattern's is what would be typed to get it
 * @param asks this filter and no other
 */
public record Clause(String label, Filters asks) {
    public static Clause of(Query pattern) {
        String escape = pattern.source().startsWith("!") && !pattern.isInverted() ? "\\" : "";
        return new Clause(
                "&" + escape + pattern.source(), new Filters(null, null, null, List.of(), List.of(pattern), 0));
    }

    public static Clause of(Level level) {
        return new Clause(
                level.name().toLowerCase(Locale.ROOT) + "+", new Filters(level, null, null, List.of(), List.of(), 0));
    }

    public static Clause of(Field field) {
        return new Clause(
                field.name() + "=" + field.value(), new Filters(null, null, null, List.of(field), List.of(), 0));
    }

    public static Clause since(When time) {
        return new Clause("since " + time.source(), new Filters(null, time, null, List.of(), List.of(), 0));
    }

    public static Clause until(When time) {
        return new Clause("until " + time.source(), new Filters(null, null, time, List.of(), List.of(), 0));
    }

    /** There is one level and one range at a time. */
    boolean replaces(Clause other) {
        return label.equals(other.label)
                || (asks.level() != null && other.asks.level() != null)
                || (asks.since() != null && other.asks.since() != null)
                || (asks.until() != null && other.asks.until() != null);
    }
}
