package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.util.zip.CRC32;

/** A checksum of a file's first and last bytes. Appending keeps them; a rewrite, even a longer one, does not. */
final class Fingerprint {
    static final Fingerprint EMPTY = new Fingerprint(0, 0, false);

    private static final int SAMPLE = 4096;

    private final long size;
    private final long checksum;
    private final boolean startsWithNuls;

    private Fingerprint(long size, long checksum, boolean startsWithNuls) {
        this.size = size;
        this.checksum = checksum;
        this.startsWithNuls = startsWithNuls;
    }

    static Fingerprint of(Store store, long size) throws IOException {
        int length = (int) Math.min(SAMPLE, size);
        byte[] head = store.read(0, length);
        CRC32 checksum = new CRC32();
        checksum.update(head);
        if (size > length) {
            checksum.update(store.read(size - length, length));
        }
        return new Fingerprint(size, checksum.getValue(), length > 1 && head[0] == 0 && head[1] == 0);
    }

    long size() {
        return size;
    }

    boolean matches(Store store) throws IOException {
        return of(store, size).checksum == checksum;
    }

    /** A writer that goes on at its old offset after a truncation leaves NULs before it. */
    boolean startsWithNuls() {
        return startsWithNuls;
    }
}
