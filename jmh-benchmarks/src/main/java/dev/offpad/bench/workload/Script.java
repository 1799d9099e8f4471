package dev.offpad.bench.workload;

import dev.offpad.Capabilities;
import dev.offpad.bench.replay.Trace;

/** A workload's calls, divided into the set-up, which shows the first screen, and the frames that are measured. */
public final class Script {
    private final Trace trace;
    private final int[] frameStarts;
    private final Capabilities terminal;

    Script(Trace trace, int[] frameStarts, Capabilities terminal) {
        this.trace = trace;
        this.frameStarts = frameStarts;
        this.terminal = terminal;
    }

    public Trace trace() {
        return trace;
    }

    public Capabilities terminal() {
        return terminal;
    }

    public int frames() {
        return frameStarts.length - 1;
    }

    /** The position of a frame's first call, which is also where the frame before it, or the set-up, ends. */
    public int startOf(int frame) {
        return frameStarts[frame];
    }
}
