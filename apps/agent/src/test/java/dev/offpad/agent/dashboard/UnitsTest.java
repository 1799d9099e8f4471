package dev.offpad.agent.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({"0, 0 B", "999, 999 B", "1000, 1.0 KiB", "10189, 10 KiB", "1048575, 1.0 MiB", "9.22e18, 8.0 EiB"})
    void aSizeHasAtMostThreeDigits(double bytes, String text) {
        assertThat(Units.bytes(bytes)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "999, 999 ms, 0:00:00",
        "59999, 59.9 s, 0:00:59",
        "60000, 1m 00s, 0:01:00",
        "3725000, 1h 02m, 1:02:05",
        "90000000, 1d 01h, 1d 1:00:00"
    })
    void aTimeIsNeverRoundedUp(long millis, String duration, String clock) {
        assertThat(Units.duration(millis)).isEqualTo(duration);
        assertThat(Units.clock(millis)).isEqualTo(clock);
    }
}
