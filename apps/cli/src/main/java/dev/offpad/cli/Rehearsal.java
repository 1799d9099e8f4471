package dev.offpad.cli;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import com.googlecode.lanterna.terminal.virtual.VirtualTerminal;
import dev.offpad.cli.tail.screen.Viewer;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.lanterna.LanternaDisplay;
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
    private static final List<String> PACKAGES = List.of("dev/offpad/", "com/googlecode/lanterna/input/");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile("offpad", ".log");
        try {
            Files.writeString(log, "2026-01-01 12:00:00 INFO a line\n");
            Main.commandLine().execute("tail", "--grep", "a.*e", log.toString());
            view(log);
        } finally {
            Files.delete(log);
        }
        Main.commandLine().execute("demo", "--frames", "20");
        // There is no real terminal here. So this stands in for stty, and the rest is loaded by name.
        new ProcessBuilder("sh", "-c", ":").start().onExit().join();
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            wantedClassesIn(jar).forEach(Rehearsal::load);
        }
    }

    private static void view(Path log) throws IOException, InterruptedException {
        VirtualTerminal virtual = new DefaultVirtualTerminal();
        // Linking what a search needs would otherwise delay the user's first key.
        for (char key : "/line\nn&é.*\nE&\nwkGq".toCharArray()) {
            virtual.addInput(key == '\n' ? new KeyStroke(KeyType.Enter) : new KeyStroke(key, false, false));
        }
        try (LanternaDisplay terminal = LanternaDisplay.on(virtual)) {
            Source file = Source.open(Input.of(log.toString()), EncodingDetector.automatic(), Long.MAX_VALUE);
            Input piped = new Input("pipe", log, Input.Kind.COMMAND_OUTPUT);
            Source pipe = Source.open(piped, EncodingDetector.automatic(), Long.MAX_VALUE);
            pipe.awaitProducer();
            new Viewer(terminal, List.of(file, pipe), Viewer.Options.DEFAULTS).run();
        }
    }

    private static List<String> wantedClassesIn(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(SUFFIX) && PACKAGES.stream().anyMatch(name::startsWith))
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
