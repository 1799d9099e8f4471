package dev.offpad.lanterna.device;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the way to the process's terminal: {@code stty} wherever that works, as it needs no native code. */
public final class Platforms {
    /** Where a shell looks if there is no PATH. */
    private static final String USUAL_PATH = "/usr/bin:/bin";

    private Platforms() {}

    public static Device open(boolean outputMayBeRedirected) throws IOException {
        String lack = whatSttyLacks();
        if (lack == null) {
            return new SttyDevice(outputMayBeRedirected);
        }
        Optional<Platform> offered = ServiceLoader.load(Platform.class, Platform.class.getClassLoader())
                .findFirst();
        if (offered.isEmpty()) {
            throw new IOException(
                    "cannot set up the terminal: " + lack + "; add the dependency dev.offpad:offpad-io-jline");
        }
        return offered.get().open(outputMayBeRedirected);
    }

    private static @Nullable String whatSttyLacks() {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            return "the Windows console has no stty";
        }
        if (!new File(Stty.SHELL).canExecute()) {
            return "there is no " + Stty.SHELL;
        }
        for (String folder : System.getenv().getOrDefault("PATH", USUAL_PATH).split(":", -1)) {
            if (new File(folder.isEmpty() ? "." : folder, "stty").canExecute()) {
                return null;
            }
        }
        return "stty is not on the PATH";
    }
}
