package dev.offpad.bench.measure;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.jmh.PadSizeBenchmark;
import dev.offpad.bench.jmh.RefreshBenchmark;
import dev.offpad.bench.jmh.ScreenSizeBenchmark;
import dev.offpad.bench.jmh.StageBenchmark;
import dev.offpad.bench.jmh.WorkloadBenchmark;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Workload;
import java.util.Locale;

/** One contender on one workload, in a process of its own. */
public record Trial(Suite suite, Contender contender, Workload workload, Size size) {
    /** The question that a trial helps to answer. */
    public enum Suite {
        WORKLOADS(WorkloadBenchmark.class),
        STAGES(StageBenchmark.class),
        STAGES_UNMATCHED(StageBenchmark.class),
        REFRESH(RefreshBenchmark.class),
        PAD_SIZE(PadSizeBenchmark.class),
        SCREEN_SIZE(ScreenSizeBenchmark.class);

        final Class<?> benchmark;

        Suite(Class<?> benchmark) {
            this.benchmark = benchmark;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Override
    public String toString() {
        return suite.id() + ": " + workload.id() + " at " + size + ", " + contender.label();
    }
}
