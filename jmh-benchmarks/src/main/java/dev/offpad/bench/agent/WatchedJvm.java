package dev.offpad.bench.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** {@link WatchedProgram} in a JVM with no flags, seen from outside. */
final class WatchedJvm implements AutoCloseable {
    record Resources(long threads, long descriptors, long offHeapBytes) {}

    /** In percent of one core: the whole process, and two parts of it. */
    record Load(double total, double agent, double compiler) {}

    /** The same three as totals of nanoseconds, at a time. */
    record Usage(long time, long total, long agent, long compiler) {
        Load since(Usage before) {
            double onePercent = (time - before.time) / 100.0;
            return new Load(
                    (total - before.total) / onePercent,
                    (agent - before.agent) / onePercent,
                    (compiler - before.compiler) / onePercent);
        }
    }

    private final Process process;
    private final BufferedReader answers;

    WatchedJvm(boolean threadsWake) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        WatchedProgram.class.getName(),
                        Boolean.toString(threadsWake))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answers = process.inputReader(UTF_8);
    }

    long pid() {
        return process.pid();
    }

    Resources resources() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        String answer = answers.readLine();
        if (answer == null) {
            throw new IOException("the watched JVM has ended");
        }
        String[] figures = answer.split(" ", 2);
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + pid() + "/fd"))) {
            return new Resources(Long.parseLong(figures[0]), descriptors.count(), Long.parseLong(figures[1]));
        }
    }

    Usage usage() throws IOException {
        long total = process.info().totalCpuDuration().orElseThrow().toNanos();
        return new Usage(System.nanoTime(), total, nanosOfThreads("offpad-agent"), nanosOfThreads("Compiler"));
    }

    private long nanosOfThreads(String partOfName) throws IOException {
        long nanos = 0;
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + pid() + "/task"))) {
            for (Path thread : threads.toList()) {
                try {
                    if (Files.readString(thread.resolve("comm")).contains(partOfName)) {
                        nanos += Long.parseLong(
                                Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]);
                    }
                } catch (NoSuchFileException ignored) {
                    // The thread has just ended.
                }
            }
        }
        return nanos;
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }
}
