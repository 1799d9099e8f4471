package dev.offpad.bench.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.bench.contender.RedrawnLog;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Size;
import dev.offpad.testing.ModelTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScreenBenchmarkTest {
    private static final Inputs INPUTS = new Inputs(new Size(24, 80), Logs.GENERATED, 1, 25);

    @Test
    void theRedrawnLogMovesByALineInEachFrame() throws IOException {
        ModelTerminal terminal = new ModelTerminal(24, 80);
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        RedrawnLog log = new RedrawnLog(INPUTS, true, sent);
        // The model does not know Lanterna's way into private mode.
        sent.reset();
        log.frame();
        log.frame();
        sent.writeTo(terminal);

        List<String> lines = Logs.load(INPUTS.log(), INPUTS.seed()).subList(1, 25);
        assertThat(terminal.rows())
                .isEqualTo(lines.stream().map("%-80.80s"::formatted).toList());
    }

    @Test
    void onOffpadsScreenItMakesUnderAHundredthOfTheGarbage() throws IOException {
        assertThat(garbage(true)).isLessThan(garbage(false) / 100);
    }

    private static double garbage(boolean onOffpad) throws IOException {
        RedrawnLog log = new RedrawnLog(INPUTS, onOffpad, OutputStream.nullOutputStream());
        ScreenBenchmark.costOf(log, 30);
        return ScreenBenchmark.costOf(log, 30).garbage();
    }
}
