package dev.offpad.bench.jmh;

import dev.offpad.bench.contender.ColorRenderer;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Renderer;
import dev.offpad.bench.workload.ColorScene;
import dev.offpad.bench.workload.Pixels;
import dev.offpad.bench.workload.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The colour scenes on offpad. A method's name is its contender's. */
@SuppressWarnings("NullAway.Init")
public class ColorBenchmark extends Passes {
    @Param({"fire", "plasma"})
    public String workload;

    @Param("50x200")
    public String size;

    @Setup
    public void setUp(BenchmarkParams benchmark) throws IOException {
        Contender contender = contenderOf(benchmark);
        List<Pixels> screens = ColorScene.named(workload).screens(Size.parse(size), seed);
        int frameCount = screens.size() - 1;
        Function<OutputStream, Renderer> opener =
                out -> new ColorRenderer(screens, Size.parse(size), contender == Contender.BULK, out);
        String folder = System.getProperty(WorkloadBenchmark.RECORDINGS);
        if (folder != null) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Files.write(
                    WorkloadBenchmark.recording(Path.of(folder), workload, contender),
                    opener.apply(out).record(frameCount, out));
        }
        open(frameCount, opener);
    }

    @Benchmark
    public void offpad() throws IOException {
        pass();
    }

    @Benchmark
    public void bulk() throws IOException {
        pass();
    }
}
