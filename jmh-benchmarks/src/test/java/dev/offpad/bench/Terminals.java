package dev.offpad.bench;

import dev.offpad.Capabilities;
import dev.offpad.Feature;
import dev.offpad.bench.replay.Trace;
import dev.offpad.testing.Dialect;
import dev.offpad.testing.ModelTerminal;
import java.util.Arrays;
import java.util.List;

/** Model terminals for traces. */
public final class Terminals {
    private Terminals() {}

    /** One of the trace's size, which rejects whatever these capabilities lack. */
    public static ModelTerminal of(Trace trace, Capabilities capabilities) {
        List<Feature> features =
                Arrays.stream(Feature.values()).filter(capabilities::has).toList();
        return new ModelTerminal(trace.rows(), trace.cols(), Dialect.mirroring(capabilities.colorDepth(), features));
    }
}
