package dev.offpad.cli.tail.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
    @ParameterizedTest
    @ValueSource(strings = {"needle", "NEEDLE", "xneedle", "上", "^$", "e7|é$", "!a"})
    void aScanThatKeepsRunningOutOfTimeFindsTheSameLinesAsReadingEachOne(String pattern) throws IOException {
        Query query = Query.filter(pattern);
        Random random = new Random(3);
        for (Encoding encoding : Logs.ENCODINGS) {
            String text = Logs.random(random, 400);
            List<Long> expected = new ArrayList<>();
            long position = 0;
            for (String line : Logs.lines(text, encoding)) {
                if (query.selects(Logs.meant(line))) {
                    expected.add(position);
                }
                position += line.getBytes(encoding.charset()).length;
            }
            Snapshot log = Logs.live(Logs.part(text, encoding));

            assertThat(scan(log, query, 0, log.end())).isEqualTo(expected);
            Collections.reverse(expected);
            assertThat(scan(log, query, log.end(), 0)).isEqualTo(expected);
        }
    }

    @Test
    void aCrLfThatABlockSplitsIsStillOneLineEnd() throws IOException {
        for (int length = 4090; length < 4100; length++) {
            String line = "x".repeat(length) + "\r\n";
            Snapshot log = Logs.live(line + line + line);

            assertThat(scan(log, Query.of("^$"), 0, log.end())).isEmpty();
            assertThat(scan(log, Query.of("^$"), log.end(), 0)).isEmpty();
        }
    }

    @Test
    void progressShowsWithinOneLongLine() throws IOException {
        Snapshot log = Logs.live("x".repeat(1_000_000) + "\n");
        Scan scan = new Scan(log, new LineBounds(), Query.of("y"), 0, log.end());

        while (scan.remaining() == log.end()) {
            assertThatThrownBy(() -> scan.next(() -> true)).isInstanceOf(OutOfTime.class);
        }

        assertThat(scan.remaining()).isBetween(900_000L, 999_999L);
    }

    @Test
    void noLineSpansARotation() throws IOException {
        Part old = Logs.part("a\nnee", Encoding.UTF_8);
        byte[] bytes = "dle\nneedle\n".getBytes(Encoding.UTF_16BE.charset());
        Snapshot log = Logs.live(old, Part.of(Logs.store(bytes), Encoding.UTF_16BE, old.end(), bytes.length));

        assertThat(scan(log, Query.of("needle"), 0, log.end())).containsExactly(13L);
        assertThat(scan(log, Query.of("e"), log.end(), 0)).containsExactly(13L, 5L, 2L);
    }

    private static List<Long> scan(Snapshot log, Query query, long from, long to) throws IOException {
        Scan scan = new Scan(log, new LineBounds(), query, from, to);
        List<Long> found = new ArrayList<>();
        while (true) {
            try {
                long line = scan.next(() -> true);
                if (line == Scan.NONE) {
                    return found;
                }
                found.add(line);
            } catch (OutOfTime expected) {
                // The next call goes on.
            }
        }
    }
}
