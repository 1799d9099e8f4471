package dev.offpad.cli.tail.source;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Passes zstd frames (RFC 8878) on to the library without the two things that it refuses. Skippable frames are left
 * out. A window of over 8 MiB is declared as 8 MiB: the data then unpacks unless it really refers further back.
 */
final class ZstdFrames extends BlockInputStream {
    private static final long FRAME = 0xfd2fb528L;
    private static final long SKIPPABLE_FRAMES = 0x184d2a5L;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final int HAS_CHECKSUM = 0x04;
    private static final int WINDOW_OF_8_MIB = 13 << 3;
    private static final int BLOCKS_IN_8_MIB = 64;
    private static final int REPEATED_BYTE = 1;

    private final InputStream in;
    private final ByteBuffer header = ByteBuffer.allocate(8).limit(0);
    private int bodyLeft;
    private int checksumSize;
    private boolean inFrame;
    private boolean narrowed;
    private long blocksInFrame;
    private boolean outgrewWindow;

    /** Thrown for data that is all there, and wrong. */
    static final class Damaged extends IOException {
        private static final long serialVersionUID = 1L;

        Damaged(String cause, Throwable failure) {
            super(cause, failure);
        }
    }

    /** Thrown for data that cannot be unpacked in the narrowed window. */
    static final class WindowTooLarge extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private ZstdFrames(InputStream in) {
        this.in = in;
    }

    static InputStream unpacked(InputStream packed) {
        ZstdFrames frames = new ZstdFrames(packed);
        return new ZstdInputStream(frames) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    return super.read(into, offset, length);
                } catch (MalformedInputException e) {
                    String cause = String.valueOf(e.getMessage());
                    if (cause.startsWith("Bad checksum")) {
                        throw new Damaged("its checksum is wrong", e);
                    }
                    throw frames.outgrewWindow ? new WindowTooLarge() : new Damaged(cause, e);
                }
            }
        };
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!header.hasRemaining() && bodyLeft == 0) {
            if (!readHeader()) {
                return -1;
            }
        }
        if (header.hasRemaining()) {
            int count = Math.min(length, header.remaining());
            header.get(into, offset, count);
            return count;
        }
        int count = in.read(into, offset, Math.min(length, bodyLeft));
        bodyLeft -= Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Returns false at the end of the data. */
    private boolean readHeader() throws IOException {
        int first = in.read();
        if (first < 0) {
            return false;
        }
        header.clear().put((byte) first);
        if (inFrame) {
            int block = first | (int) take(2) << 8;
            inFrame = (block & 1) == 0;
            outgrewWindow |= narrowed && ++blocksInFrame > BLOCKS_IN_8_MIB;
            bodyLeft = ((block >> 1 & 3) == REPEATED_BYTE ? 1 : block >> 3) + (inFrame ? 0 : checksumSize);
        } else {
            startFrame(first | take(3) << 8);
        }
        header.flip();
        return true;
    }

    private void startFrame(long mark) throws IOException {
        if (mark >> 4 == SKIPPABLE_FRAMES) {
            for (long left = take(4); left > 0; left--) {
                header.clear();
                take(1);
            }
            header.clear();
            return;
        }
        if (mark != FRAME) {
            throw new IOException("something else follows it");
        }
        int descriptor = (int) take(1);
        boolean singleSegment = (descriptor & SINGLE_SEGMENT) != 0;
        narrowed = !singleSegment && take(1) > WINDOW_OF_8_MIB;
        blocksInFrame = 0;
        if (narrowed) {
            header.put(header.position() - 1, (byte) WINDOW_OF_8_MIB);
        }
        int dictionaryIdSize = (1 << (descriptor & 3)) / 2;
        int contentSizeSize = descriptor >> 6 == 0 && !singleSegment ? 0 : 1 << (descriptor >> 6);
        bodyLeft = dictionaryIdSize + contentSizeSize;
        checksumSize = (descriptor & HAS_CHECKSUM) == 0 ? 0 : Integer.BYTES;
        inFrame = true;
    }

    /** Reads a little-endian number into the header. */
    private long take(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            header.put((byte) next);
            value |= (long) next << (Byte.SIZE * i);
        }
        return value;
    }
}
