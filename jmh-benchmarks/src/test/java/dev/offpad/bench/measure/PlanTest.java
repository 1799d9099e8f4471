package dev.offpad.bench.measure;

import static dev.offpad.bench.jmh.FrameProfiler.ALLOCATED;
import static dev.offpad.bench.jmh.FrameProfiler.ALLOCATED_BY_GC_PROFILER;
import static dev.offpad.bench.jmh.FrameProfiler.BYTES;
import static dev.offpad.bench.jmh.FrameProfiler.DRAW;
import static dev.offpad.bench.jmh.FrameProfiler.STAGE;
import static dev.offpad.bench.jmh.FrameProfiler.TIME;
import static dev.offpad.bench.jmh.FrameProfiler.UPDATE;
import static dev.offpad.bench.jmh.FrameProfiler.WRITE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.report.Conditions;
import dev.offpad.bench.report.Report;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    private static final Inputs INPUTS = new Inputs(new Size(24, 80), Logs.GENERATED, 1, 25);
    private static final Map<String, Samples> FIGURES = Stream.of(
                    TIME, BYTES, ALLOCATED, ALLOCATED_BY_GC_PROFILER, DRAW, STAGE, UPDATE, WRITE)
            .collect(Collectors.toMap(label -> label, label -> new Samples(List.of(1.0, 2.0, 3.0))));

    @Test
    void aFullRunComesBackToOffpadAndNcursesAlike() {
        List<Trial> runs = new Plan(INPUTS, false).runs();

        assertThat(List.of(Contender.OFFPAD, Contender.NCURSES, Contender.JLINE))
                .map(contender -> Collections.frequency(runs, tail(contender)))
                .containsExactly(2, 2, 1);
        assertThat(new Plan(INPUTS, true).runs()).doesNotHaveDuplicates();
    }

    @Test
    void noRoundsSamplesAreLeftOut() {
        Results results = Results.empty();

        results.add(tail(Contender.OFFPAD), Map.of("time", new Samples(List.of(1.0, 2.0))));
        results.add(tail(Contender.OFFPAD), Map.of("time", new Samples(List.of(9.0))));

        assertThat(results.figure(tail(Contender.OFFPAD), "time")).contains(new Samples(List.of(1.0, 2.0, 9.0)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatAPlanMeasuresIsEnoughForTheReport(boolean quick, @TempDir Path folder) throws IOException {
        Plan plan = new Plan(INPUTS, quick);
        Results results = Results.empty();
        plan.runs().forEach(trial -> results.add(trial, FIGURES));

        for (Workload workload : plan.paced()) {
            results.paced().put(Trial.compared(Contender.OFFPAD, workload, INPUTS.size()), FrameTimes.parse("4000"));
            results.paced().put(Trial.compared(Contender.NCURSES, workload, INPUTS.size()), FrameTimes.parse("2000"));
        }

        Report.write(results, new Conditions(plan, "./offpad bench", Duration.ZERO, List.of()), folder);

        assertThat(folder.resolve("README.md"))
                .content(UTF_8)
                .contains(
                        "| ncurses | 1.00× |",
                        "| 200x600 |",
                        "| plasma | OpenTUI | 2.00 ± ",
                        "| redraw | offpad | 1 | 4.00 | 4.00 | 4.00 | 0.50× **(lost)** |");
    }

    @Test
    void withoutThePeersInCTheReportShowsGaps(@TempDir Path folder) throws IOException {
        Plan plan = new Plan(INPUTS, false);
        Results results = Results.empty();
        plan.runs().stream()
                .filter(trial -> trial.contender() != Contender.NCURSES && trial.contender() != Contender.OPENTUI)
                .forEach(trial -> results.add(trial, FIGURES));

        Report.write(results, new Conditions(plan, "./offpad bench", Duration.ZERO, List.of()), folder);

        assertThat(folder.resolve("README.md"))
                .content(UTF_8)
                .contains("| OpenTUI | – | – |", "| fire | OpenTUI | – | – | – | – |", "| JLine | 1.00× |");
    }

    private static Trial tail(Contender contender) {
        return new Trial(Trial.Suite.WORKLOADS, contender, Workload.TAIL, INPUTS.size());
    }
}
