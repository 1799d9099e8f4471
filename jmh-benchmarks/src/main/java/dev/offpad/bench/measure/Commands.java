package dev.offpad.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.workload.Inputs;
import dev.offpad.bench.workload.Size;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs other programs. */
public final class Commands {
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

    /** The command for a new JVM with a contender's flags. The inputs come first among its arguments. */
    public static List<String> java(Contender contender, Class<?> main, Inputs inputs, Object... more) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (contender != Contender.FLAG_FREE) {
            command.add(Contender.AGRONA_FLAG);
        }
        command.addAll(List.of(Contender.MIN_HEAP, "-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.concat(Stream.of(inputs.size(), inputs.log(), inputs.seed(), inputs.frames()), Stream.of(more))
                .forEach(argument -> command.add(argument.toString()));
        return command;
    }

    /** The inputs among the arguments that {@link #java} gave. */
    public static Inputs inputsIn(String[] args) {
        return new Inputs(Size.parse(args[0]), args[1], Long.parseLong(args[2]), Integer.parseInt(args[3]));
    }

    public static void run(ProcessBuilder builder) throws IOException, InterruptedException {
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
