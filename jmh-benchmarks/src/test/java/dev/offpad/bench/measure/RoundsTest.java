package dev.offpad.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Workload;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoundsTest {
    private static final Inputs INPUTS = new Inputs(new Size(24, 80), Logs.GENERATED, 1, 25);

    @Test
    void aFullRunComesBackToOffpadAndNcursesAlike() {
        List<Trial> runs = new Plan(INPUTS, false).runs();

        assertThat(List.of(Contender.OFFPAD, Contender.NCURSES, Contender.JLINE))
                .map(contender -> Collections.frequency(runs, tail(contender)))
                .containsExactly(3, 3, 1);
        assertThat(new Plan(INPUTS, true).runs()).doesNotHaveDuplicates();
    }

    @Test
    void noRoundsSamplesAreLeftOut() {
        Results results = Results.empty();

        results.add(tail(Contender.OFFPAD), Map.of("time", new Samples(List.of(1.0, 2.0))));
        results.add(tail(Contender.OFFPAD), Map.of("time", new Samples(List.of(9.0))));

        assertThat(results.figure(tail(Contender.OFFPAD), "time")).contains(new Samples(List.of(1.0, 2.0, 9.0)));
    }

    private static Trial tail(Contender contender) {
        return new Trial(Trial.Suite.WORKLOADS, contender, Workload.TAIL, INPUTS.size());
    }
}
