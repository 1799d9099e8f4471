package dev.offpad.jline.device;

import dev.offpad.lanterna.device.Device;
import dev.offpad.lanterna.device.Platform;
import java.io.IOException;
import org.jline.nativ.JLineNativeLoader;

/**
 * Reaches the process's terminal through JLine's native library. JLine's own system terminal cannot serve: it needs
 * standard input for the keys, and its shutdown hook closes it while the screen is still being restored.
 */
public final class NativePlatform implements Platform {
    static final String REDIRECTED = "no terminal: standard output is a file or a pipe";

    /** For the service loader. */
    public NativePlatform() {}

    @Override
    public Device open(boolean outputMayBeRedirected) throws IOException {
        try {
            JLineNativeLoader.initialize();
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(
                    "cannot set up the terminal: JLine's native library does not load; it is unpacked to "
                            + System.getProperty("jline.tmpdir", System.getProperty("java.io.tmpdir"))
                            + ", and -Djline.tmpdir names another folder",
                    e);
        }
        return System.getProperty("os.name", "").startsWith("Windows")
                ? new ConsoleDevice(outputMayBeRedirected)
                : TermiosDevice.open(outputMayBeRedirected);
    }
}
