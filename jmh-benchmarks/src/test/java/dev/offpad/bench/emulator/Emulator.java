package dev.offpad.bench.emulator;

import dev.offpad.Capabilities;
import dev.offpad.Feature;
import dev.offpad.bench.measure.Sight;
import dev.offpad.bench.workload.Size;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A terminal that is given bytes, and tells what it shows. */
interface Emulator extends AutoCloseable {
    Size SIZE = new Size(24, 80);

    /** What offpad takes this terminal to be able to do. */
    Capabilities capabilities();

    default boolean hasItalics() {
        return true;
    }

    void play(byte[] output) throws IOException;

    /** How the screen is wrong by this check once all that was played has arrived, if it is. */
    Optional<String> judge(Function<Sight, Optional<String>> check);

    @Override
    void close() throws IOException;

    /** As for a program that has put its terminal in raw mode. */
    static Capabilities capabilitiesIn(Map<String, String> environment) {
        return Capabilities.fromEnvironment(environment).with(Feature.BARE_LINE_FEED);
    }
}
