package dev.offpad.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** An echo against a print and refresh, and one update for all windows against a refresh of each. */
@SuppressWarnings("NullAway.Init")
public class RefreshBenchmark extends Passes {
    @Param({"echo", "echo-refresh", "dashboard", "dashboard-separate"})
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
