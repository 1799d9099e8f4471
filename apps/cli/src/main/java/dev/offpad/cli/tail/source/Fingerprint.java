package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.util.Arrays;

/** The first and last bytes of a file as it was. Appending keeps them; a rewrite, even a longer one, does not. */
final class Fingerprint {
    static final Fingerprint EMPTY = new Fingerprint(0, new byte[0], new byte[0]);

    private static final int SAMPLE = 4096;

    private final long size;
    private final byte[] head;
    private final byte[] tail;

    private Fingerprint(long size, byte[] head, byte[] tail) {
        this.size = size;
        this.head = head;
        this.tail = tail;
    }

    static Fingerprint of(Store store, long size) throws IOException {
        int length = (int) Math.min(SAMPLE, size);
        return new Fingerprint(size, store.read(0, length), store.read(size - length, length));
    }

    long size() {
        return size;
    }

    boolean matches(Store store) throws IOException {
        return Arrays.equals(head, store.read(0, head.length))
                && Arrays.equals(tail, store.read(size - tail.length, tail.length));
    }

    /** A writer that goes on at its old offset after a truncation leaves NULs before it. */
    boolean startsWithNuls() {
        return head.length > 1 && head[0] == 0 && head[1] == 0;
    }
}
