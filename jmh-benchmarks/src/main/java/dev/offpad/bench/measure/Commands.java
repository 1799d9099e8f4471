package dev.offpad.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs other programs. */
final class Commands {
    private static final long LIMIT_MINUTES = 5;

    private Commands() {}

    /** What the command printed. Throws, with what it complained of, if it is missing, fails or hangs. */
    static String output(String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("offpad-bench", ".out");
        try {
            run(new ProcessBuilder(command).redirectOutput(out.toFile()));
            return new String(Files.readAllBytes(out), UTF_8);
        } finally {
            Files.delete(out);
        }
    }

    static void run(ProcessBuilder builder) throws IOException, InterruptedException {
        String name = builder.command().get(0);
        Path errors = Files.createTempFile("offpad-bench", ".err");
        try {
            Process process = builder.redirectError(errors.toFile()).start();
            try {
                if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                    throw new IOException(name + " did not end within " + LIMIT_MINUTES + " minutes");
                }
            } finally {
                process.destroy();
            }
            if (process.exitValue() != 0) {
                String complaint = new String(Files.readAllBytes(errors), UTF_8);
                throw new IOException(name + " exited with " + process.exitValue() + ": " + complaint.strip());
            }
        } finally {
            Files.delete(errors);
        }
    }

    static boolean works(String... command) throws InterruptedException {
        try {
            output(command);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Copies one of this package's resources into a folder. */
    static Path extract(String resource, Path folder) throws IOException {
        Path file = folder.resolve(resource);
        try (InputStream in = Objects.requireNonNull(Commands.class.getResourceAsStream(resource))) {
            Files.copy(in, file);
        }
        return file;
    }

    static String forShell(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
