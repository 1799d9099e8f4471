package dev.offpad.agent.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Capabilities;
import dev.offpad.ColorDepth;
import dev.offpad.Display;
import dev.offpad.Feature;
import dev.offpad.agent.link.ViewerMessage.Key;
import dev.offpad.agent.sample.History;
import dev.offpad.agent.sample.Sample;
import dev.offpad.agent.sample.ThreadSample;
import dev.offpad.agent.sample.ThreadStack;
import dev.offpad.testing.Look;
import dev.offpad.testing.ModelTerminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DashboardTest {
    private static final Footprint FOOTPRINT = new Footprint(1, 8, 200_000);
    private static final Capabilities CAPABILITIES = Capabilities.of(ColorDepth.PALETTE_256, Feature.SCROLLING);
    private static final List<ThreadSample> FEW = List.of(
            new ThreadSample(1, "main", Thread.State.WAITING, 900_000_000_000L, history(0, 0, 0), 1, 0),
            new ThreadSample(2, "orders-1", Thread.State.RUNNABLE, 4_200_000_000L, history(0.25, 0.5, 1), 1, 2e3),
            new ThreadSample(3, "Audit", Thread.State.BLOCKED, 7_000_000, history(0.5, 0, 0.125), 1, 3e6));

    private static final ThreadStack OWNER = new ThreadStack(
            "orders-1", Thread.State.RUNNABLE, List.of(frame("Ledger", "post", 80)), false, null, null, null);
    private static final ThreadStack BLOCKED = new ThreadStack(
            "Audit",
            Thread.State.BLOCKED,
            List.of(frame("Ledger", "read", 12), frame("Audit", "run\033[2J", 7)),
            false,
            "shop.Ledger@1f",
            "orders-1",
            OWNER);

    private final List<Long> stacksTaken = new ArrayList<>();
    private Optional<ThreadStack> stack = Optional.of(BLOCKED);
    private final ModelTerminal terminal = new ModelTerminal(24, 80);
    private final Display display = Display.on(terminal, 24, 80, CAPABILITIES);
    private final Navigation navigation = new Navigation(this::takeStack);
    private final Dashboard dashboard = new Dashboard(display, navigation);

    @AfterEach
    void close() {
        display.close();
    }

    @Test
    void itShowsTheHostTheThreadsAndItsOwnCost() {
        resize(18, 80);

        assertThat(show(FEW))
                .containsExactly(
                        " 4242  shop.jar ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━ Java 17.0.1 · up 1:02:05",
                        "╭ CPU ───────── 112.5% ╮╭ Heap ──────── 192 MiB/256 MiB ╮╭ GC ─────────── 0.4% ╮",
                        "│             ████     ││                    ▂▂▂▂▂▂▂▂▂▂▂││       ███████       │",
                        "│        ▄▄▄▄▄████▆▆▆▆▆││          ▄▄▄▄▄▄▄▄▄▄▁▁▁▁▁▁▁▁▁▁▁││       ███████       │",
                        "│▁▁▁▁▆▆▆▆██████████████││▆▆▆▆▆▆▆▆▆▆▃▃▃▃▃▃▃▃▃▃███████████││▁▁▁▁▁▁▁███████▂▂▂▂▂▂▂│",
                        "│ 4 cores    3 threads ││ after GC 96 MiB   max 1.0 GiB ││ 12 pauses    340 ms │",
                        "╰ 0 to 200% ───── 10 s ╯╰ 0 to 256 MiB ─────────── 10 s ╯╰ 0 to 5% ────── 10 s ╯",
                        " Old 90 MiB  Metaspace 9.0 MiB/64 MiB",
                        " THREAD                         STATE     CPU      TIME   ALLOC/S  0 to 100%",
                        " orders-1                    runnable  100.0%     4.2 s   2.0 KiB      ▂▂▂▄▄███",
                        " Audit                        blocked   12.5%      7 ms   2.9 MiB      ▄▄▄  ▁▁▁",
                        " main                         waiting    0.0%   15m 00s       0 B",
                        "",
                        "",
                        "",
                        "",
                        " agent 0.2% CPU · 49 KiB/s · 195 KiB off-heap · 0 B/frame · 1/8 viewers",
                        " q quit  Enter stack  s sort  ↑↓ PgUp PgDn Home End move        1-3 of 3 by CPU");
    }

    @Test
    void aSmallScreenKeepsTheFiguresAndDropsTheFrames() {
        resize(10, 46);

        assertThat(show(FEW))
                .containsExactly(
                        " 4242  shop.jar ━━━━━━━━━━━━━━━━━━ up 1:02:05",
                        " CPU  112.5%  4 cores                   ▁▂▄█▅",
                        " Heap 192 MiB/256 MiB  after GC 96 MiB  ▂▁▁▃▃",
                        " GC   0.4%  12 pauses                   ▁██▁▁",
                        " THREAD                       CPU  0 to 100%",
                        " orders-1                  100.0%      ▂▂▄▄██",
                        " Audit                      12.5%      ▄▄  ▁▁",
                        " main                        0.0%",
                        " agent 0.2% CPU · 49 KiB/s · 195 KiB off-heap",
                        " q quit  Enter stack  s sort  1-3 of 3 by CPU");
    }

    @Test
    void aDeadlockIsShownAsARingAndItsThreadsComeFirstInEveryOrder() {
        Sample.Threads threads =
                new Sample.Threads(FEW, List.of(List.of(FEW.get(0), FEW.get(2))), new Sample.Virtual(2, 1, 40));
        for (int order = 0; order < Order.values().length; order++) {
            navigation.press(Key.NEXT_ORDER);
            dashboard.show(sampleOf(threads), FOOTPRINT);

            assertThat(terminal.trimmedRows().subList(8, 14))
                    .map(row -> row.replaceFirst("(?<=deadlock|runnable|STATE) +[0-9C].*", ""))
                    .containsExactly(
                            " Virtual threads (not listed): 2 carriers, 1 mounted, 40 queued, parked unknown",
                            " deadlock  main → Audit → main  each waits for the next",
                            " THREAD                         STATE",
                            " main                        deadlock",
                            " Audit                       deadlock",
                            " orders-1                    runnable");
        }
    }

    @ParameterizedTest
    @CsvSource({"AUD, Audit", "block, Audit", "r, orders-1", "wait, main", "ing, ''"})
    void theFilterKeepsPartsOfNamesAndStartsOfStates(String filter, String kept) {
        filter.codePoints().forEach(navigation::type);

        assertThat(String.join(" ", names(show(FEW)))).isEqualTo(kept);
        navigation.press(Key.CLEAR_FILTER);
        assertThat(names(show(FEW))).hasSize(3);
    }

    @Test
    void aNameCannotAddLinesToAReport() {
        Report report = new Report(
                sampleOf(List.of()),
                List.of(new ThreadStack("a\nb", Thread.State.BLOCKED, OWNER.frames(), false, "lock", "c", null)));

        assertThat(report.part(1)).isEqualTo("""

                        "a?b" blocked
                            waits for lock, held by "c"
                            at shop.Ledger.post(Ledger.java:80)
                        """);
        assertThat(report.part(2)).isEmpty();
    }

    @Test
    void afterAnyKeysAndRingsTheScreenIsWhatANewDisplayWouldShow() {
        Random random = new Random(22);
        List<Key> keys = List.of(Key.values());
        for (int i = 0; i < 1500; i++) {
            if (i % 100 == 0) {
                resize(1 + random.nextInt(26), 1 + random.nextInt(100));
            }
            if (random.nextBoolean()) {
                navigation.press(keys.get(random.nextInt(keys.size())));
            } else if (random.nextInt(8) == 0) {
                navigation.type(oneOf(random, '1', '界', '\n'));
            }
            List<ThreadSample> threads = idle(oneOf(random, 30, 3, 12));
            Sample sample = sampleOf(
                    new Sample.Threads(threads, oneOf(random, List.of(), List.of(threads.subList(1, 3))), null));
            dashboard.show(sample, FOOTPRINT);

            ModelTerminal fresh = new ModelTerminal(display.rows(), display.cols());
            try (Display other = Display.on(fresh, display.rows(), display.cols(), CAPABILITIES)) {
                new Dashboard(other, navigation).show(sample, FOOTPRINT);
                assertThat(withoutCost(terminal)).as("step %d", i).isEqualTo(withoutCost(fresh));
                for (int row = 0; row < display.rows(); row++) {
                    assertThat(display.styleAt(row, 0)).as("step %d", i).isEqualTo(other.styleAt(row, 0));
                }
            }
        }
    }

    @Test
    void theSortKeyGoesRoundTheOrders() {
        assertThat(names(show(FEW))).containsExactly("orders-1", "Audit", "main");
        navigation.press(Key.NEXT_ORDER);
        assertThat(names(show(FEW))).containsExactly("main", "orders-1", "Audit");
        navigation.press(Key.NEXT_ORDER);
        assertThat(names(show(FEW))).containsExactly("Audit", "orders-1", "main");
        navigation.press(Key.NEXT_ORDER);
        assertThat(names(show(FEW))).containsExactly("Audit", "main", "orders-1");
        navigation.press(Key.NEXT_ORDER);
        assertThat(show(FEW).get(23)).endsWith("1-3 of 3 by CPU");
    }

    @Test
    void theSelectionStopsAtBothEndsAndTheViewFollowsIt() {
        List<ThreadSample> threads = idle(30);
        show(threads);

        assertThat(firstAndSelectedAfter(threads, Key.UP)).isEqualTo("t0 t0");
        assertThat(firstAndSelectedAfter(threads, Key.DOWN)).isEqualTo("t0 t1");
        assertThat(firstAndSelectedAfter(threads, Key.PAGE_DOWN)).isEqualTo("t13 t14");
        assertThat(firstAndSelectedAfter(threads, Key.PAGE_DOWN)).isEqualTo("t17 t27");
        assertThat(firstAndSelectedAfter(threads, Key.PAGE_UP)).isEqualTo("t4 t14");
        assertThat(firstAndSelectedAfter(threads, Key.HOME)).isEqualTo("t0 t0");
        assertThat(firstAndSelectedAfter(threads, Key.END)).isEqualTo("t17 t29");
        assertThat(names(show(idle(2)))).containsExactly("t0", "t1");
        assertThat(selected()).isEqualTo("t1");
    }

    @Test
    void aChosenThreadStaysSelectedWhenItIsSortedElsewhere() {
        show(idle(3));
        navigation.press(Key.DOWN);

        show(List.of(
                idle(0, "t0"), idle(1, "t1"), new ThreadSample(2, "t2", Thread.State.RUNNABLE, 0, history(1), 0, 0)));

        assertThat(selected()).isEqualTo("t1");
    }

    @Test
    void enterShowsTheStackWithItsLockAndTheOwnerAndEscapeBringsTheTableBack() {
        List<String> table = show(FEW).subList(8, 22);
        navigation.press(Key.DOWN);
        navigation.press(Key.OPEN_STACK);

        List<String> rows = show(FEW);

        assertThat(rows.subList(8, 17))
                .containsExactly(
                        " STACK of Audit                                             blocked · 12.5% CPU",
                        " waits for shop.Ledger@1f",
                        "   held by orders-1",
                        "   at shop.Ledger.read  Ledger.java:12",
                        "   at shop.Audit.run^[[2J  Audit.java:7",
                        "",
                        " its owner orders-1 is runnable",
                        "   at shop.Ledger.post  Ledger.java:80",
                        "");
        assertThat(rows.get(23)).startsWith(" q quit  Esc back");
        navigation.press(Key.CLOSE_STACK);
        assertThat(show(FEW).subList(8, 22)).isEqualTo(table);
        assertThat(selected()).isEqualTo("Audit");
    }

    @Test
    void aStackIsTakenOnlyWhileItIsOpenAndOnceForEachSample() {
        show(FEW);
        assertThat(stacksTaken).isEmpty();

        navigation.press(Key.OPEN_STACK);
        Sample sample = sampleOf(FEW);
        dashboard.show(sample, FOOTPRINT);
        navigation.press(Key.DOWN);
        dashboard.show(sample, FOOTPRINT);
        assertThat(stacksTaken).containsExactly(2L);

        show(FEW);
        navigation.press(Key.CLOSE_STACK);
        show(FEW);
        assertThat(stacksTaken).containsExactly(2L, 2L);
    }

    @Test
    void aThreadThatEndsKeepsItsLastStackAndSaysSo() {
        show(FEW);
        navigation.press(Key.OPEN_STACK);
        show(FEW);
        stack = Optional.empty();

        List<String> rows = show(List.of());

        assertThat(rows.get(8)).matches(" STACK of orders-1 +ended");
        assertThat(rows.get(11)).contains("Ledger.read");
    }

    @Test
    void aDeepStackScrollsToItsEndOnAnyScreen() {
        List<StackTraceElement> frames = IntStream.range(0, 40)
                .mapToObj(line -> frame("Tree", "walk", line))
                .toList();
        stack = Optional.of(new ThreadStack("main", Thread.State.RUNNABLE, frames, true, null, null, null));
        show(FEW);
        navigation.press(Key.OPEN_STACK);
        for (int size = 1; size <= 24; size++) {
            resize(size, 2 * size - 1);
            show(FEW);
        }

        navigation.press(Key.END);

        assertThat(show(FEW).subList(20, 22))
                .containsExactly("   at shop.Tree.walk  Tree.java:39", "   deeper frames are not taken");
    }

    @Test
    void onAWideScreenALongNameShowsWholeAndTheHistoryStartsBesideItsRow() {
        resize(24, 150);
        String name = "org.springframework.kafka.KafkaListenerEndpointContainer#0-0-C-1";

        List<String> rows =
                show(List.of(new ThreadSample(1, name, Thread.State.RUNNABLE, 0, history(1, 1, 1, 1, 1), 0, 0)));

        assertThat(rows.get(9)).isEqualTo(" " + name + "  runnable  100.0%      0 ms       0 B  " + "█".repeat(44));
    }

    @Test
    void aViewerThatCannotAskForStacksIsNotOfferedThem() {
        new Dashboard(display, new Navigation(null)).show(sampleOf(FEW), FOOTPRINT);

        assertThat(terminal.trimmedRows().get(23)).startsWith(" q quit  s sort");
    }

    @Test
    void theListEndsAtItsLimitAndStillCountsEveryThread() {
        List<ThreadSample> threads = idle(5000);
        show(threads);
        navigation.press(Key.END);

        assertThat(show(threads).get(23)).endsWith("1988-2000 of 5000 by CPU");
    }

    @Test
    void noNameLeavesItsColumn() {
        List<String> names = List.of("a\nb\rc\td\be", "\033]0;title\007", "", "界".repeat(40), "\u0301x", "\ud800");
        List<ThreadSample> threads = IntStream.range(0, names.size())
                .mapToObj(i -> idle(i, names.get(i)))
                .toList();

        List<String> rows = show(threads).subList(9, 9 + names.size());

        assertThat(rows).allMatch(row -> row.endsWith("   waiting    0.0%      0 ms       0 B"));
        assertThat(rows.get(0)).startsWith(" a^Jb^Mc^Id^He ");
        assertThat(rows.get(1)).startsWith(" ^[]0;title^G ");
        assertThat(rows.get(3)).startsWith(" " + "界".repeat(13) + "… ");
    }

    @Test
    void loadsTooSmallToShowDoNotShuffleTheRows() {
        List<ThreadSample> threads = List.of(
                new ThreadSample(1, "a", Thread.State.WAITING, 5_100_000, history(0.0001), 0, 0),
                new ThreadSample(2, "b", Thread.State.WAITING, 5_900_000, history(0.0004), 0, 0));

        assertThat(names(show(threads))).containsExactly("a", "b");
    }

    @Test
    void aRowThatIsLeftAloneIsNeverOutOfDate() {
        Random random = new Random(6);
        for (int i = 0; i < 500; i++) {
            ThreadSample thread = new ThreadSample(
                    1,
                    oneOf(random, "a", "b"),
                    oneOf(random, Thread.State.WAITING, Thread.State.BLOCKED),
                    oneOf(random, 0L, 3_000_000L, -1L),
                    oneOf(random, history(0, 0), history(0.5, 0), new History(1)),
                    oneOf(random, 0L, -1L),
                    oneOf(random, 0.0, 40.0));
            List<ThreadSample> threads = oneOf(random, List.of(thread), List.of());

            assertThat(show(threads).get(9))
                    .isEqualTo(fresh(24, 80, sampleOf(threads)).trimmedRows().get(9));
        }
    }

    @ParameterizedTest
    @CsvSource({"24, 80", "10, 46"})
    void noFigureLeavesATraceOfALongerOne(int rows, int cols) {
        resize(rows, cols);
        Sample longer = new Sample(
                new Sample.Jvm(4242, "a-shop-with-a-long-name.jar", "17.0.1", 999_999_999_999L),
                history(99, 99, 99, 99, 99),
                new Sample.Cpu(history(64, 64, 64, 64, 64), 64, List.of(new Sample.Share("GC", 60))),
                new Sample.Memory(
                        history(9e11, 9e11, 9e11),
                        history(8e11, 8e11, 8e11),
                        900L << 30,
                        900L << 30,
                        Collections.nCopies(5, new Sample.Pool("Old", 900L << 30, 900L << 30))),
                new Sample.Gc(history(1, 1, 1), 123_456, 99_999_999),
                new Sample.Threads(idle(1000), List.of(idle(9), FEW), new Sample.Virtual(64, 64, 1_000_000)),
                new Sample.Cost(1, 9e11));
        dashboard.show(longer, new Footprint(8, 8, 900 << 20));

        show(FEW);

        assertThat(withoutCost(terminal)).isEqualTo(withoutCost(fresh(rows, cols, sampleOf(FEW))));
        assertThat(terminal.trimmedRows().get(rows - 2)).matches(" agent 0.2% CPU .*(1/8 viewers|KiB off-heap)");
    }

    @SafeVarargs
    private static <T> T oneOf(Random random, T usual, T... rare) {
        return random.nextInt(5) > 0 ? usual : rare[random.nextInt(rare.length)];
    }

    @Test
    void aCostThatIsNotMeasuredIsNotShownAsZero() {
        Sample usual = sampleOf(FEW);

        dashboard.show(
                new Sample(
                        usual.jvm(),
                        usual.periods(),
                        usual.cpu(),
                        usual.memory(),
                        usual.gc(),
                        usual.threads(),
                        new Sample.Cost(-1, -1)),
                FOOTPRINT);

        assertThat(terminal.trimmedRows().get(22)).startsWith(" agent - CPU · - B/s · ");
    }

    @Test
    void theSameSampleIsNotDrawnTwice() {
        Sample sample = sampleOf(FEW);
        dashboard.show(sample, FOOTPRINT);
        dashboard.show(sample, new Footprint(2, 8, 0));

        assertThat(terminal.writes()).isOne();
    }

    @Test
    void anySizeAfterAnyOtherShowsWhatAFreshViewerWouldSee() {
        Random random = new Random(6);
        Sample sample = sampleOf(FEW);
        for (int i = 0; i < 400; i++) {
            int rows = 1 + random.nextInt(i % 2 == 0 ? 12 : 60);
            int cols = 1 + random.nextInt(i % 3 == 0 ? 20 : 130);
            resize(rows, cols);
            dashboard.show(sample, FOOTPRINT);

            assertThat(withoutCost(terminal))
                    .as("%d by %d", rows, cols)
                    .isEqualTo(withoutCost(fresh(rows, cols, sample)));
        }
    }

    private static ModelTerminal fresh(int rows, int cols, Sample sample) {
        ModelTerminal fresh = new ModelTerminal(rows, cols);
        try (Display other = Display.on(fresh, rows, cols, CAPABILITIES)) {
            new Dashboard(other, new Navigation(id -> Optional.empty())).show(sample, FOOTPRINT);
        }
        return fresh;
    }

    private static List<String> withoutCost(ModelTerminal terminal) {
        return terminal.trimmedRows().stream()
                .filter(row -> !row.startsWith(" agent"))
                .toList();
    }

    private void resize(int rows, int cols) {
        terminal.resize(rows, cols);
        dashboard.resize(rows, cols);
    }

    private String firstAndSelectedAfter(List<ThreadSample> threads, Key key) {
        navigation.press(key);
        return names(show(threads)).get(0) + " " + selected();
    }

    private String selected() {
        return IntStream.range(9, 22)
                .filter(row -> terminal.cell(row, 0).look().has(Look.Effect.REVERSE))
                .mapToObj(row -> terminal.trimmedRows().get(row).strip().split(" ", 2)[0])
                .collect(Collectors.joining(" and "));
    }

    private Optional<ThreadStack> takeStack(long id) {
        stacksTaken.add(id);
        return stack;
    }

    private static StackTraceElement frame(String type, String method, int line) {
        return new StackTraceElement("shop." + type, method, type + ".java", line);
    }

    private List<String> show(List<ThreadSample> threads) {
        dashboard.show(sampleOf(threads), FOOTPRINT);
        return terminal.trimmedRows();
    }

    private static List<String> names(List<String> rows) {
        return rows.subList(9, 22).stream()
                .filter(row -> !row.isEmpty())
                .map(row -> row.strip().split(" ", 2)[0])
                .toList();
    }

    private static Sample sampleOf(List<ThreadSample> threads) {
        return sampleOf(new Sample.Threads(threads, List.of(), null));
    }

    private static Sample sampleOf(Sample.Threads threads) {
        return new Sample(
                new Sample.Jvm(4242, "shop.jar", "17.0.1", 3_725_000),
                history(2, 2, 2, 2, 2),
                new Sample.Cpu(history(0, 0.5, 1, 2, 1.125), 4, List.of()),
                new Sample.Memory(
                        history(64 << 20, 128 << 20, 192 << 20),
                        history(0, 32 << 20, 96 << 20),
                        256 << 20,
                        1 << 30,
                        List.of(new Sample.Pool("Old", 90 << 20, -1), new Sample.Pool("Metaspace", 9 << 20, 64 << 20))),
                new Sample.Gc(history(0, 0.05, 0.004), 12, 340),
                threads,
                new Sample.Cost(0.002, 50_000));
    }

    private static List<ThreadSample> idle(int count) {
        return IntStream.range(0, count).mapToObj(i -> idle(i, "t" + i)).toList();
    }

    private static ThreadSample idle(int id, String name) {
        return new ThreadSample(id, name, Thread.State.WAITING, 0, history(0), 0, 0);
    }

    private static History history(double... values) {
        History history = new History(values.length);
        for (double value : values) {
            history.add(value);
        }
        return history;
    }
}
