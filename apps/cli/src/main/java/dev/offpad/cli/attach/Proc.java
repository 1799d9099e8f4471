package dev.offpad.cli.attach;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Linux's {@code /proc} says of one process. Reading it does nothing to the process. */
record Proc(long pid) {
    private static final Path ROOT = Path.of("/proc");
    private static final long SIGQUIT_BIT = 1L << 2;

    static boolean isAvailable() {
        return Files.exists(ROOT.resolve("self/maps"));
    }

    boolean exists() {
        return Files.exists(file("status"));
    }

    String name() throws IOException {
        return status("Name");
    }

    /** R, S, D, T, Z and so on, as in {@code ps}. */
    char state() throws IOException {
        return status("State").charAt(0);
    }

    /** Differs from the PID if that is the ID of a thread. */
    long processId() throws IOException {
        return Long.parseLong(status("Tgid"));
    }

    int effectiveUser() throws IOException {
        return Integer.parseUnsignedInt(status("Uid").split("\t", -1)[1]);
    }

    boolean catchesSigquit() throws IOException {
        String mask = status("SigCgt");
        return (Long.parseLong(mask.substring(mask.length() - 1), 16) & SIGQUIT_BIT) != 0;
    }

    boolean mapsLibrary(String name) throws IOException {
        return read(file("maps")).contains("/" + name);
    }

    /** The first mapped file whose path ends with the pattern, as this process can reach it. */
    Optional<Path> mappedFile(String pattern) throws IOException {
        Matcher line = Pattern.compile(" (/[^ \n]*" + pattern + ")\n").matcher(read(file("maps")));
        return line.find() ? Optional.of(resolve(line.group(1))) : Optional.empty();
    }

    /** The file that a path means to that process. */
    Path resolve(String path) throws IOException {
        try {
            return file(path.startsWith("/") ? "root" + path : "cwd/" + path);
        } catch (InvalidPathException e) {
            throw new IOException("it uses a file whose name this locale cannot spell", e);
        }
    }

    /** The kernel keeps only the first 15 bytes of a thread's name. */
    boolean hasThread(String name) throws IOException {
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(file("task"))) {
            for (Path thread : threads) {
                if (isNamed(thread, name)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static boolean isNamed(Path thread, String name) {
        try {
            return read(thread.resolve("comm")).equals(name + "\n");
        } catch (IOException ended) {
            return false;
        }
    }

    /** Whether the path means the same file to that process as to this one. */
    boolean shares(Path absolutePath) {
        try {
            return Files.isSameFile(absolutePath, file("root" + absolutePath));
        } catch (IOException e) {
            return false;
        }
    }

    List<String> commandLine() throws IOException {
        return List.of(read(file("cmdline")).split("\0"));
    }

    List<String> environment() throws IOException {
        return List.of(read(file("environ")).split("\0"));
    }

    private String status(String field) throws IOException {
        Matcher line = Pattern.compile("^" + field + ":\t(.*)$", Pattern.MULTILINE | Pattern.UNIX_LINES)
                .matcher(read(file("status")));
        if (!line.find()) {
            throw new IOException(file("status") + " has no " + field);
        }
        return line.group(1);
    }

    private Path file(String name) {
        return ROOT.resolve(pid + "/" + name);
    }

    // Not Files.readString: names and paths need not be valid UTF-8.
    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
