package dev.offpad.cli.tail.entry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.text.Harmless;
import dev.offpad.cli.tail.text.Line;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryTest {
    private static final long LAST_WRITE = Instant.parse("2026-03-15T00:00:00Z").getEpochSecond();

    /** Each was written at 03:12:07 UTC, which is 04:12:07 in Berlin: its milliseconds, its level and the line. */
    static Stream<String> formats() {
        return """
                500 WARN {"@timestamp":"2026-03-14T04:12:07.500+01:00","message":"m","level":"WARN","level_value":30000}
                500 ERROR {"instant":{"epochSecond":1773457927,"nanoOfSecond":500000000},"level":"ERROR"}
                500 FATAL {"timeMillis":1773457927500,"level":"FATAL"}
                500 INFO {"@timestamp":"2026-03-14T03:12:07.5Z","log":{"level":"info"}}
                500 ERROR {"level":"error","ts":1773457927.5,"msg":"cannot load user info"}
                500 ERROR {"level":"error","ts":1.7734579275e9}
                000 ERROR {"time":"2026-03-14T03:12:07Z","level":"ERROR+2"}
                500 WARN {"level":40,"time":1773457927500}
                500 ERROR {"level":3,"timestamp":1773457927500000}
                500 ERROR {"timeUnixNano":"1773457927500000000","severityNumber":17}
                000 INFO {"time":12,"severity":300,"timestamp":1773457927}
                500 INFO {"@t":"2026-03-14T03:12:07.5000000Z","@mt":"Hello {User}"}
                000 FATAL {"Timestamp":"2026-03-14 04:12:07 ","LogLevel":"Critical"}
                000 null {"msg":"error","user":{"level":"error"},"time":"2026-03-14T03:12:07Z"}
                000 WARN time="2026-03-14T03:12:07Z" msg="level=error" level=warning
                500 INFO 2026-03-14T04:12:07.500+01:00  INFO 1 --- [main] o.s.App : ERROR count is 0
                500 WARN 2026-03-14 04:12:07,500 [main] WARN  a.b.C - slow
                500 INFO 2026-03-14 04:12:07,500 [error-handler] [on-error] INFO a.b.C - done
                500 DEBUG 14 Mar 2026 04:12:07,500 DEBUG x
                500 FATAL 2026-03-14 04:12:07,500 - app.db - CRITICAL - down
                500 ERROR 2026-03-14T03:12:07.500Z\terror\tmain.go:1\tfailed
                000 ERROR Mar 14 04:12:07 host sshd[7]: error: no key
                000 null Mar 14 04:12:07 host app[7]: retried after ERROR
                500 FATAL <34>1 2026-03-14T03:12:07.5Z host su - - - failed
                500 ERROR E0314 04:12:07.500000    2026 pod.go:1] failed
                000 ERROR 10.0.0.1 - bob [14/Mar/2026:03:12:07 +0000] "GET /info HTTP/1.1" 502 7
                000 INFO ::1 - - [13/Mar/2026:20:12:07 -0700] "GET /ERROR HTTP/1.1" 200 7
                500 WARN [Sat Mar 14 04:12:07.500000 2026] [core:warn] [pid 7] x
                000 FATAL 2026/03/14 04:12:07 [emerg] 7#7: bind() failed
                000 ERROR 14/03/2026 04:12:07 ERROR day first
                500 ERROR {"log":"2026-03-14 03:12:07 ERROR x\\n","stream":"stderr","time":"2026-03-14T03:12:07.5Z"}
                500 WARN 2026-03-14T03:12:07.5Z stdout F {"level":"warn"}
                000 WARN web-1  | ts=1773457927 level=warn
                500 ERROR [pod/web/app] 2026-03-14T03:12:07.500000000Z ERROR:root:failed
                """.lines();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void eachFormatGivesItsTimeAndLevel(String row) {
        String[] columns = row.split(" ", 3);
        Entry entry = entry(columns[2]);

        assertThat(Instant.ofEpochSecond(0, entry.time())).isEqualTo("2026-03-14T03:12:07." + columns[0] + "Z");
        assertThat(String.valueOf(entry.level())).isEqualTo(columns[1]);
    }

    @Test
    void aDateWithoutAYearIsTheLastSuchBeforeTheLogWasWritten() {
        assertThat(Instant.ofEpochSecond(0, entry("Dec 31 23:59:59 host a: b").time()))
                .isEqualTo("2025-12-31T22:59:59Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"it expires at 2030-01-01 00:00:00", "2026-02-30 01:00:00 x", "aa:11:22:33:44:55:66", ""})
    void whatIsNoTimeOfTheEntryIsNotTakenForOne(String line) {
        assertThat(entry(line).time()).isEqualTo(Time.NONE);
    }

    @Test
    void aStructuredEntryReadsAsTimeLevelMessageFieldsAndTrace() {
        Entry entry = entry("{\"msg\":\"no \\u001b[2J\",\"level\":50,\"time\":1773457927500,"
                + "\"req\":{\"id\":\"r7\",\"tags\":[\"a b\"]},\"stack\":\"Error: x\\n at f\\n\"}");

        assertThat(entry.readable())
                .extracting(line -> Harmless.text(line.text()))
                .containsExactly(
                        "2026-03-14 04:12:07.500 ERROR no ^[[2J req.id=r7 req.tags.0=\"a b\"",
                        "  stack:",
                        "    Error: x",
                        "     at f");
    }

    @Test
    void partialLinesAreJoinedByStream() {
        Entry entry = entry(
                "2026-03-14T03:12:07Z stdout P {\"msg\":\"he",
                "2026-03-14T03:12:07Z stderr F other",
                "2026-03-14T03:12:08Z stdout F llo\",\"level\":\"warn\"}");

        assertThat(entry.readable())
                .extracting(Line::text)
                .containsExactly("2026-03-14 04:12:07.000 WARN  hello", "other");
    }

    @Test
    void jsonThatIsBrokenOrPastALimitShowsAsItIs() {
        for (String line : List.of(
                "{\"msg\":\"cut",
                "{\"a\":1} more",
                "{\"a\":".repeat(33) + "1" + "}".repeat(33),
                "{\"a\":" + "[".repeat(400_000),
                "{\"a\":[" + "1,".repeat(2000) + "1]}")) {
            assertThat(entry(line).readable()).extracting(Line::text).containsExactly(line);
        }
        assertThat(entry("{\"a\":".repeat(32) + "1" + "}".repeat(32)).isStructured())
                .isTrue();
    }

    @Test
    void noDamageToALineMakesItFailOrVanish() {
        int skipped = 0;
        Random random = new Random(1);
        List<String> lines = formats().map(row -> row.split(" ", 3)[2]).toList();
        for (int i = 0; i < 30_000; i++) {
            StringBuilder line = new StringBuilder(lines.get(random.nextInt(lines.size())));
            line.setCharAt(random.nextInt(line.length()), "09 \"\\:=|[]{}-+e.".charAt(random.nextInt(16)));
            line.setLength(random.nextBoolean() ? line.length() : random.nextInt(line.length()));
            Entry entry = entry(line.toString());

            assertThat(entry.readable()).as("%s", line).isNotEmpty();
            byte[] bytes = (line + "\n{\"next\":\"line\"}\n").getBytes(StandardCharsets.UTF_8);
            if (LevelGlance.skipBelow(Level.ERROR, bytes, 0, bytes.length) > 0) {
                assertThat(entry.level()).as("%s", line).isNotIn(Level.ERROR, Level.FATAL);
                skipped++;
            }
        }
        assertThat(skipped).isPositive();
    }

    private static Entry entry(String... texts) {
        List<RawLine> lines = new ArrayList<>();
        for (String text : texts) {
            lines.add(new RawLine(0, 0, new Line(text, List.of(), 0, false, false), false, Payload.of(text)));
        }
        return new Entry(lines, new LogClock(ZoneId.of("Europe/Berlin"), LAST_WRITE));
    }
}
