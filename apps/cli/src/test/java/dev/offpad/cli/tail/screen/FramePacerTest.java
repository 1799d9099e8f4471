package dev.offpad.cli.tail.screen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FramePacerTest {
    private static final long MILLISECOND = 1_000_000;

    private final FramePacer pacer = new FramePacer(0);

    @Test
    void aSecondHoldsAtMostSixtyFrames() {
        int frames = 0;
        for (long now = 0; now < 1000 * MILLISECOND; now += pacer.nanosToWait(now, frames % 2 == 0)) {
            pacer.drew(now, now + MILLISECOND);
            frames++;
        }

        assertThat(frames).isEqualTo(60);
    }

    @Test
    void aSlowTerminalRestsAsLongAsItsLastFrameTookUnlessAKeyIsWaiting() {
        pacer.drew(0, 300 * MILLISECOND);

        assertThat(pacer.nanosToWait(300 * MILLISECOND, false)).isEqualTo(300 * MILLISECOND);
        assertThat(pacer.nanosToWait(300 * MILLISECOND, true)).isZero();
    }
}
