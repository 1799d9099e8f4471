package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GarbageTest {
    private final Object[] kept = new Object[1];
    private int steps;

    @Test
    void oneSmallObjectInAThousandStepsIsCounted() {
        assertThat(Garbage.of(1000, () -> kept[0] = ++steps % 1000 == 0 ? new Object() : kept[0]))
                .isPositive();
    }
}
