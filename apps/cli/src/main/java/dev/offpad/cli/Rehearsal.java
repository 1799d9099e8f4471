package dev.offpad.cli;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import com.googlecode.lanterna.terminal.virtual.VirtualTerminal;
import dev.offpad.cli.tail.entry.Level;
import dev.offpad.cli.tail.merge.Filters;
import dev.offpad.cli.tail.merge.When;
import dev.offpad.cli.tail.plain.EntryPrinter;
import dev.offpad.cli.tail.plain.Printer;
import dev.offpad.cli.tail.screen.Viewer;
import dev.offpad.cli.tail.source.Devices;
import dev.offpad.cli.tail.source.Input;
import dev.offpad.cli.tail.source.LogFiles;
import dev.offpad.cli.tail.source.Source;
import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs each command once, so that the launcher can put the classes that they load in a class data archive. The
 * {@link Prompter} starts it, on a terminal if it can.
 */
final class Rehearsal {
    /** Linking what a search needs would otherwise delay the user's first key. */
    private static final String TAIL_KEYS = "/line\nn&é.*\nE&\nwkGMLt03:12\nq";

    private static final String SUFFIX = ".class";
    private static final List<String> PACKAGES = List.of("dev/offpad/", "com/googlecode/lanterna/input/");

    private Rehearsal() {}

    /** Takes a private folder, and the PID of a JVM to attach to. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String lines = "2026-01-01 12:00:00 INFO a line\n{\"level\":\"warn\",\"msg\":\"a line\"}\n";
        Path log = Files.writeString(Path.of(arguments[0], "app.log"), lines.repeat(50));
        Main.run("tail", "--help");
        Main.run("tail", "--grep=a.*e", log.toString());
        if (Devices.isTerminal(Devices.STANDARD_OUTPUT)) {
            Main.run("demo");
            Main.run("attach", "--socket-dir", arguments[0], arguments[1]);
        } else {
            Main.run("demo", "--frames", "20");
        }
        viewWithAPipe(log);
        print(log);
        // What none of these runs reached, such as an error, is loaded by name.
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            wantedClassesIn(jar).forEach(Rehearsal::load);
        }
    }

    private static void print(Path log) throws IOException {
        Printer.Options lastLines = new Printer.Options(EncodingDetector.automatic(), null, false, 9, Long.MAX_VALUE);
        new Printer(OutputStream.nullOutputStream(), lastLines, (name, cause) -> {})
                .print(List.of(Input.of(log.toString())));
        Path json = Files.writeString(log.resolveSibling("app.json"), "{\"ts\":1767268800.5,\"level\":\"warn\"}\n");
        LogFiles.expand(List.of(String.valueOf(log.getParent())), EncodingDetector.automatic(), (name, cause) -> {});
        List<Input> both = LogFiles.arrange(List.of(Input.of(log.toString()), Input.of(json.toString())));
        Filters filters = new Filters(
                Level.INFO, When.parse("2026-01-01T00:00Z", null), When.parse("23:59", null), List.of(), List.of(), 0);
        Printer.Options entries = new Printer.Options(EncodingDetector.automatic(), null, true, 9, Long.MAX_VALUE);
        EntryPrinter.Options merged = new EntryPrinter.Options(entries, filters, null, true, true, true);
        new EntryPrinter(OutputStream.nullOutputStream(), merged, (name, cause) -> {}).print(both, false);
    }

    private static void viewWithAPipe(Path log) throws IOException, InterruptedException {
        VirtualTerminal virtual = new DefaultVirtualTerminal();
        for (int i = 0; i < TAIL_KEYS.length(); i++) {
            char key = TAIL_KEYS.charAt(i);
            virtual.addInput(key == '\n' ? new KeyStroke(KeyType.Enter) : new KeyStroke(key, false, false));
        }
        try (LanternaDisplay terminal = LanternaDisplay.on(virtual)) {
            Source file = Source.open(Input.of(log.toString()), EncodingDetector.automatic(), Long.MAX_VALUE);
            Input piped = new Input("pipe", log, Input.Kind.COMMAND_OUTPUT);
            Source pipe = Source.open(piped, EncodingDetector.automatic(), Long.MAX_VALUE);
            pipe.awaitProducer();
            new Viewer(terminal, List.of(file, pipe), Viewer.Options.usual(2)).run();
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
