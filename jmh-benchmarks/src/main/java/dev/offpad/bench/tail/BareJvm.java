package dev.offpad.bench.tail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A JVM that prints one line and waits: the soonest that a Java program can show anything. */
final class BareJvm {
    static final String NAME = "bare JVM";
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private BareJvm() {}

    /** Apart from the rest, so that its start loads nothing else. */
    static final class Main {
        private Main() {}

        public static void main(String[] arguments) throws IOException {
            System.out.println(SampleLog.LAST_MARK);
            System.exit(System.in.read());
        }
    }

    /** Copies the class to the folder, as even opening a jar takes time, and returns the command that runs it. */
    static List<String> installIn(Path folder) throws IOException {
        String file = Main.class.getName().replace('.', '/') + ".class";
        Files.createDirectories(folder.resolve(file).getParent());
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("/" + file))) {
            Files.copy(in, folder.resolve(file));
        }
        return List.of(JAVA, "-XX:+UseSerialGC", "-cp", folder.toString(), Main.class.getName());
    }
}
