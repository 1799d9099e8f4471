package dev.offpad.lanterna.spi;

import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets io-jline put a display on a device of its own, without a public constructor that would be kept for good. */
public final class Opener {
    private static volatile @Nullable Factory factory;

    /** What {@link LanternaDisplay} offers as it is initialized. */
    public interface Factory {
        LanternaDisplay open(Device device, Options options) throws IOException;
    }

    private Opener() {}

    public static void offer(Factory offered) {
        factory = offered;
    }

    /** The device is closed with the display, or at once if there is to be none. */
    public static LanternaDisplay open(Device device, Options options) throws IOException {
        try {
            MethodHandles.lookup().ensureInitialized(LanternaDisplay.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(factory).open(device, options);
    }
}
