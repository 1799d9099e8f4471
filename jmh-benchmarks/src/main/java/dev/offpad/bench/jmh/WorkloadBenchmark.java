package dev.offpad.bench.jmh;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Each workload on each Java contender. A method's name is its contender's. */
@SuppressWarnings("NullAway.Init")
public class WorkloadBenchmark extends Passes {
    /** A system property: the folder in which each fork leaves the bytes of one pass, for the screen check. */
    public static final String RECORDINGS = "offpad.bench.recordings";

    @Param({
        "tail",
        "burst",
        "unicode",
        "ring",
        "browse",
        "pan",
        "panes",
        "top",
        "dashboard",
        "popup",
        "noise",
        "echo",
        "clock",
        "redraw",
        "ages",
        "sidebar",
        "boxed",
        "panes-margins",
        "sidebar-margins"
    })
    public String workload;

    @Param("50x200")
    public String size;

    public static Path recording(Path folder, String workload, Contender contender) {
        return folder.resolve(workload + "." + contender.id());
    }

    @Setup
    public void setUp(BenchmarkParams benchmark) throws IOException {
        Contender contender = contenderOf(benchmark);
        Script script = script(workload, size);
        String folder = System.getProperty(RECORDINGS);
        if (folder != null) {
            Files.write(recording(Path.of(folder), workload, contender), contender.record(script));
        }
        open(script, contender::open);
    }

    @Benchmark
    public void offpad() throws IOException {
        pass();
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = Contender.MIN_HEAP)
    public void flagFree() throws IOException {
        pass();
    }

    @Benchmark
    public void lanterna() throws IOException {
        pass();
    }

    @Benchmark
    public void jline() throws IOException {
        pass();
    }

    @Benchmark
    public void dropIn() throws IOException {
        pass();
    }

    @Benchmark
    public void lanternaUnhinted() throws IOException {
        pass();
    }

    @Benchmark
    public void dropInUnhinted() throws IOException {
        pass();
    }
}
