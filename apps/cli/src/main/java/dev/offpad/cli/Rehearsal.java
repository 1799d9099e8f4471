package dev.offpad.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads the classes that the commands need, so that the launcher can put them in a class data archive. */
final class Rehearsal {
    private static final String SUFFIX = ".class";

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path log = Files.createTempFile("offpad", ".log");
        try {
            Files.writeString(log, "2026-01-01 12:00:00 INFO a line\n");
            Main.commandLine().execute("tail", "--grep", "a.*e", log.toString());
        } finally {
            Files.delete(log);
        }
        Main.commandLine().execute("demo", "--frames", "20");
        // There is no terminal here, so whatever needs one is loaded by name.
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            ownClassesIn(jar).forEach(Rehearsal::load);
        }
    }

    private static List<String> ownClassesIn(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith("dev/offpad/") && name.endsWith(SUFFIX))
                    .map(name ->
                            name.substring(0, name.length() - SUFFIX.length()).replace('/', '.'))
                    .toList();
        }
    }

    private static void load(String name) {
        try {
            Class.forName(name, false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError ignored) {
            // It needs a module that this runtime lacks. The archive does without it.
        }
    }
}
