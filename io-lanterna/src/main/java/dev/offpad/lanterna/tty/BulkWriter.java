package dev.offpad.lanterna.tty;

import dev.offpad.lanterna.spi.Device;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;

/** Writes text that must not be lost, in pieces, so that an ending process can tell a slow link from a dead one. */
final class BulkWriter {
    private static final int PIECE = 2048;

    private final Device device;
    private final AtomicLong pieces = new AtomicLong();

    BulkWriter(Device device) {
        this.device = device;
    }

    void write(byte[] bytes, int length) throws IOException {
        for (int offset = 0; offset < length; offset += PIECE) {
            device.write(bytes, offset, Math.min(PIECE, length - offset));
            pieces.incrementAndGet();
        }
    }

    /** A number that grows while the terminal is taking text. */
    long progress() {
        return pieces.get();
    }
}
