package dev.offpad.bench.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Has offpad and less follow a steadily growing file from their start, and counts the CPU of all their threads. */
final class SteadyLog {
    static final int LINES_PER_SECOND = 300;

    /** The late window is this many times as long as the early one. */
    static final int LATE_WINDOWS = 2;

    private static final int PAUSE_MILLIS = 5;

    private final List<String> lines;
    private final Path file;
    private long start;
    private int written;

    SteadyLog(SampleLog log, Path file) {
        this.lines = new String(log.block(0), UTF_8).lines().toList();
        this.file = file;
    }

    void follow(Program offpad, Duration early, Results results) throws IOException, InterruptedException {
        Files.write(file, lines);
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND);
                Terminal ours = Terminal.answering(Program.on(offpad.follow(), file), "");
                Terminal less = Terminal.answering(List.of("less", "+F", file.toString()), "")) {
            start = System.nanoTime();
            written = 0;
            appendUntil(early, out);
            double oursEarly = ours.cpuSeconds();
            double lessEarly = less.cpuSeconds();
            Duration whole = early.multipliedBy(1 + LATE_WINDOWS);
            appendUntil(whole, out);
            results.add(Measure.EARLY_CPU, offpad.name(), oursEarly * 1000);
            results.add(Measure.EARLY_CPU, Program.LESS.name(), lessEarly * 1000);
            results.add(Measure.LATE_CPU, offpad.name(), (ours.cpuSeconds() - oursEarly) * 1000);
            results.add(Measure.LATE_CPU, Program.LESS.name(), (less.cpuSeconds() - lessEarly) * 1000);
            results.add(Measure.STEADY_FRAME_RATE, offpad.name(), (double) ours.frames() / whole.toSeconds());
        }
    }

    private void appendUntil(Duration end, OutputStream out) throws IOException, InterruptedException {
        for (long now = System.nanoTime() - start; now < end.toNanos(); now = System.nanoTime() - start) {
            StringBuilder due = new StringBuilder();
            while (written < now * LINES_PER_SECOND / 1e9) {
                due.append(lines.get(written++ % lines.size())).append('\n');
            }
            out.write(due.toString().getBytes(UTF_8));
            TimeUnit.MILLISECONDS.sleep(PAUSE_MILLIS);
        }
    }
}
