package dev.offpad.cli.tail.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuantitiesTest {
    @Test
    void countsAndSizesAreWrittenForPeople() {
        assertThat(LongStream.of(0, 999, 1000, 1234567).mapToObj(Quantities::count))
                .containsExactly("0", "999", "1,000", "1,234,567");
        assertThat(LongStream.of(0, 1023, 32768, 50_000_000, 2L << 30).mapToObj(Quantities::size))
                .containsExactly("0 B", "1023 B", "32 KiB", "47.7 MiB", "2 GiB");
    }

    @Test
    void sizesAreReadAsPeopleTypeThem() {
        assertThat(Stream.of("4096", "1k", "500M", "2gb", "2 GiB").map(Quantities::parseSize))
                .containsExactly(4096L, 1024L, 500L << 20, 2L << 30, 2L << 30);
        assertThat(Stream.of("", "G", "-1M", "1.5G", "2X", "99999999999T").map(Quantities::parseSize))
                .containsOnly(-1L);
    }
}
