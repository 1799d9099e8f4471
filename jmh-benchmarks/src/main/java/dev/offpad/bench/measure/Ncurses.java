package dev.offpad.bench.measure;

import dev.offpad.bench.jmh.FrameProfiler;
import dev.offpad.bench.replay.Trace;
import dev.offpad.bench.replay.TracePrinter;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The C program that makes a script's calls on ncurses. */
final class Ncurses {
    private static final String SOURCE = "ncurses-replay.c";
    private static final int MAX_SAMPLES = 4;

    private final String program;
    private final Path traceFile;

    private Ncurses(Path folder) {
        program = folder.resolve("ncurses-replay").toString();
        traceFile = folder.resolve("ncurses.trace");
    }

    /** Throws if there is no C compiler, or no ncursesw to build against. */
    static Ncurses compile(Path folder) throws IOException, InterruptedException {
        Path source = folder.resolve(SOURCE);
        try (InputStream in = Objects.requireNonNull(Ncurses.class.getResourceAsStream(SOURCE))) {
            Files.copy(in, source);
        }
        Ncurses ncurses = new Ncurses(folder);
        Commands.output("cc", "-O2", "-fno-strict-aliasing", "-o", ncurses.program, source.toString(), "-lncursesw");
        return ncurses;
    }

    String version() throws IOException, InterruptedException {
        return Commands.output(program, "version").strip();
    }

    /** Leaves the bytes of one pass in a file, and returns how many of them a frame took. */
    double record(Script script, Path recording) throws IOException, InterruptedException {
        List<String> results = Commands.output(program, "record", save(script), recording.toString())
                .lines()
                .toList();
        Trace trace = script.trace();
        int setUpCalls = 0;
        for (int position = 0; position < trace.start(); position = trace.next(position)) {
            setUpCalls++;
        }
        long sent = bytesBy(results.get(results.size() - 1)) - bytesBy(results.get(setUpCalls));
        return (double) sent / script.frames();
    }

    private static long bytesBy(String result) {
        return Long.parseLong(result.substring(result.indexOf(' ') + 1));
    }

    Map<String, Samples> measure(Script script, Path recording, double seconds)
            throws IOException, InterruptedException {
        double bytes = record(script, recording);
        // The first pass warms the caches.
        List<Double> passes = Commands.output(program, "time", traceFile.toString(), Double.toString(seconds))
                .lines()
                .skip(1)
                .map(nanos -> Double.parseDouble(nanos) / 1e3 / script.frames())
                .toList();
        return Map.of(FrameProfiler.TIME, inIterations(passes), FrameProfiler.BYTES, new Samples(List.of(bytes)));
    }

    /** Averages neighbouring passes, as JMH's iterations do, so that the error bars mean the same. */
    private static Samples inIterations(List<Double> passes) {
        int count = Math.min(MAX_SAMPLES, passes.size());
        List<Double> means = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            means.add(new Samples(passes.subList(i * passes.size() / count, (i + 1) * passes.size() / count)).mean());
        }
        return new Samples(means);
    }

    List<String> frameTimer(Script script, double seconds, Path times) throws IOException {
        return List.of(program, "frames", save(script), Double.toString(seconds), times.toString());
    }

    private String save(Script script) throws IOException {
        return Files.writeString(traceFile, TracePrinter.print(script.trace())).toString();
    }
}
