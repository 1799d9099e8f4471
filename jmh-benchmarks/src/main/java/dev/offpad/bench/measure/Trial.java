package dev.offpad.bench.measure;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.jmh.ColorBenchmark;
import dev.offpad.bench.jmh.PadSizeBenchmark;
import dev.offpad.bench.jmh.RefreshBenchmark;
import dev.offpad.bench.jmh.ScreenSizeBenchmark;
import dev.offpad.bench.jmh.StageBenchmark;
import dev.offpad.bench.jmh.WorkloadBenchmark;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Subject;
import java.util.Locale;

/** One contender on one workload, in a process of its own. */
public record Trial(Suite suite, Contender contender, Subject workload, Size size) {
    /** The question that a trial helps to answer. */
    public enum Suite {
        WORKLOADS(WorkloadBenchmark.class),
        COLORS(ColorBenchmark.class),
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

    /** The trial that sets a contender beside the others. */
    public static Trial compared(Contender contender, Subject subject, Size size) {
        return new Trial(subject instanceof ColorScene ? Suite.COLORS : Suite.WORKLOADS, contender, subject, size);
    }

    @Override
    public String toString() {
        return suite.id() + ": " + workload.id() + " at " + size + ", " + contender.label();
    }
}
