package dev.offpad.cli.tail.view;

import static dev.offpad.cli.tail.Logs.live;
import static dev.offpad.cli.tail.Logs.numbered;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.Traces;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EntryRule;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ViewTest {
    private static final Budget SPENT = () -> true;

    private final View view = new View(new Reading(ZoneOffset.UTC, 0));

    ViewTest() {
        view.resize(3, 10);
    }

    @Test
    void itOpensAtTheEndAndFollowsUntilScrolledUp() throws IOException {
        assertThat(show(live(numbered(1, 9)))).containsExactly("line 7", "line 8", "line 9");
        assertThat(show(live(numbered(1, 10) + "lin"))).containsExactly("line 9", "line 10", "lin");

        view.scroll(-1);
        assertThat(show(live(numbered(1, 20)))).containsExactly("line 8", "line 9", "line 10");

        view.follow();
        assertThat(page(view)).containsExactly("line 18", "line 19", "line 20");
    }

    @Test
    void aTerabyteOpensByReadingOnlyAroundTheView() throws IOException {
        AtomicLong read = new AtomicLong();
        Store endless = (offset, into) -> {
            read.addAndGet(into.remaining());
            for (long at = offset; into.hasRemaining(); at++) {
                into.put((byte) "abc\n".charAt((int) (at % 4)));
            }
        };

        assertThat(show(live(Part.of(endless, Encoding.UTF_8, 0, 1L << 40)))).containsExactly("abc", "abc", "abc");
        view.jumpTo(0, (1L << 39) + 2);
        assertThat(page(view)).containsExactly("abc", "abc", "abc");

        assertThat(view.page().get(0).line().position()).isEqualTo(1L << 39);
        assertThat(read).hasValueLessThan(16_384);
    }

    @Test
    void wrappedLinesScrollByTheRowAndKeepWideCharactersWhole() throws IOException {
        view.setWrapping(true);
        assertThat(show(live("first\nabcdefghi上海\ta\033b\n0123456789\n")))
                .containsExactly("上海\ta", "\033b", "0123456789");

        view.scroll(-1);
        assertThat(page(view)).containsExactly("abcdefghi", "上海\ta", "\033b");
    }

    @Test
    void aLineOfFiftyMegabytesIsCutAndCrossedInSlices() throws IOException {
        view.update(List.of(live("before\n" + "x".repeat(50_000_000) + "\nafter\n")));

        view.settle(SPENT);
        assertThat(view.isSettled()).isFalse();

        assertThat(page(view)).containsExactly("before", "x".repeat(ShownLine.DISPLAY_LIMIT), "after");
        assertThat(view.page().get(1).line().cutBytes()).isEqualTo(50_000_000 - ShownLine.DISPLAY_LIMIT);
    }

    @Test
    void nulsAtTheStartOfALineDoNotCountTowardsTheLimit() throws IOException {
        assertThat(show(live("one\n" + "\0".repeat(100_000) + "two\n"))).containsExactly("one", "two");
    }

    @Test
    void halfACharacterAtTheEndWaitsForItsRest() throws IOException {
        Part whole = Logs.part("caf上", Encoding.UTF_8);

        assertThat(show(live(whole.withSize(5)))).containsExactly("caf");
        assertThat(show(live(whole.withSize(6)))).containsExactly("caf上");
    }

    @Test
    void aPausedViewWhoseLinesAreGoneMovesToWhatIsLeft() throws IOException {
        show(live(numbered(1, 9)));
        view.scroll(-3);
        page(view);
        byte[] rewritten = numbered(50, 60).getBytes(UTF_8);

        assertThat(show(live(Part.of(Logs.store(rewritten), Encoding.UTF_8, 1000, rewritten.length))))
                .containsExactly("line 50", "line 51", "line 52");
    }

    @Test
    void aFilterShowsWhatItHasFoundWhileItLooksForMore() throws IOException {
        view.update(List.of(live("hit 1\n" + numbered(1, 100_000) + "hit 2\n")));
        filter(view, Query.of("hit"), false);

        for (int slice = 0; slice < 10; slice++) {
            view.settle(SPENT);
        }

        assertThat(view.page()).map(Row::text).containsExactly("hit 2");
        assertThat(view.percentFiltered()).isBetween(1, 99);
        assertThat(page(view)).containsExactly("hit 1", "hit 2");
    }

    @Test
    void randomScrollingFilteringAndGrowthShowWhatAListOfLinesWould() throws IOException {
        Random random = new Random(4);
        for (int round = 0; round < 12; round++) {
            Encoding encoding = Logs.ENCODINGS.get(round % Logs.ENCODINGS.size());
            String text = Logs.random(random, 120).replace("\033[31m", "");
            Query query = List.of(Query.of(""), Query.of("needle$"), Query.of("上7"), Query.filter("!a"))
                    .get(round % 4);
            View tested = new View(new Reading(ZoneOffset.UTC, 0));
            tested.resize(4, 10);
            if (round % 8 != 0) {
                filter(tested, query, false);
            }
            Part whole = Logs.part(text, encoding);
            int length = 0;
            while (length < text.length()) {
                length = growALittle(text, length, random);
                String sofar = text.substring(0, length);
                tested.update(List.of(live(whole.withSize(sofar.getBytes(encoding.charset()).length))));
                tested.follow();
                checkScrolling(
                        tested,
                        Logs.lines(sofar, encoding).stream()
                                .map(Logs::meant)
                                .filter(query::selects)
                                .toList(),
                        random);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.offpad.cli.tail.Traces#searches")
    void aMatchAnywhereInAnEntryShowsAllOfIt(String log, String pattern, String expected) throws IOException {
        view.resize(50, 10);
        filter(view, Query.of(pattern), true);

        assertThat(show(live(log))).isEqualTo(expected.lines().toList());
    }

    @Test
    void entriesAreTheSameFromAnyLineInEitherDirectionAsTheLogGrows() throws IOException {
        Random random = new Random(8);
        List<String> lines = Traces.ALL.lines().toList();
        for (int round = 0; round < 14; round++) {
            Query query = Query.filter(
                    List.of("ERROR", "Store|retry", "!Cart|done", "!KeyError").get(round % 4));
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 80; i++) {
                int copies = round >= 12 && i == 78 ? EntryRule.MAX_LINES + 5 : random.nextInt(30) == 0 ? 60 : 1;
                text.append((lines.get(random.nextInt(lines.size())) + "\n").repeat(copies));
            }
            View tested = new View(new Reading(ZoneOffset.UTC, 0));
            tested.resize(4, 10);
            filter(tested, query, true);
            Part whole = Logs.part(text.toString(), Encoding.UTF_8);
            for (int length = 1;
                    length < text.length();
                    length += 1 + random.nextInt(text.length() / (round < 12 ? 50 : 5))) {
                tested.update(List.of(live(whole.withSize(length))));
                tested.follow();
                checkScrolling(tested, selectedEntries(text.substring(0, length), query), random);
            }
        }
    }

    @Test
    void hidingEntriesShowsProgressWhileItFindsNoneToShow() throws IOException {
        view.update(List.of(live(Traces.JAVA.repeat(100))));
        filter(view, Query.hiding("Cart"), true);

        for (int slice = 0; slice < 50; slice++) {
            view.settle(SPENT);
        }

        assertThat(view.percentFiltered()).isBetween(1, 99);
        assertThat(page(view)).isEmpty();
    }

    private static List<String> selectedEntries(String text, Query query) {
        EntryRule rule = new EntryRule();
        List<List<String>> entries = new ArrayList<>();
        for (String line : text.lines().toList()) {
            if (rule.starts(line)) {
                entries.add(new ArrayList<>());
            }
            rule.count(line.length());
            entries.get(entries.size() - 1).add(line);
        }
        return entries.stream()
                .filter(entry -> query.isInverted()
                        ? entry.stream().allMatch(query::selects)
                        : entry.stream().anyMatch(query::selects))
                .flatMap(List::stream)
                .toList();
    }

    private static int growALittle(String text, int length, Random random) {
        int grown = Math.min(text.length(), length + 1 + random.nextInt(12));
        while (grown < text.length() && text.charAt(grown) == 'x' && random.nextInt(50_000) > 0) {
            grown++;
        }
        return grown;
    }

    private static void checkScrolling(View view, List<String> lines, Random random) throws IOException {
        int last = Math.max(0, lines.size() - 4);
        int top = last;
        for (int step = 0; step < 4; step++) {
            List<String> expected = lines.subList(top, Math.min(lines.size(), top + 4));
            assertThat(page(view).stream().map(ViewTest::head).toList())
                    .isEqualTo(expected.stream().map(ViewTest::head).toList());
            int rows = random.nextInt(30) - 18;
            view.scroll(rows);
            top = Math.max(0, Math.min(last, top + rows));
        }
        page(view);
    }

    private static void filter(View view, Query query, boolean entries) {
        view.setFilters(Criteria.NONE.with(Clause.of(query)).withWholeEntries(entries), view.top());
    }

    private static String head(String line) {
        return line.substring(0, Math.min(line.length(), 100));
    }

    private List<String> show(Snapshot snapshot) throws IOException {
        view.update(List.of(snapshot));
        return page(view);
    }

    /** Never grants any time, so that every step has to be one that can be resumed. */
    private static List<String> page(View view) throws IOException {
        do {
            view.settle(SPENT);
        } while (!view.isSettled());
        return view.page().stream().map(Row::text).toList();
    }
}
