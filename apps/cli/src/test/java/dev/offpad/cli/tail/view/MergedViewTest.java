package dev.offpad.cli.tail.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.OutOfTime;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A merged view against a plain sort of its logs' entries. */
class MergedViewTest {
    private static final Budget SPENT = () -> true;
    private static final int HEIGHT = 5;
    private static final long MIDNIGHT = Instant.parse("2026-03-14T00:00:00Z").getEpochSecond();

    private record Written(int log, int second, Level level, String word, List<String> lines) {}

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void scrollingSearchingCountingAndSavingAgreeWithASort(int seed) throws IOException {
        Random random = new Random(seed);
        List<List<Written>> logs = write(random, 1 + seed % 4, 0);
        View view = viewOf(logs);
        Criteria filters = Criteria.NONE.withWholeEntries(true).withContext(seed % 3 == 0 ? 1 : 0);
        Predicate<Written> passes = entry -> true;
        if (seed % 2 == 0) {
            filters = filters.with(Clause.of(Level.WARN));
            passes = passes.and(entry -> entry.level() != Level.INFO);
        }
        if (seed > 4) {
            filters = filters.with(Clause.of(Query.of("apple|pear"))).with(Clause.of(Query.hiding("pear")));
            passes = passes.and(entry -> entry.word().equals("apple"));
        }
        if (seed > 8) {
            filters = filters.with(Clause.since(When.parse("00:00:20", ZoneOffset.UTC)));
            passes = passes.and(entry -> entry.second() >= 20);
        }
        view.setFilters(filters, view.top());
        List<String> expected = linesOf(sorted(logs, passes, filters.context()));

        assertThat(page(view)).isEqualTo(expected.subList(expected.size() - HEIGHT, expected.size()));
        int top = expected.size() - HEIGHT;
        for (int step = 0; step < 40; step++) {
            int rows = random.nextInt(40) - 24;
            view.scroll(rows);
            top = Math.max(0, Math.min(expected.size() - HEIGHT, top + rows));
            assertThat(page(view)).isEqualTo(expected.subList(top, top + HEIGHT));
        }
        assertThat(saved(view, logs.size())).isEqualTo(expected);

        MatchCount count = new MatchCount(view, null);
        finish(count::work);
        assertThat(count.count()).isEqualTo(sorted(logs, passes, 0).size());

        view.jumpToStart();
        page(view);
        List<@Nullable Item> found = new ArrayList<>(Collections.singletonList(null));
        for (String line :
                expected.stream().filter(each -> each.contains("ERROR")).toList()) {
            Search search = new Search(view, Query.of("ERROR"), true, found.get(found.size() - 1));
            finish(budget -> found.add(search.run(budget).match()));
            assertThat(Objects.requireNonNull(found.get(found.size() - 1))
                            .line()
                            .text())
                    .isEqualTo(line);
            assertThat(Collections.indexOfSubList(expected, page(view))).isNotNegative();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void timesALittleOutOfOrderLoseDoubleAndSplitNoEntry(int seed) throws IOException {
        List<List<Written>> logs = write(new Random(seed), 3, 3);
        View view = viewOf(logs);
        List<String> all = linesOf(sorted(logs, entry -> true, 0));
        view.resize(all.size() + 1, 80);

        for (List<String> shown : List.of(page(view), saved(view, 3))) {
            assertThat(shown).containsExactlyInAnyOrderElementsOf(all);
            logs.forEach(log -> log.forEach(entry -> assertThat(shown).containsSequence(entry.lines())));
        }
    }

    @Test
    void aSearchVisitsEveryMatchOnceThoughTimesAreALittleOutOfOrder() throws IOException {
        List<List<Written>> logs = write(new Random(5), 3, 3);
        List<String> expected = linesOf(sorted(logs, entry -> true, 0)).stream()
                .filter(line -> line.contains("plum"))
                .toList();
        View view = viewOf(logs);
        view.jumpToStart();
        List<@Nullable Item> found = new ArrayList<>(Collections.singletonList(null));
        while (found.size() <= expected.size()) {
            page(view);
            Search search = new Search(view, Query.of("plum"), true, found.get(found.size() - 1));
            finish(budget -> found.add(search.run(budget).match()));
        }

        assertThat(found.stream()
                        .filter(Objects::nonNull)
                        .map(item -> item.line().text()))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aViewThatFollowedGrowingLogsShowsWhatANewOneWould() throws IOException {
        Random random = new Random(7);
        List<Part> whole = write(random, 3, 0).stream()
                .map(log -> Logs.part(textOf(log), Encoding.UTF_8))
                .toList();
        Criteria filters =
                Criteria.NONE.with(Clause.of(Query.of("apple|Frame"))).with(Clause.of(Level.WARN));
        for (Criteria each : List.of(Criteria.NONE, filters)) {
            long[] sizes = new long[3];
            View following = viewOf(3, each);
            for (int step = 0; step < 150; step++) {
                int log = random.nextInt(3);
                sizes[log] = Math.min(whole.get(log).end(), sizes[log] + random.nextInt(90));
                List<Snapshot> now = new ArrayList<>();
                whole.forEach(part -> now.add(Logs.live(part.withSize(sizes[now.size()]))));
                View fresh = viewOf(3, each);
                following.update(now);
                fresh.update(now);

                assertThat(page(following)).as("step %d", step).isEqualTo(page(fresh));
            }
        }
    }

    @Test
    void aLogWithoutMatchesIsReadOnlyAsFarAsTheOthersMatches() throws IOException {
        StringBuilder quiet = new StringBuilder();
        for (int second = 0; second < 80_000; second++) {
            quiet.append(stamp(second))
                    .append(" INFO ")
                    .append("calm ".repeat(20))
                    .append('\n');
        }
        byte[] bytes = quiet.toString().getBytes(StandardCharsets.UTF_8);
        long[] read = {0};
        Store counted = (offset, into) -> {
            read[0] += into.remaining();
            Logs.store(bytes).read(offset, into);
        };
        View view = viewOf(2, Criteria.NONE.with(Clause.of(Query.of("boom"))));
        view.update(List.of(
                Logs.live(Part.of(counted, Encoding.UTF_8, 0, bytes.length)),
                Logs.live((stamp(79_000) + " ERROR boom\n").repeat(HEIGHT))));

        assertThat(page(view)).hasSize(HEIGHT);
        assertThat(read[0]).isLessThan(bytes.length / 5);
    }

    private static List<List<Written>> write(Random random, int count, int disorder) {
        List<List<Written>> logs = new ArrayList<>();
        for (int log = 0; log < count; log++) {
            List<Written> entries = new ArrayList<>();
            for (int i = 0, second = 0; i < 120; i++, second += random.nextInt(3)) {
                Level level = List.of(Level.INFO, Level.WARN, Level.ERROR).get(random.nextInt(3));
                String word = List.of("apple", "pear", "plum").get(random.nextInt(3));
                int time = second + random.nextInt(disorder + 1);
                List<String> lines =
                        new ArrayList<>(List.of(stamp(time) + " " + level + " " + word + " " + log + "/" + i));
                for (int frame = random.nextInt(6) - 3; frame > 0; frame--) {
                    lines.add("  at Frame" + frame + " of " + log + "/" + i);
                }
                entries.add(new Written(log, time, level, word, lines));
            }
            logs.add(entries);
        }
        return logs;
    }

    private static List<Written> sorted(List<List<Written>> logs, Predicate<Written> passes, int context) {
        List<Written> shown = new ArrayList<>();
        for (List<Written> log : logs) {
            for (int i = 0; i < log.size(); i++) {
                if (log.subList(Math.max(0, i - context), Math.min(log.size(), i + context + 1)).stream()
                        .anyMatch(passes)) {
                    shown.add(log.get(i));
                }
            }
        }
        shown.sort(Comparator.comparingInt(Written::second));
        return shown;
    }

    private static String stamp(int second) {
        return Instant.ofEpochSecond(MIDNIGHT + second).toString();
    }

    private static List<String> linesOf(List<Written> entries) {
        return entries.stream().flatMap(entry -> entry.lines().stream()).toList();
    }

    private static String textOf(List<Written> log) {
        return String.join("\n", linesOf(log)) + "\n";
    }

    private static View viewOf(List<List<Written>> logs) {
        View view = viewOf(logs.size(), Criteria.NONE);
        view.update(logs.stream().map(log -> Logs.live(textOf(log))).toList());
        return view;
    }

    private static View viewOf(int logs, Criteria filters) {
        View view = new View(new Reading(ZoneOffset.UTC, new long[logs]));
        view.resize(HEIGHT, 80);
        view.setFilters(filters, view.top());
        return view;
    }

    private static List<String> saved(View view, int logs) throws IOException {
        StringWriter out = new StringWriter();
        finish(new Export(view, Collections.nCopies(logs, ""), out)::work);
        return out.toString().lines().toList();
    }

    private interface Job {
        void work(Budget budget) throws IOException, OutOfTime;
    }

    /** Never grants any time, so that every step has to be one that can be resumed. */
    private static void finish(Job job) throws IOException {
        for (boolean done = false; !done; ) {
            try {
                job.work(SPENT);
                done = true;
            } catch (OutOfTime e) {
                // It goes on from there.
            }
        }
    }

    private static List<String> page(View view) throws IOException {
        do {
            view.settle(SPENT);
        } while (!view.isSettled());
        return view.page().stream().map(Row::text).toList();
    }
}
