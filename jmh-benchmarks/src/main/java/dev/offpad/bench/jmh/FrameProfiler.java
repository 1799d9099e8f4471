package dev.offpad.bench.jmh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Gives figures for one frame, where JMH's operation is a whole pass. Allocation is taken twice. The thread's own
 * counter, read around each pass, is exact. The GC profiler sees every thread, JMH's included, and also the untimed
 * set-up before each pass, whose share is taken off.
 */
public final class FrameProfiler implements InternalProfiler {
    public static final String TIME = "frame.time";
    public static final String BYTES = "frame.bytes";
    public static final String ALLOCATED = "frame.allocated";
    public static final String ALLOCATED_BY_GC_PROFILER = "frame.allocated.gc";
    public static final String DRAW = "frame.draw";
    public static final String STAGE = "frame.stage";
    public static final String UPDATE = "frame.update";
    public static final String WRITE = "frame.write";

    private final GCProfiler gc;

    public FrameProfiler() throws ProfilerException {
        gc = new GCProfiler("");
    }

    @Override
    public String getDescription() {
        return "Time, bytes sent and heap allocation for one frame";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        Tally.CURRENT.reset();
        gc.beforeIteration(benchmark, iteration);
    }

    @Override
    public Collection<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        Collection<?> heap = gc.afterIteration(benchmark, iteration, result);
        Tally tally = Tally.CURRENT;
        List<ScalarResult> figures = new ArrayList<>();
        if (tally.frames == 0 || result.getRawPrimaryResults().isEmpty()) {
            return figures;
        }
        if (tally.updateNanos > 0) {
            figures.add(perFrame(DRAW, tally.drawNanos / 1e3, "us"));
            figures.add(perFrame(STAGE, tally.stageNanos / 1e3, "us"));
            figures.add(perFrame(UPDATE, tally.updateNanos / 1e3, "us"));
            figures.add(perFrame(WRITE, tally.writeNanos / 1e3, "us"));
        } else if (benchmark.getMode() == Mode.AverageTime) {
            double microsInUnit = benchmark.getTimeUnit().toNanos(1) / 1e3;
            figures.add(perFrame(TIME, result.getPrimaryResult().getScore() * microsInUnit * tally.passes, "us"));
        }
        figures.add(perFrame(BYTES, (double) tally.bytesSent, "B"));
        figures.add(perFrame(ALLOCATED, (double) tally.allocatedByFrames, "B"));
        for (Object figure : heap) {
            if (figure instanceof Result<?> perPass && perPass.getLabel().equals("gc.alloc.rate.norm")) {
                figures.add(perFrame(
                        ALLOCATED_BY_GC_PROFILER, perPass.getScore() * tally.passes - tally.allocatedBySetUp, "B"));
            }
        }
        return figures;
    }

    private static ScalarResult perFrame(String label, double total, String unit) {
        return new ScalarResult(label, total / Tally.CURRENT.frames, unit + "/frame", AggregationPolicy.AVG);
    }
}
