package dev.offpad.cli.tail.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.entry.Field;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.Incident;
import dev.offpad.cli.tail.merge.Incident.Written;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.search.Query;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.LogFiles;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EntryPrinterTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<String> notices = Collections.synchronizedList(new ArrayList<>());
    private long lastLines = Printer.ALL_LINES;
    private boolean entries = true;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void mergedFilteredAndRangedOutputIsThatOfAPlainSort(int seed) throws IOException {
        List<Written> all = new ArrayList<>();
        for (int log = 0; log < Incident.FORMATS; log++) {
            // The first is large enough to be bisected, and the second to fill its spool.
            List<Written> written = Incident.log(seed, log, log < 2 ? 15_000 : 1500, true);
            all.addAll(written);
            String name = "app" + (char) ('a' + log) + ".log";
            int rotated = log == 0 ? 0 : written.size() * 4 / 5;
            write(name + ".1.gz", Logs.gzip(Incident.text(written.subList(0, rotated))), seed);
            write(name, Incident.text(written.subList(rotated, written.size())).getBytes(UTF_8), seed);
        }
        assertMatchesASort(all, seed);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void soItIsWithTimesALittleOutOfOrder(int seed) throws IOException {
        List<Written> all = new ArrayList<>();
        for (int log = 0; log < Incident.FORMATS; log++) {
            List<Written> written = Incident.log(seed, log, log == 0 ? 20_000 : 3000, false);
            all.addAll(written);
            write("app" + (char) ('a' + log) + ".log", Incident.text(written).getBytes(UTF_8), seed);
        }
        assertMatchesASort(all, seed);
    }

    private void assertMatchesASort(List<Written> all, int seed) throws IOException {
        assertPrints(Filters.NONE, Incident.sorted(all));
        Random random = new Random(seed);
        for (int round = 0; round < 4; round++) {
            Instant since = Incident.start(seed).plusSeconds(random.nextInt(8000));
            Instant until = since.plusSeconds(20 + random.nextInt(round < 2 ? 60 : 3000));
            Filters filters = new Filters(
                    Level.INFO,
                    When.parse(since.toString(), null),
                    When.parse(until.toString(), null),
                    round == 3 ? List.of(new Field("user", "2")) : List.of(),
                    List.of(Query.hiding("IOException")),
                    0);
            List<Written> expected = Incident.sorted(all).stream()
                    .filter(entry -> entry.level().compareTo(Level.INFO) >= 0)
                    .filter(entry ->
                            !entry.time().isBefore(since) && !entry.time().isAfter(until))
                    .filter(entry -> filters.fields().isEmpty() || entry.user() == 2)
                    .filter(entry -> !entry.text().contains("IOException"))
                    .toList();
            assertThat(expected).isNotEmpty();
            assertPrints(filters, expected);
        }
        assertThat(notices).isEmpty();
    }

    private void assertPrints(Filters filters, List<Written> expected) throws IOException {
        String printed = print(filters);
        String wanted = Incident.text(expected);
        int at = Math.max(0, Arrays.mismatch(printed.toCharArray(), wanted.toCharArray()) - 200);

        assertThat(printed.substring(at, Math.min(printed.length(), at + 400)))
                .isEqualTo(wanted.substring(at, Math.min(wanted.length(), at + 400)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rotationsWhileItFollowsLoseDoubleAndSplitNothing(boolean byCopying) throws Exception {
        List<Written> first = Incident.log(1, 0, 400, false);
        List<Written> second = Incident.log(1, 1, 400, false);
        Path live = folder.resolve("a.log");
        Files.writeString(folder.resolve("a.log.1"), Incident.text(first.subList(0, 50)));
        Files.writeString(live, Incident.text(first.subList(50, 100)));
        Files.writeString(folder.resolve("b.log"), Incident.text(second.subList(0, 100)));
        List<Input> inputs = inputs();
        Thread follower = new Thread(() -> printer(Filters.NONE).print(inputs, true));
        follower.start();
        try {
            for (int done = 100; done < 400; done += 100) {
                awaitSize(Incident.text(first.subList(0, done)) + Incident.text(second.subList(0, done)));
                Files.move(folder.resolve("a.log.1"), folder.resolve("a.log." + done));
                if (byCopying) {
                    Files.copy(live, folder.resolve("a.log.1"));
                } else {
                    Files.move(live, folder.resolve("a.log.1"));
                }
                Files.writeString(live, Incident.text(first.subList(done, done + 100)));
                String more = Incident.text(second.subList(done, done + 100));
                Files.writeString(folder.resolve("b.log"), more.substring(0, 999), StandardOpenOption.APPEND);
                Thread.sleep(30);
                Files.writeString(folder.resolve("b.log"), more.substring(999), StandardOpenOption.APPEND);
            }
            awaitSize(Incident.text(first) + Incident.text(second));
        } finally {
            follower.interrupt();
            follower.join();
        }

        String printed = out.toString(UTF_8);
        assertThat(printed.replaceAll("(?m)^\\{.*\n", "")).isEqualTo(Incident.text(first));
        assertThat(printed.replaceAll("(?m)^[^{].*\n", "")).isEqualTo(Incident.text(second));
        assertThat(first).allMatch(entry -> printed.contains(entry.text()));
    }

    @Test
    void aLogThatIsOutOfOrderIsReadThroughAndNamed() throws IOException {
        List<Written> early = Incident.log(2, 1, 8000, true);
        Files.writeString(
                folder.resolve("a.log"), Incident.text(Incident.log(1, 1, 8000, true)) + Incident.text(early));
        Filters until = new Filters(null, null, When.parse("2026-02-01", null), List.of(), List.of(), 0);

        assertPrints(until, early);
        assertThat(notices).singleElement().asString().startsWith("not in time order");
    }

    @Test
    void oneJsonLogKeepsEveryEntryOfALevel() throws IOException {
        List<Written> log = Incident.log(1, 1, 5000, false);
        Files.writeString(folder.resolve("a.log"), Incident.text(log));

        assertPrints(
                new Filters(Level.FATAL, null, null, List.of(), List.of(), 0),
                log.stream().filter(entry -> entry.level() == Level.FATAL).toList());
    }

    @Test
    void aLogWithoutLevelsOrTimesIsNamed() throws IOException {
        Files.writeString(folder.resolve("a.log"), "one\ntwo\n");

        assertThat(print(new Filters(Level.WARN, null, null, List.of(), List.of(), 0)))
                .isEmpty();
        assertThat(notices)
                .containsExactly(
                        "no levels found, so --level shows nothing of it", "no times found, so it comes first");
    }

    @Test
    void contextIsPartedAsGrepPartsIt() throws IOException {
        Files.writeString(folder.resolve("a.log"), "a\nb\nX\nc\nd\nX\ne\nf\ng\nX");
        entries = false;

        assertThat(print(new Filters(null, null, null, List.of(), List.of(Query.of("X")), 1)))
                .isEqualTo("b\nX\nc\nd\nX\ne\n--\ng\nX\n");
    }

    @Test
    void theLastLinesStartWithAWholeEntry() throws IOException {
        Files.writeString(folder.resolve("a.log"), "INFO a\nERROR b\n\tat c\nINFO d\n");
        lastLines = 2;

        assertThat(print(Filters.NONE)).isEqualTo("ERROR b\n\tat c\nINFO d\n");
    }

    @Test
    void anEntryOrALinePastTheLimitsIsPrintedWhole() throws IOException {
        String kept = "ERROR " + "x".repeat(3 << 20) + " needle\n" + "\tat frame\n".repeat(5000);
        Files.writeString(folder.resolve("a.log"), "ERROR other\n" + kept + "INFO needle\n");
        Filters filters = new Filters(Level.ERROR, null, null, List.of(), List.of(Query.of("needle")), 0);

        assertThat(Arrays.mismatch(print(filters).toCharArray(), kept.toCharArray()))
                .isEqualTo(-1);
    }

    private void awaitSize(String text) throws InterruptedException {
        while (out.size() < text.length()) {
            Thread.sleep(10);
        }
    }

    private void write(String name, byte[] bytes, int seed) throws IOException {
        Files.setLastModifiedTime(
                Files.write(folder.resolve(name), bytes),
                FileTime.from(Incident.start(seed).plusSeconds(9000)));
    }

    private String print(Filters filters) throws IOException {
        out.reset();
        assertThat(printer(filters).print(inputs(), false)).as("%s", notices).isTrue();
        return out.toString(UTF_8);
    }

    private List<Input> inputs() throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String name : LogFiles.expand(List.of(folder.toString()), EncodingDetector.automatic(), this::note)) {
            inputs.add(Input.of(name));
        }
        return LogFiles.arrange(inputs);
    }

    private EntryPrinter printer(Filters filters) {
        Printer.Options reading = new Printer.Options(EncodingDetector.automatic(), null, entries, lastLines, 1 << 20);
        return new EntryPrinter(
                out, new EntryPrinter.Options(reading, filters, Incident.ZONE, entries, false, false), this::note);
    }

    private void note(String name, String notice) {
        notices.add(notice);
    }
}
