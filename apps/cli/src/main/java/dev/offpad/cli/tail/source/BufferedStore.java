package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Serves many small reads near one another, in either direction, from one read of a part. Belongs to one thread. */
final class BufferedStore implements Store {
    private static final int REACH = 8 << 10;

    private final Store store;
    private final long start;
    private final long end;
    private byte[] held = new byte[0];
    private long heldFrom;

    /** Reads nothing outside the range. */
    BufferedStore(Store store, long start, long end) {
        this.store = store;
        this.start = start;
        this.end = end;
    }

    @Override
    public void read(long offset, ByteBuffer into) throws IOException {
        int length = into.remaining();
        if (offset < heldFrom || offset + length > heldFrom + held.length) {
            long from = Math.min(offset, Math.max(start, offset - REACH));
            long to = Math.max(offset + length, Math.min(end, offset + REACH));
            held = store.read(from, (int) (to - from));
            heldFrom = from;
        }
        into.put(held, (int) (offset - heldFrom), length);
    }
}
