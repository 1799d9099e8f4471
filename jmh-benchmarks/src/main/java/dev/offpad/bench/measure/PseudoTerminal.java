package dev.offpad.bench.measure;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Renderer;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Script;
import dev.offpad.bench.workload.Workload;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times every frame of a tail that goes into a real pseudo-terminal, whose other end {@code script} reads. */
public final class PseudoTerminal {
    static final Workload WORKLOAD = Workload.TAIL;

    /** Enough for the half that counts to have a 99.9th percentile. */
    private static final int MIN_FRAMES = 4000;

    private static final int MAX_FRAMES = 8_000_000;

    private PseudoTerminal() {}

    /** The options are those of util-linux; the BSDs' {@code script} has no {@code -V}. */
    static boolean isAvailable() throws InterruptedException {
        return Commands.works("script", "-V");
    }

    /** Runs a command that draws on its terminal and writes a line of nanoseconds for each frame to a file. */
    static FrameTimes run(List<String> frameTimer, Path times) throws IOException, InterruptedException {
        String command = "stty raw -echo && exec " + Commands.forShell(frameTimer);
        ProcessBuilder script = new ProcessBuilder("script", "-q", "-e", "-c", command, "/dev/null");
        script.environment().put("SHELL", "/bin/sh");
        Commands.run(script.redirectOutput(ProcessBuilder.Redirect.DISCARD));
        try (Stream<String> lines = Files.lines(times)) {
            long[] nanos = lines.mapToLong(Long::parseLong).toArray();
            // The first half is the warm-up.
            return new FrameTimes(Arrays.copyOfRange(nanos, nanos.length / 2, nanos.length));
        }
    }

    static List<String> frameTimer(Contender contender, Inputs inputs, double seconds, Path times) {
        return Commands.java(contender, PseudoTerminal.class, inputs, contender.id(), seconds, times);
    }

    /** The Java contenders' frame timer. */
    public static void main(String[] args) throws IOException {
        Contender contender = Contender.named(args[4]);
        contender.requireItsFlags();
        Script script = WORKLOAD.script(Commands.inputsIn(args));
        long[] nanos;
        try (Renderer renderer = contender.open(script, new FileOutputStream(FileDescriptor.out))) {
            nanos = timeFrames(renderer, script.frames(), Double.parseDouble(args[5]));
        }
        Files.write(
                Path.of(args[6]), Arrays.stream(nanos).mapToObj(Long::toString).toList());
    }

    private static long[] timeFrames(Renderer renderer, int frames, double seconds) throws IOException {
        long[] nanos = new long[MAX_FRAMES];
        int count = 0;
        long began = System.nanoTime();
        while ((count < MIN_FRAMES || System.nanoTime() - began < seconds * 1e9) && count + frames <= MAX_FRAMES) {
            renderer.rewind();
            long before = System.nanoTime();
            for (int frame = 0; frame < frames; frame++) {
                renderer.play(frame, frame + 1);
                long after = System.nanoTime();
                nanos[count++] = after - before;
                before = after;
            }
        }
        return Arrays.copyOf(nanos, count);
    }
}
