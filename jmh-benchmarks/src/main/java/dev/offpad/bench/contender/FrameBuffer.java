package dev.offpad.bench.contender;

import java.io.BufferedOutputStream;
import java.io.OutputStream;

/** Large enough for any frame, so that a peer pays for one write to each flush however small its pieces are. */
final class FrameBuffer extends BufferedOutputStream {
    FrameBuffer(OutputStream out) {
        super(out, 1 << 21);
    }
}
