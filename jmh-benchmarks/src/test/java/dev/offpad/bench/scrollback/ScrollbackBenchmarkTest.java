package dev.offpad.bench.scrollback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.Display;
import dev.offpad.Scrollback;
import dev.offpad.bench.replay.Replay;
import dev.offpad.bench.workload.Inputs;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ScrollbackBenchmarkTest {
    @Test
    void theScrollbackShowsWhatTheTailWorkloadDoes() {
        try (FollowedFrames frames = new FollowedFrames(Inputs.DEFAULT, OutputStream.nullOutputStream())) {
            frames.playOnPad();
            assertThat(frames.endOnTheSameScreen()).isFalse();

            frames.playOnScrollback();
            assertThat(frames.endOnTheSameScreen()).isTrue();
        }
    }

    @Test
    void aFloodLosesNothing() throws InterruptedException {
        assertThat(Flood.of(20_000, Inputs.DEFAULT.size()).faults()).isZero();
    }

    @Test
    void lostAndTornLinesAreCounted() {
        try (Display display = Display.on(OutputStream.nullOutputStream(), 1, 1, Replay.xterm(false))) {
            Scrollback log = display.newScrollback(10);
            Flood.append(log, 1, 3);
            log.appendLine("b3bb");

            assertThat(Flood.faults(log, 5)).isEqualTo(2);
        }
    }
}
