package dev.offpad.cli.tail.source;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells terminals and pipes from files. {@code System.console()} cannot: it asks about input and output at once. */
public final class Devices {
    public static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    public static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private static final int TYPE_BITS = 0xf000;
    private static final int PIPE = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final int SOCKET = 0xc000;
    private static final String[] OTHER_DEVICES = {"/dev/null", "/dev/zero", "/dev/full", "/dev/urandom"};

    private Devices() {}

    /** Whether {@link #STANDARD_INPUT} or {@link #STANDARD_OUTPUT} is a terminal. */
    public static boolean isTerminal(Path path) {
        return isTerminal(path, System.getProperty("os.name", ""));
    }

    static boolean isTerminal(Path path, String system) {
        if (system.startsWith("Windows")) {
            return hasConsole();
        }
        // On FreeBSD these two are character devices whatever they stand for.
        return system.equals("Linux") ? isTerminalDevice(path) : shellFindsTerminal(path);
    }

    @SuppressWarnings("SystemConsoleNull") // It is null on the JDKs before 22 and after 24.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            // JDK 22 to 24 have a console even without a terminal, and this method to tell.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private static boolean shellFindsTerminal(Path path) {
        String test = "test -t " + (path.equals(STANDARD_INPUT) ? 0 : 1);
        try {
            return new ProcessBuilder("/bin/sh", "-c", test)
                            .inheritIO()
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            return isTerminalDevice(path);
        }
    }

    private static boolean isTerminalDevice(Path path) {
        if ((attribute(path, "unix:mode") & TYPE_BITS) != CHARACTER_DEVICE) {
            return false;
        }
        long device = attribute(path, "unix:rdev");
        for (String other : OTHER_DEVICES) {
            if (device == attribute(Path.of(other), "unix:rdev")) {
                return false;
            }
        }
        return true;
    }

    /** Whether a write to standard output failed only because its reader has had enough. */
    public static boolean readerLeft(String cause) {
        // Where a pipe cannot be told by its type, the cause names it: "broken pipe", "the pipe is being closed".
        return isPipe(STANDARD_OUTPUT) || cause.contains("pipe");
    }

    /** True for a pipe, and for a socket, which some shells use as one. */
    static boolean isPipe(Path path) {
        long type = attribute(path, "unix:mode") & TYPE_BITS;
        return type == PIPE || type == SOCKET;
    }

    private static long attribute(Path path, String name) {
        try {
            return ((Number) Files.getAttribute(path, name)).longValue();
        } catch (IOException | UnsupportedOperationException e) {
            return 0;
        }
    }
}
