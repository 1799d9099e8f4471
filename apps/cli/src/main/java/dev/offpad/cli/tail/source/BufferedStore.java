package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Serves many small reads near one another, in either direction, from one read of a part. Belongs to one thread. */
final class BufferedStore implements Store {
    private final Store store;
    private final long start;
    private final long end;
    private final int reach;
    private byte[] held = new byte[0];
    private long heldFrom;

    /** Reads nothing outside the range. */
    BufferedStore(Store store, long start, long end, int reach) {
        this.store = store;
        this.start = start;
        this.end = end;
        this.reach = reach;
    }

    @Override
    public void read(long offset, ByteBuffer into) throws IOException {
        int length = into.remaining();
        if (offset < heldFrom || offset + length > heldFrom + held.length) {
            long from = Math.min(offset, Math.max(start, offset - reach));
            long to = Math.max(offset + length, Math.min(end, offset + reach));
            held = store.read(from, (int) (to - from));
            heldFrom = from;
        }
        into.put(held, (int) (offset - heldFrom), length);
    }
}
