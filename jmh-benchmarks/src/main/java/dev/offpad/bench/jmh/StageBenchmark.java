package dev.offpad.bench.jmh;

import dev.offpad.Capabilities;
import dev.offpad.Feature;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each stage of a frame alone, with line matching on and off. The profiler reports the stages. */
@SuppressWarnings("NullAway.Init")
public class StageBenchmark extends Passes {
    @Param({"tail", "top", "dashboard", "noise"})
    public String workload;

    @Param("50x200")
    public String size;

    @Param({"true", "false"})
    public boolean matching;

    @Setup
    public void setUp() throws IOException {
        Contender.OFFPAD.requireItsFlags();
        Script script = script(workload, size);
        Capabilities terminal = matching ? script.terminal() : script.terminal().without(Feature.SCROLLING);
        open(script, (toPlay, out) -> new StageTimer(toPlay, out, terminal));
    }

    @Benchmark
    public void offpad() throws IOException {
        pass();
    }
}
