package dev.offpad.cli.tail.view;

import dev.offpad.cli.tail.merge.EntryLog;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.Merge;
import dev.offpad.cli.tail.merge.Places;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some logs at one moment, read under one set of filters. A view has its own, and so has each job behind it. */
final class FilteredLogs {
    private final List<LogReader> readers = new ArrayList<>();
    private final Reading reading;
    private Criteria filters = Criteria.NONE;
    private List<Lines> shown = List.of();
    private Sequence items;
    private Filters.@Nullable Range range;
    private long sizeAtRange;
    private @Nullable Places floor;

    FilteredLogs(Reading reading) {
        this.reading = reading;
        for (int log = 0; log < reading.logs(); log++) {
            readers.add(new LogReader(reading, log));
        }
        items = filtered();
    }

    /** The same logs and filters, with nothing read yet. */
    FilteredLogs copy() {
        FilteredLogs copy = new FilteredLogs(reading);
        copy.update(snapshots());
        copy.setFilters(filters);
        return copy;
    }

    List<LogReader> readers() {
        return readers;
    }

    List<Lines> shown() {
        return shown;
    }

    Sequence items() {
        return items;
    }

    Criteria filters() {
        return filters;
    }

    void setFilters(Criteria wanted) {
        filters = wanted;
        items = filtered();
    }

    @Nullable
    Places floor() {
        return floor;
    }

    /** Hides what lies above a line of each log from steps back, or with null shows it again. */
    void setFloor(@Nullable Places lines) {
        if (floor != null || lines != null) {
            floor = lines;
            items = sequence();
        }
    }

    void setForm(Form form) {
        for (LogReader reader : readers) {
            reader.setForm(form);
        }
    }

    List<Snapshot> snapshots() {
        List<Snapshot> snapshots = new ArrayList<>();
        for (LogReader reader : readers) {
            snapshots.add(reader.snapshot());
        }
        return snapshots;
    }

    boolean has(List<Snapshot> snapshots) {
        for (int log = 0; log < readers.size(); log++) {
            if (!readers.get(log).snapshot().equals(snapshots.get(log))) {
                return false;
            }
        }
        return true;
    }

    void update(List<Snapshot> snapshots) {
        boolean ended = false;
        for (int log = 0; log < readers.size(); log++) {
            ended |= readers.get(log).snapshot().state() != snapshots.get(log).state();
            readers.get(log).update(snapshots.get(log));
        }
        // Which day "03:12" means depends on the logs, of which a pipe or a packed file had shown only the start.
        if (range != null && filters.asked().needDay() && (ended || size() > 2 * sizeAtRange)) {
            items = filtered();
        }
    }

    boolean filtersEntries() {
        return readers.size() > 1 || filters.wholeEntries() || filters.asked().needEntries();
    }

    /** Their entries, unfiltered. */
    Merge entries() {
        List<EntryLog> logs = new ArrayList<>();
        for (LogReader reader : readers) {
            logs.add(reader.entries().log());
        }
        return new Merge(logs);
    }

    Filters.Range range() throws IOException {
        if (range == null) {
            range = filters.asked().range(entries());
            sizeAtRange = size();
        }
        return range;
    }

    Sequence matching(Query query) {
        List<Lines> matches = new ArrayList<>();
        for (Lines lines : shown) {
            matches.add(lines.matching(query));
        }
        return Sequence.of(matches);
    }

    /** Where each log reaches a time. */
    Place placeAt(long time, Budget budget) throws IOException, OutOfTime {
        long[] positions = new long[readers.size()];
        for (int log = 0; log < positions.length; log++) {
            positions[log] = readers.get(log).entries().seek(time, budget);
        }
        return Place.between(Places.of(positions));
    }

    long size() {
        long bytes = 0;
        for (LogReader reader : readers) {
            bytes += reader.snapshot().end() - reader.snapshot().start();
        }
        return bytes;
    }

    /** How much of the logs is done when so many bytes remain. */
    int percentBefore(long remaining) {
        long size = size();
        return size == 0 ? 100 : (int) Math.max(0, Math.min(100, 100 - remaining * 100 / size));
    }

    /** How much of the logs lies above the end of an item. */
    int percentThrough(Item item) {
        Place place = item.place();
        long above = 0;
        for (int log = 0; log < readers.size(); log++) {
            Snapshot snapshot = readers.get(log).snapshot();
            long position = log == item.log() ? item.line().next() : place.positionIn(log);
            above += Math.max(0, Math.min(position, snapshot.end()) - snapshot.start());
        }
        return (int) (above * 100 / Math.max(1, size()));
    }

    private Sequence filtered() {
        range = null;
        List<Lines> all = new ArrayList<>();
        for (LogReader reader : readers) {
            all.add(new Lines(reader, filters.isEmpty() ? null : filterOf(reader)));
        }
        shown = all;
        return sequence();
    }

    private Sequence sequence() {
        for (int log = 0; log < shown.size(); log++) {
            shown.get(log).setFloor(floor == null ? 0 : floor.in(log));
        }
        return Sequence.of(shown);
    }

    private LineFilter filterOf(LogReader reader) {
        Filters asked = filters.asked();
        LineFilter filter =
                filtersEntries() ? EntryFilter.of(asked, this, reader) : Filter.ofAll(asked.patterns(), reader);
        return asked.context() == 0 ? filter : ContextFilter.around(filter, asked.context(), filtersEntries(), reader);
    }
}
