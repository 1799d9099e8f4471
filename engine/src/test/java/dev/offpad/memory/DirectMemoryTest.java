package dev.offpad.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DirectMemoryTest {
    @Test
    void theLastFlagCountsInEachFormThatTheJvmTakes() {
        assertThat(DirectMemory.limitOf(List.of("-Xmx1g"), 7)).isEqualTo(7);
        for (String size : List.of("2147483648", "2097152k", "02048M", "2g", "0x800m")) {
            List<String> flags = List.of("-XX:MaxDirectMemorySize=1m", "-XX:MaxDirectMemorySize=" + size);
            assertThat(DirectMemory.limitOf(flags, 7)).isEqualTo(2L << 30);
        }
    }
}
