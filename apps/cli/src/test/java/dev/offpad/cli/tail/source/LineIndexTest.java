package dev.offpad.cli.tail.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cli.tail.Logs;
import dev.offpad.cli.tail.text.Encoding;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineIndexTest {
    @Test
    void numbersAndPositionsAgreeWithTheTextHoweverItGrew() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            Encoding encoding = Logs.ENCODINGS.get(round % Logs.ENCODINGS.size());
            String text = Logs.random(random, 300);
            Part part = Logs.part(text, encoding);
            for (long size = 0; size < part.end(); size += 1 + random.nextInt(random.nextBoolean() ? 4 : 9000)) {
                countAll(part.withSize(size));
            }
            countAll(part);

            String[] lines = Logs.lines(text, encoding).toArray(String[]::new);
            assertThat(part.index().lines(part)).isEqualTo(lines.length);
            long position = 0;
            for (int i = 0; i < lines.length; i++) {
                assertThat(part.index().lineNumber(part, position)).isEqualTo(i + 1);
                assertThat(part.index().startOfLine(part, i + 1)).isEqualTo(position);
                position += lines[i].getBytes(encoding.charset()).length;
            }
            assertThat(part.index().startOfLine(part, lines.length + 1)).isEqualTo(LineIndex.UNKNOWN);
        }
    }

    @Test
    void aLineThatTheCountHasNotReachedHasNoNumberYet() throws IOException {
        Part part = Logs.part(Logs.numbered(1, 50_000), Encoding.UTF_8);

        part.index().countMore(part);

        assertThat(part.index().lineNumber(part, 7)).isEqualTo(2);
        assertThat(part.index().lineNumber(part, part.end() - 5)).isEqualTo(LineIndex.UNKNOWN);
        assertThat(part.index().percentCounted(part)).isBetween(1, 99);
    }

    @Test
    void numbersStayRightPastTwoBillionLinesWhereCheckpointsAreThinned() throws IOException {
        Store lineFeeds = (offset, into) -> Arrays.fill(into.array(), 0, into.limit(), (byte) '\n');
        Part part = Part.of(lineFeeds, Encoding.UTF_8, 0, 2_200_000_000L);

        countAll(part);

        assertThat(part.index().lines(part)).isEqualTo(2_200_000_000L);
        assertThat(part.index().lineNumber(part, 1_000_000)).isEqualTo(1_000_001);
        assertThat(part.index().startOfLine(part, 2_199_000_001L)).isEqualTo(2_199_000_000L);
    }

    private static void countAll(Part part) throws IOException {
        boolean more = true;
        while (more) {
            more = part.index().countMore(part);
        }
    }
}
