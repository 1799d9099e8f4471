package dev.offpad.bench.viewers;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Commands;
import dev.offpad.bench.workload.Inputs;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes the figures of displays on streams, and writes them as a section of the report. */
public final class ViewersBenchmark {
    private static final int IDLE = 200;
    private static final int OPENED = 1000;
    private static final int WARM_UPS = 200;
    private static final double MOST_PERCENT = 1;
    private static final long SETTLING_MILLIS = 2000;

    /** The heap moves by itself, but a display that stayed would take far more than this. */
    private static final long MOST_BYTES_EACH = 256;

    /** What a process holds once its garbage is collected. */
    private record Holdings(long threads, long files, long heapBytes, long offHeapBytes) {
        static Holdings now() throws InterruptedException {
            // Direct buffers go some time after the collection that finds them.
            for (int round = 0; round < 3; round++) {
                System.gc();
                Thread.sleep(200);
            }
            String[] files = new File("/dev/fd").list();
            return new Holdings(
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    files == null ? 0 : files.length,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
                    ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                            .mapToLong(BufferPoolMXBean::getMemoryUsed)
                            .sum());
        }

        Holdings since(Holdings before) {
            return new Holdings(
                    threads - before.threads,
                    files - before.files,
                    heapBytes - before.heapBytes,
                    offHeapBytes - before.offHeapBytes);
        }
    }

    private ViewersBenchmark() {}

    /** Writes {@code raw/viewers.md} under the report folder. A process's CPU can only be told in one of its own. */
    public static void run(Inputs inputs, Path reportDir, boolean quick) throws IOException, InterruptedException {
        Commands.run(
                new ProcessBuilder(Commands.java(Contender.OFFPAD, ViewersBenchmark.class, inputs, reportDir, quick)));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int seconds = Boolean.parseBoolean(args[5]) ? 2 : 10;
        double alone = idlePercent(0, false, seconds);
        double onStreams = idlePercent(IDLE, false, seconds);
        openAndClose(WARM_UPS);
        Holdings before = Holdings.now();
        openAndClose(OPENED);
        Holdings left = Holdings.now().since(before);
        double throughJLine = idlePercent(IDLE, true, seconds);
        Path raw = Files.createDirectories(Path.of(args[4], "raw"));
        Files.writeString(raw.resolve("viewers.md"), markdown(alone, onStreams, throughJLine, left, seconds));
    }

    private static double idlePercent(int count, boolean throughJLine, int seconds)
            throws IOException, InterruptedException {
        List<Viewer> viewers = new ArrayList<>();
        while (viewers.size() < count) {
            viewers.add(new Viewer(throughJLine));
        }
        Thread.sleep(SETTLING_MILLIS);
        long start = System.nanoTime();
        Duration before = cpu();
        Thread.sleep(SECONDS.toMillis(seconds));
        double percent = 100.0 * (double) cpu().minus(before).toNanos() / (double) (System.nanoTime() - start);
        // Together, as each waits a moment for JLine's reader.
        List<Thread> closing =
                viewers.stream().map(viewer -> new Thread(() -> close(viewer))).toList();
        closing.forEach(Thread::start);
        for (Thread thread : closing) {
            thread.join();
        }
        return percent;
    }

    private static void openAndClose(int count) throws IOException, InterruptedException {
        for (int opened = 0; opened < count; opened++) {
            close(new Viewer(false));
        }
    }

    private static void close(Viewer viewer) {
        try {
            viewer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static String markdown(double alone, double onStreams, double throughJLine, Holdings left, int seconds) {
        boolean leavesNothing = left.threads <= 0
                && left.files <= 0
                && Math.max(left.heapBytes, left.offHeapBytes) < OPENED * MOST_BYTES_EACH;
        return String.format(
                Locale.ROOT,
                """
                ## Displays on streams

                | figure | measured | target |
                | --- | ---: | --- |
                | %% of a core for %d idle displays on streams | %.1f | under 1: %s |
                | the same through JLine terminals | %.1f | |
                | the same JVM with no display | %.1f | |
                | left by %,d that opened and closed | %d threads, %d files, %d kB of heap, %d kB off it | nothing: %s |

                Each display is paced, has drawn one frame, and has a thread waiting in `poll()`. The CPU is the whole \
                process's, over %d seconds. What is left is counted after garbage collections, from a start at which \
                %d displays have come and gone. Less than %d bytes a display counts as nothing.
                """,
                IDLE,
                onStreams,
                verdict(onStreams < MOST_PERCENT),
                throughJLine,
                alone,
                OPENED,
                left.threads,
                left.files,
                left.heapBytes / 1000,
                left.offHeapBytes / 1000,
                verdict(leavesNothing),
                seconds,
                IDLE + WARM_UPS,
                MOST_BYTES_EACH);
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }
}
