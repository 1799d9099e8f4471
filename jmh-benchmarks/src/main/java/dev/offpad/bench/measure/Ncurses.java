package dev.offpad.bench.measure;

import dev.offpad.bench.jmh.FrameProfiler;
import dev.offpad.bench.replay.Trace;
import dev.offpad.bench.replay.TracePrinter;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The C program that makes a script's calls on ncurses. */
final class Ncurses {
    private static final String SOURCE = "ncurses-replay.c";

    private final String program;
    private final Path traceFile;

    private Ncurses(Path folder) {
        program = folder.resolve("ncurses-replay").toString();
        traceFile = folder.resolve("ncurses.trace");
    }

    /** Throws if there is no C compiler, or no ncursesw to build against. */
    static Ncurses compile(Path folder) throws IOException, InterruptedException {
        Path source = Commands.extract(SOURCE, folder);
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
        String passes = Commands.output(program, "time", traceFile.toString(), Double.toString(seconds));
        return Map.of(
                FrameProfiler.TIME,
                Samples.ofPasses(passes, script.frames()),
                FrameProfiler.BYTES,
                new Samples(List.of(bytes)));
    }

    /** Takes the arguments of {@code offpad replay}. */
    String program() {
        return program;
    }

    List<String> frameTimer(Script script, double seconds, Path times) throws IOException {
        return List.of(program, "frames", save(script), Double.toString(seconds), times.toString());
    }

    private String save(Script script) throws IOException {
        return Files.writeString(traceFile, TracePrinter.print(script.trace())).toString();
    }
}
