package dev.offpad.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** A process that has ended, and what it printed. */
record Run(long pid, int status, String out, String err) {
    /** The source tree. Tests run in their module's folder. */
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
    static final String JAVA = JAVA_HOME.resolve("bin/java").toString();

    static Run of(String... command) {
        return of(new ProcessBuilder(command), "");
    }

    static Run of(ProcessBuilder builder, String input) {
        // The JVM announces these on standard error.
        builder.environment().keySet().removeIf(name -> name.matches("JAVA_TOOL_OPTIONS|(JDK)?_JAVA_OPTIONS"));
        try {
            Process process = builder.start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            CompletableFuture<String> err = CompletableFuture.supplyAsync(
                    () -> read(process.getErrorStream()), task -> new Thread(task).start());
            String out = read(process.getInputStream());
            return new Run(process.pid(), process.onExit().join().exitValue(), out, err.join());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Standard output, once it is sure that the process succeeded and printed nothing else. */
    String quietOutput() {
        assertThat(status).as("the status after%n%s%s", out, err).isZero();
        assertThat(err).isEmpty();
        return out;
    }

    private static String read(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
