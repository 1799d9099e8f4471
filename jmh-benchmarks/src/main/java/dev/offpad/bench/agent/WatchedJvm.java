package dev.offpad.bench.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** {@link WatchedProgram} in a JVM with no flags, seen from outside. */
final class WatchedJvm implements AutoCloseable {
    record Resources(long threads, long descriptors, long offHeapBytes) {}

    private final Process process;
    private final BufferedReader answers;

    WatchedJvm() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        WatchedProgram.class.getName())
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

    /** The whole process's CPU over the coming time, compiler and collector included, in percent of one core. */
    double cpuPercentOver(Duration time) throws InterruptedException {
        Duration before = cpuTime();
        long start = System.nanoTime();
        Thread.sleep(time.toMillis());
        return 100.0 * cpuTime().minus(before).toNanos() / (System.nanoTime() - start);
    }

    Duration cpuTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }
}
