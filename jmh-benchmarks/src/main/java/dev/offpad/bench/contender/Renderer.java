package dev.offpad.bench.contender;

import java.io.Closeable;
import java.io.IOException;

/** A library that is set up to play one workload to a stream. */
public interface Renderer extends Closeable {
    /** Shows the workload's first screen, whatever was played before. */
    void rewind() throws IOException;

    /** Draws and sends the frames from {@code from} up to but without {@code to}. They must come in order. */
    void play(int from, int to) throws IOException;
}
