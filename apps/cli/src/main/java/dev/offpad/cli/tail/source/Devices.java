package dev.offpad.cli.tail.source;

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

    public static boolean isTerminal(Path path) {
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

    /** True for a pipe, and for a socket, which some shells use as one. */
    public static boolean isPipe(Path path) {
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
