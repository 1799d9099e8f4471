package dev.offpad.bench.contender;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;

/** A library that is set up to play one workload to a stream. */
public interface Renderer extends Closeable {
    /** Shows the workload's first screen, whatever was played before. */
    void rewind() throws IOException;

    /** Draws and sends the frames from {@code from} up to but without {@code to}. They must come in order. */
    void play(int from, int to) throws IOException;

    /** Plays one pass and closes. Returns what its stream then held, without the bytes that restore the terminal. */
    default byte[] record(int frames, ByteArrayOutputStream stream) throws IOException {
        try (Renderer renderer = this) {
            renderer.rewind();
            renderer.play(0, frames);
            return stream.toByteArray();
        }
    }
}
