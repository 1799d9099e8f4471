package dev.offpad.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A tail on screens of growing size, also of the lines that make matching hard. */
@SuppressWarnings("NullAway.Init")
public class ScreenSizeBenchmark extends Passes {
    @Param({"tail", "tail-repeated", "tail-blank"})
    public String workload;

    @Param({"24x80", "50x200", "100x400", "200x600"})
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
