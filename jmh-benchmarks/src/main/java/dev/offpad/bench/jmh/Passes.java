package dev.offpad.bench.jmh;

import com.sun.management.ThreadMXBean;
import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Renderer;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Logs;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Size;
import dev.offpad.bench.workload.Workload;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * What the benchmarks share. An operation is one pass through a workload's frames, each written to /dev/null. A pass
 * is long enough for JMH to leave the rewind before it out of the timing.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {Contender.MIN_HEAP, Contender.AGRONA_FLAG})
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods.
public abstract class Passes {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Param(Logs.GENERATED)
    public String log;

    @Param("1")
    public long seed;

    @Param("500")
    public int frames;

    private int framesInPass;
    private DevNull out;
    private Renderer renderer;
    private long allocatedBeforePass;

    final Script script(String workload, String size) {
        return Workload.named(workload).script(new Inputs(Size.parse(size), log, seed, frames));
    }

    final void open(Script script, Opener opener) throws IOException {
        framesInPass = script.frames();
        out = new DevNull();
        renderer = opener.open(script, out);
    }

    final void open(int frameCount, Function<OutputStream, Renderer> opener) throws IOException {
        framesInPass = frameCount;
        out = new DevNull();
        renderer = opener.apply(out);
    }

    final void openOffpad(String workload, String size) throws IOException {
        Contender.OFFPAD.requireItsFlags();
        open(script(workload, size), Contender.OFFPAD::open);
    }

    /** The contender whose name the benchmark's method has. */
    static Contender contenderOf(BenchmarkParams benchmark) {
        String method = benchmark.getBenchmark();
        Contender contender = Contender.named(method.substring(method.lastIndexOf('.') + 1));
        contender.requireItsFlags();
        return contender;
    }

    @Setup(Level.Invocation)
    public void rewind() throws IOException {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        renderer.rewind();
        out.bytes = 0;
        allocatedBeforePass = THREADS.getCurrentThreadAllocatedBytes();
        Tally.CURRENT.allocatedBySetUp += allocatedBeforePass - before;
    }

    final void pass() throws IOException {
        renderer.play(0, framesInPass);
        Tally.CURRENT.allocatedByFrames += THREADS.getCurrentThreadAllocatedBytes() - allocatedBeforePass;
        Tally.CURRENT.passes++;
        Tally.CURRENT.frames += framesInPass;
        Tally.CURRENT.bytesSent += out.bytes;
    }

    @TearDown
    public void close() throws IOException {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        renderer.close();
        out.close();
        Tally.CURRENT.allocatedBySetUp += THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    interface Opener {
        Renderer open(Script script, OutputStream out) throws IOException;
    }

    private static final class DevNull extends FileOutputStream {
        private long bytes;

        DevNull() throws IOException {
            super("/dev/null");
        }

        @Override
        public void write(byte[] source, int offset, int length) throws IOException {
            super.write(source, offset, length);
            bytes += length;
        }
    }
}
