package dev.offpad.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Writes a snapshot's signature, then its contents in checksummed blocks. Closing it leaves the stream open. */
public final class BlockOutput extends OutputStream {
    static final long SIGNATURE = 0x89_4f_46_46_50_41_44_0aL;
    static final int NEWEST_VERSION = 2;
    static final int LARGEST_BLOCK = 0x8000;

    private final OutputStream out;
    private final CRC32 checksum = new CRC32();
    private final ByteBuffer block = ByteBuffer.allocate(Short.BYTES + LARGEST_BLOCK + Integer.BYTES);

    public BlockOutput(OutputStream stream, int version) throws IOException {
        out = stream;
        block.putLong(SIGNATURE).putShort((short) version);
        send();
    }

    @Override
    public void write(int value) throws IOException {
        block.put((byte) value);
        if (block.position() == Short.BYTES + LARGEST_BLOCK) {
            endBlock();
        }
    }

    @Override
    public void close() throws IOException {
        if (block.position() > Short.BYTES) {
            endBlock();
        }
        endBlock();
        out.flush();
    }

    private void endBlock() throws IOException {
        block.putShort(0, (short) (block.position() - Short.BYTES));
        send();
    }

    private void send() throws IOException {
        checksum.update(block.array(), 0, block.position());
        block.putInt((int) checksum.getValue());
        out.write(block.array(), 0, block.position());
        block.clear().position(Short.BYTES);
    }
}
