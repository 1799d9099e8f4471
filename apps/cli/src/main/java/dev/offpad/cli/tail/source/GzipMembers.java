package dev.offpad.cli.tail.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The JDK takes a later member whose header it cannot read for the end of the data. This says what is wrong. */
final class GzipMembers extends GZIPInputStream {
    private static final int TRAILER = 8;

    private final Watched watched;

    /** Keeps the first bytes that were read since the last block of packed data: a trailer, and what follows. */
    private static final class Watched extends BlockInputStream {
        private final InputStream in;
        private final ByteArrayOutputStream sinceBlock = new ByteArrayOutputStream();

        Watched(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            if (count > 0 && sinceBlock.size() < 2 * TRAILER) {
                sinceBlock.write(into, offset, Math.min(count, 2 * TRAILER));
            }
            return count;
        }

        @Override
        public int available() throws IOException {
            return in.available();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    private GzipMembers(Watched watched, int buffer) throws IOException {
        super(watched, buffer);
        this.watched = watched;
    }

    static InputStream unpacked(InputStream packed, int buffer) throws IOException {
        return new GzipMembers(new Watched(packed), buffer);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        watched.sinceBlock.reset();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        if (count < 0 && anotherMemberBegan()) {
            throw new ZipException("a member has a bad header");
        }
        return count;
    }

    /** Anything else that follows the last member, such as padding, is ignored, as gzip does. */
    private boolean anotherMemberBegan() {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        rest.write(buf, len - inf.getRemaining(), inf.getRemaining());
        rest.writeBytes(watched.sinceBlock.toByteArray());
        byte[] bytes = rest.toByteArray();
        return bytes.length > TRAILER
                && bytes[TRAILER] == (byte) GZIP_MAGIC
                && (bytes.length == TRAILER + 1 || bytes[TRAILER + 1] == (byte) (GZIP_MAGIC >> Byte.SIZE));
    }
}
