package dev.offpad.snapshot;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Reads what {@link BlockOutput} wrote. No byte is handed on before its block's checksum has held. */
public final class BlockInput extends InputStream {
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private final int version;
    private ByteBuffer block = ByteBuffer.allocate(0);

    public BlockInput(InputStream in) throws IOException {
        this.in = in;
        byte[] expected =
                ByteBuffer.allocate(Long.BYTES).putLong(BlockOutput.SIGNATURE).array();
        byte[] signature = in.readNBytes(Long.BYTES);
        if (!Arrays.equals(signature, 0, signature.length, expected, 0, signature.length)) {
            throw new IOException("not an offpad snapshot: it does not start with the signature");
        }
        checksum.update(signature);
        version = Short.toUnsignedInt(readChecked(Short.BYTES).getShort());
        verify();
        if (version > BlockOutput.NEWEST_VERSION) {
            throw new IOException("the snapshot is of version " + version + ", newer than the "
                    + BlockOutput.NEWEST_VERSION + " that this offpad reads");
        }
        if (version < 1) {
            throw damaged("there is no version " + version);
        }
    }

    public int version() {
        return version;
    }

    public static IOException damaged(String evidence) {
        return new IOException("the snapshot is damaged: " + evidence);
    }

    @Override
    public int read() throws IOException {
        if (!block.hasRemaining() && !readBlock()) {
            throw damaged("its contents end early");
        }
        return block.get() & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        for (int done = 0; done < length; done++) {
            target[offset + done] = (byte) read();
        }
        return length;
    }

    /** Reads the empty block that ends a snapshot. */
    public void finish() throws IOException {
        if (block.hasRemaining() || readBlock()) {
            throw damaged("its contents go on after the last row");
        }
    }

    private boolean readBlock() throws IOException {
        int length = Short.toUnsignedInt(readChecked(Short.BYTES).getShort());
        if (length > BlockOutput.LARGEST_BLOCK) {
            throw damaged("a block claims " + length + " bytes");
        }
        block = readChecked(length);
        verify();
        return length > 0;
    }

    private void verify() throws IOException {
        if (readExactly(Integer.BYTES).getInt() != (int) checksum.getValue()) {
            throw damaged("a checksum does not match");
        }
    }

    private ByteBuffer readChecked(int length) throws IOException {
        ByteBuffer bytes = readExactly(length);
        checksum.update(bytes);
        return bytes.rewind();
    }

    private ByteBuffer readExactly(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException("the snapshot is truncated");
        }
        return ByteBuffer.wrap(bytes);
    }
}
