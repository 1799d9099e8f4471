package dev.offpad.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FrameTimesTest {
    @Test
    void percentilesAreByNearestRank() {
        FrameTimes times = new FrameTimes(
                LongStream.range(0, 1000).map(i -> (1000 - i) * 1000).toArray());

        assertThat(times.micros(0)).isEqualTo(1);
        assertThat(times.micros(500)).isEqualTo(500);
        assertThat(times.micros(999)).isEqualTo(999);
        assertThat(times.micros(1000)).isEqualTo(1000);
    }

    @Test
    void theRateCountsSlowFramesInFull() {
        assertThat(new FrameTimes(new long[] {1_000, 1_000, 1_000, 997_000}).framesPerSecond())
                .isEqualTo(4000);
    }
}
