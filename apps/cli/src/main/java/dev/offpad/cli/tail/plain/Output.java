package dev.offpad.cli.tail.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Buffered standard output. Its failures are unchecked, which keeps them apart from those of reading a log. */
final class Output {
    private final OutputStream out;
    private final byte[] buffer = new byte[64 << 10];
    private int length;

    Output(OutputStream out) {
        this.out = out;
    }

    void write(byte[] bytes) {
        for (int at = 0; at < bytes.length; ) {
            if (length == buffer.length) {
                flush();
            }
            int count = Math.min(bytes.length - at, buffer.length - length);
            System.arraycopy(bytes, at, buffer, length, count);
            length += count;
            at += count;
        }
    }

    void flush() {
        try {
            out.write(buffer, 0, length);
            length = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
