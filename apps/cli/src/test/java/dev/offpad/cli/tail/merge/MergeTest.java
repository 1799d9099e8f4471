package dev.offpad.cli.tail.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.entry.Entry;
import dev.offpad.cli.tail.entry.LogClock;
import dev.offpad.cli.tail.entry.Time;
import dev.offpad.cli.tail.merge.Incident.Written;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    private long bytesRead;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void walkingBackAndFindingATimeAgreeWithAPlainSort(int seed) throws IOException {
        List<Written> all = new ArrayList<>();
        List<EntryLog> logs = new ArrayList<>();
        for (int log = 0; log < Incident.FORMATS; log++) {
            List<Written> written = Incident.log(seed, log, 600, true);
            all.addAll(written);
            logs.add(log(Incident.text(written), seed));
        }
        List<Written> sorted = Incident.sorted(all);
        Merge merge = new Merge(logs);

        Places place = merge.end();
        for (int i = sorted.size() - 1; i >= 0; i--) {
            Merge.Step step = merge.before(place);
            assertThat(text(step.entry())).isEqualTo(sorted.get(i).text());
            assertThat(step.entry().time()).isEqualTo(nanos(sorted.get(i).time()));
            place = step.before();
            if (i % (31 * Incident.FORMATS) == 0) {
                assertThat(merge.find(step.entry().time())).isEqualTo(place);
            }
        }
        assertThat(merge.before(place)).isNull();
    }

    @Test
    void anyLinesAreCutIntoTheSameEntriesEitherWay() throws IOException {
        List<String> kinds = List.of("2026-03-14 03:12:07 INFO a\n", "\tat b\n", "loose\n", "\n", "WARN c\n");
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int run = 0; run < 300; run++) {
            text.append(
                    kinds.get(random.nextInt(kinds.size())).repeat(random.nextInt(4) == 0 ? random.nextInt(300) : 1));
        }
        EntryLog log = log(text + "no end", 0);
        List<Long> starts = new ArrayList<>();
        for (Entry entry = log.after(0); entry != null; entry = log.after(entry.end())) {
            starts.add(entry.start());
        }

        for (Entry entry = log.before(Long.MAX_VALUE); entry != null; entry = log.before(entry.start())) {
            assertThat(entry.start()).isEqualTo(starts.remove(starts.size() - 1));
        }
        assertThat(starts).isEmpty();
    }

    @Test
    void aBannerTakesTheFirstTimeAndARecordStandsAloneWhereverItsTimeIs() throws IOException {
        String late = "msg=" + "x".repeat(99) + " ts=2026-03-14T03:12:08Z\n";
        String visit = "host".repeat(20) + " - - [14/Mar/2026:03:12:09 +0000] \"GET / HTTP/1.1\" 200 7\n";
        String early = "msg=a ts=2026-03-14T03:12:07Z\n";
        EntryLog log = log("banner\n" + early + late + early + visit, 1);
        List<String> texts = new ArrayList<>();
        for (Entry entry = log.after(0); entry != null; entry = log.after(entry.end())) {
            texts.add(text(entry));
        }

        assertThat(texts).containsExactly("banner\n", early, late, early, visit);
        assertThat(log.after(0).time()).isEqualTo(nanos(Instant.parse("2026-03-14T03:12:07Z")));
    }

    @Test
    void aTimeIsFoundByReadingLittleOfALog() throws IOException {
        String text = Incident.text(Incident.log(1, 1, 50_000, false));
        Instant time = Incident.start(1).plusSeconds(4000);

        EntryLog.Window window = log(text, 1).window(nanos(time), nanos(time));

        assertThat(window.end() - window.start()).isBetween(2L * EntryLog.MARGIN, 3L * EntryLog.MARGIN);
        assertThat(bytesRead).isLessThan(text.length() / 8);
    }

    @ParameterizedTest
    @CsvSource({
        "03:12, 2026-03-14T02:12:00Z, 2026-03-14T02:12:59.999999999Z",
        "23:30:01, 2026-03-13T22:30:01Z, 2026-03-13T22:30:01.999999999Z",
        "04:05, 2026-03-14T03:05:00Z, 2026-03-14T03:05:59.999999999Z",
        "2026-03-14 03:12:07.5, 2026-03-14T02:12:07.5Z, 2026-03-14T02:12:07.599999999Z",
        "2026-03-14T03:12:07-05:00, 2026-03-14T08:12:07Z, 2026-03-14T08:12:07.999999999Z",
        "2026-03-14, 2026-03-13T23:00:00Z, 2026-03-14T22:59:59.999999999Z"
    })
    void aTypedTimeCoversItsLastUnitOnTheNearestDayOfTheLogs(String typed, Instant first, Instant last) {
        When.Span logs = new When.Span(
                nanos(Instant.parse("2026-03-13T20:00:00Z")), nanos(Instant.parse("2026-03-14T03:00:00Z")));
        When when = When.parse(typed, Incident.ZONE);

        assertThat(when.first(logs)).isEqualTo(nanos(first));
        assertThat(when.last(logs, Time.NONE)).isEqualTo(nanos(last));
    }

    @Test
    void aTimeAgoCountsFromNow() {
        long before = nanos(Instant.now().minusSeconds(4500));
        long time = When.parse("-1h15m", null).first(new When.Span(0, 0));

        assertThat(time).isBetween(before, nanos(Instant.now().minusSeconds(4500)));
    }

    private EntryLog log(String text, int seed) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Store store = (long offset, ByteBuffer into) -> {
            bytesRead += into.remaining();
            into.put(bytes, (int) offset, into.remaining());
        };
        EntryLog log =
                new EntryLog(new LogClock(Incident.ZONE, Incident.start(seed).getEpochSecond() + 9000), false);
        log.update(new Snapshot(List.of(Part.of(store, Encoding.UTF_8, 0, bytes.length)), Snapshot.State.ENDED, ""));
        return log;
    }

    private static String text(Entry entry) {
        return entry.lines().stream().map(raw -> raw.line().text() + "\n").collect(Collectors.joining());
    }

    private static long nanos(Instant time) {
        return time.getEpochSecond() * LogClock.SECOND + time.getNano();
    }
}
