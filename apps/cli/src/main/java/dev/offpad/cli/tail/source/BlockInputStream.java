package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read in blocks, and by the byte only because {@link InputStream} demands it. */
abstract class BlockInputStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;
}
