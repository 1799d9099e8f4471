package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.entry.Field;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.search.Query;
import java.util.ArrayList;
import java.util.List;

/** The filters in force, in the order in which they were added. It never changes, and compares by identity. */
public final class Criteria {
    public static final Criteria NONE = new Criteria(List.of(), 0, false);

    /** On each side. */
    public static final int MOST_CONTEXT = 10_000;

    private final List<Clause> clauses;
    private final boolean wholeEntries;
    private final Filters asked;

    private Criteria(List<Clause> clauses, int context, boolean wholeEntries) {
        this.clauses = clauses;
        this.wholeEntries = wholeEntries;
        Level level = null;
        When since = null;
        When until = null;
        List<Field> fields = new ArrayList<>();
        List<Query> patterns = new ArrayList<>();
        for (Clause clause : clauses) {
            Filters one = clause.asks();
            level = one.level() == null ? level : one.level();
            since = one.since() == null ? since : one.since();
            until = one.until() == null ? until : one.until();
            fields.addAll(one.fields());
            patterns.addAll(one.patterns());
        }
        this.asked = new Filters(level, since, until, fields, patterns, context);
    }

    public static Criteria of(Filters filters, boolean wholeEntries) {
        List<Clause> clauses = new ArrayList<>();
        if (filters.since() != null) {
            clauses.add(Clause.since(filters.since()));
        }
        if (filters.until() != null) {
            clauses.add(Clause.until(filters.until()));
        }
        if (filters.level() != null) {
            clauses.add(Clause.of(filters.level()));
        }
        for (Field field : filters.fields()) {
            clauses.add(Clause.of(field));
        }
        for (Query pattern : filters.patterns()) {
            clauses.add(Clause.of(pattern));
        }
        return new Criteria(clauses, filters.context(), wholeEntries);
    }

    public List<Clause> clauses() {
        return clauses;
    }

    /** All of them together. */
    public Filters asked() {
        return asked;
    }

    public boolean isEmpty() {
        return clauses.isEmpty();
    }

    public int context() {
        return asked.context();
    }

    /** Whether patterns alone are to select whole entries too. */
    public boolean wholeEntries() {
        return wholeEntries;
    }

    public Criteria with(Clause clause) {
        List<Clause> more = new ArrayList<>(clauses);
        more.removeIf(clause::replaces);
        more.add(clause);
        return new Criteria(more, context(), wholeEntries);
    }

    public Criteria without(int index) {
        List<Clause> fewer = new ArrayList<>(clauses);
        fewer.remove(index);
        return new Criteria(fewer, context(), wholeEntries);
    }

    public Criteria cleared() {
        return new Criteria(List.of(), context(), wholeEntries);
    }

    public Criteria withContext(int count) {
        return new Criteria(clauses, count, wholeEntries);
    }

    public Criteria withWholeEntries(boolean whole) {
        return new Criteria(clauses, context(), whole);
    }
}
