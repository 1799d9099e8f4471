package dev.offpad.bench.scrollback;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.measure.Commands;
import dev.offpad.bench.measure.Samples;
import dev.offpad.bench.workload.Inputs;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Takes the scrollback's figures, and writes them as a section of the report. */
public final class ScrollbackBenchmark {
    private static final int LINES = 1_000_000;
    private static final long TURN_NANOS = 400_000_000;
    private static final double LEAST_LINES_PER_SECOND = 2e6;
    private static final double MOST_MEGABYTES = 150;
    private static final double MOST_RATIO = 1.5;

    private final List<Double> millionsPerSecond = new ArrayList<>();
    private final List<Double> padMicros = new ArrayList<>();
    private final List<Double> scrollbackMicros = new ArrayList<>();
    private long faults;
    private long offHeapBytes;

    private ScrollbackBenchmark() {}

    /** Writes {@code raw/scrollback.csv} and {@code raw/scrollback.md} under the report folder. */
    public static void run(Inputs inputs, Path reportDir, boolean quick) throws IOException, InterruptedException {
        // In a JVM that has played the other workloads, the pad's frame is slower, which flatters the ratio.
        Commands.run(new ProcessBuilder(
                Commands.java(Contender.OFFPAD, ScrollbackBenchmark.class, inputs, reportDir, quick)));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Inputs inputs = Commands.inputsIn(args);
        Path reportDir = Path.of(args[4]);
        boolean quick = Boolean.parseBoolean(args[5]);
        ScrollbackBenchmark benchmark = new ScrollbackBenchmark();
        benchmark.measureFrames(inputs, quick ? 2 : 8, quick ? 3 : 15);
        benchmark.measureFloods(inputs, quick ? 1 : 2, quick ? 2 : 8);
        Path raw = Files.createDirectories(reportDir.resolve("raw"));
        Files.writeString(raw.resolve("scrollback.csv"), benchmark.csv());
        Files.writeString(raw.resolve("scrollback.md"), benchmark.markdown());
    }

    private void measureFrames(Inputs inputs, int warmUps, int rounds) throws IOException {
        try (OutputStream devNull = new FileOutputStream("/dev/null");
                FollowedFrames frames = new FollowedFrames(inputs, devNull)) {
            for (int round = -warmUps; round < rounds; round++) {
                double onPad = nanosPerPass(frames::playOnPad);
                double onScrollback = nanosPerPass(frames::playOnScrollback);
                if (round >= 0) {
                    padMicros.add(onPad / 1e3 / frames.frames());
                    scrollbackMicros.add(onScrollback / 1e3 / frames.frames());
                }
            }
            if (!frames.endOnTheSameScreen()) {
                throw new IOException("the scrollback and the tail workload ended on different screens");
            }
        }
    }

    private static double nanosPerPass(LongSupplier pass) {
        long nanos = 0;
        int passes = 0;
        for (long began = System.nanoTime(); System.nanoTime() - began < TURN_NANOS; passes++) {
            nanos += pass.getAsLong();
        }
        return (double) nanos / passes;
    }

    private void measureFloods(Inputs inputs, int warmUps, int rounds) throws InterruptedException {
        for (int round = -warmUps; round < rounds; round++) {
            Flood flood = Flood.of(LINES, inputs.size());
            faults += flood.faults();
            offHeapBytes = Math.max(offHeapBytes, flood.offHeapBytes());
            if (round >= 0) {
                millionsPerSecond.add(flood.linesPerSecond() / 1e6);
            }
        }
    }

    private String markdown() {
        double ratio = new Samples(scrollbackMicros).mean() / new Samples(padMicros).mean();
        return String.format(
                Locale.ROOT,
                """
                ## The scrollback

                | figure | measured | target |
                | --- | ---: | --- |
                | millions of lines a second, from %d threads | %s | 2 or more: %s |
                | lines lost or torn | %d | none: %s |
                | MB off the heap for a million lines | %.0f | under 150: %s |
                | microseconds for a frame of `tail`, on its pad | %s | |
                | the same frame on a scrollback | %s | |
                | their ratio | %.2f× | 1.5× or less: %s |

                In each of %d rounds the threads make up and append a million lines of %d characters to a new \
                scrollback, while another thread shows it every %d ms. Every line is then read back. The frames are \
                timed in a new process, in %d alternating turns, and end on the same screen. The scrollback's include \
                appending each line, with its colours as SGR sequences. Raw data: [scrollback.csv](raw/scrollback.csv).
                """,
                Flood.THREADS,
                withError(millionsPerSecond),
                verdict(new Samples(millionsPerSecond).mean() * 1e6 >= LEAST_LINES_PER_SECOND),
                faults,
                verdict(faults == 0),
                offHeapBytes / 1e6,
                verdict(offHeapBytes / 1e6 < MOST_MEGABYTES),
                withError(padMicros),
                withError(scrollbackMicros),
                ratio,
                verdict(ratio <= MOST_RATIO),
                millionsPerSecond.size(),
                Flood.LINE_LENGTH,
                Flood.FRAME_MILLIS,
                padMicros.size());
    }

    private String csv() {
        StringBuilder csv = new StringBuilder("figure,value\n");
        millionsPerSecond.forEach(value -> csv.append(row("million-lines-per-second", value)));
        padMicros.forEach(value -> csv.append(row("pad-frame-micros", value)));
        scrollbackMicros.forEach(value -> csv.append(row("scrollback-frame-micros", value)));
        return csv + "faults," + faults + "\noff-heap-bytes," + offHeapBytes + "\n";
    }

    private static String row(String figure, double value) {
        return String.format(Locale.ROOT, "%s,%.4f\n", figure, value);
    }

    private static String withError(List<Double> values) {
        Samples samples = new Samples(values);
        String format = Double.isNaN(samples.error()) ? "%.2f" : "%.2f ± %.2f";
        return String.format(Locale.ROOT, format, samples.mean(), samples.error());
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }
}
