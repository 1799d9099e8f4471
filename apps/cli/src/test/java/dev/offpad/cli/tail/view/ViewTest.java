package dev.offpad.cli.tail.view;

import static dev.offpad.cli.tail.Logs.live;
import static dev.offpad.cli.tail.Logs.numbered;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.search.Budget;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ViewTest {
    private static final Budget SPENT = () -> true;

    private final View view = new View();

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
        view.jumpTo((1L << 39) + 2);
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
        view.update(live("before\n" + "x".repeat(50_000_000) + "\nafter\n"));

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
        view.update(live("hit 1\n" + numbered(1, 100_000) + "hit 2\n"));
        view.setFilter(Query.of("hit"), view.top());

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
            Encoding encoding = Logs.ENCODINGS.get(round % 3);
            String text = Logs.random(random, 120).replace("\033[31m", "");
            Query query = List.of(Query.of(""), Query.of("needle$"), Query.of("上7"), Query.filter("!a"))
                    .get(round % 4);
            View tested = new View();
            tested.resize(4, 10);
            tested.setFilter(round % 8 == 0 ? null : query, tested.top());
            Part whole = Logs.part(text, encoding);
            int length = 0;
            while (length < text.length()) {
                length = growALittle(text, length, random);
                String sofar = text.substring(0, length);
                tested.update(live(whole.withSize(sofar.getBytes(encoding.charset()).length)));
                tested.follow();
                checkScrolling(tested, sofar.lines().filter(query::selects).toList(), random);
            }
        }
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

    private static String head(String line) {
        return line.substring(0, Math.min(line.length(), 100));
    }

    private List<String> show(Snapshot snapshot) throws IOException {
        view.update(snapshot);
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
