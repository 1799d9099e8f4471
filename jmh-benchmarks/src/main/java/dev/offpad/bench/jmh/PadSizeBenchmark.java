package dev.offpad.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The same frames from a small pad and from a huge one. */
@SuppressWarnings("NullAway.Init")
public class PadSizeBenchmark extends Passes {
    @Param({"tail-1k", "tail-10m", "ring-1k", "ring-10m"})
    public String workload;

    @Param("50x200")
    public String size;

    @Setup
    public void setUp() throws IOException {
        openOffpad(workload, size);
    }

    @Benchmark
    public void offpad() throws IOException {
        pass();
    }
}
