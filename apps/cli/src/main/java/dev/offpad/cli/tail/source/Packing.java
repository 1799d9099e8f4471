package dev.offpad.cli.tail.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The compressed formats, each known by its first bytes. A library is loaded only for data that needs it. */
enum Packing {
    GZIP("gzip", "1f8b"),
    /** The second mark is that of a skippable frame, with which pzstd starts. */
    ZSTD("zstd", "28b52ffd", "5.2a4d18"),
    XZ("xz", "fd377a585a00"),
    /** "BZh" is also text, so the mark of the first block, or of the end, must follow. */
    BZIP2("bzip2", "425a683.314159265359", "425a683.177245385090");

    static final int LONGEST_MARK = 10;

    private static final int BUFFER = 64 << 10;

    private final String tool;

    /** In hexadecimal, with a dot for any digit. */
    private final String marks;

    Packing(String tool, String... marks) {
        this.tool = tool;
        this.marks = String.join(" ", marks);
    }

    /** The format of data that starts so, or null for data that is not packed. */
    static @Nullable Packing of(byte[] head, int length) {
        return find(head, length, true);
    }

    /** Waits for the stream's first byte, and for more only while they could be a mark. */
    static InputStream unpacked(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, LONGEST_MARK) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                // PushbackInputStream would wait for more, even if the bytes that it has are all that was sent.
                int held = buf.length - pos;
                return super.read(into, offset, held > 0 && raw.available() == 0 ? Math.min(held, length) : length);
            }
        };
        byte[] head = new byte[LONGEST_MARK];
        int length = 0;
        while (of(head, length) == null && find(head, length, false) != null && in.read(head, length, 1) > 0) {
            length++;
        }
        in.unread(head, 0, length);
        Packing packing = of(head, length);
        return packing == null ? in : new Unpacked(packing, in);
    }

    private static @Nullable Packing find(byte[] head, int length, boolean whole) {
        String digits = HexFormat.of().formatHex(head, 0, length);
        for (Packing packing : values()) {
            for (String mark : packing.marks.split(" ", -1)) {
                if ((!whole || digits.length() >= mark.length()) && agree(digits, mark)) {
                    return packing;
                }
            }
        }
        return null;
    }

    private static boolean agree(String digits, String mark) {
        for (int i = 0; i < Math.min(digits.length(), mark.length()); i++) {
            if (mark.charAt(i) != '.' && mark.charAt(i) != digits.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Gives every library's failures the same words. */
    private static final class Unpacked extends BlockInputStream {
        private final Packing packing;
        private final InputStream packed;
        private @Nullable InputStream text;
        private boolean packedEnded;

        Unpacked(Packing packing, InputStream raw) {
            this.packing = packing;
            this.packed = new BufferedInputStream(raw, BUFFER) {
                @Override
                public synchronized int read() throws IOException {
                    return noteEnd(super.read());
                }

                @Override
                public synchronized int read(byte[] into, int offset, int length) throws IOException {
                    return noteEnd(super.read(into, offset, length));
                }

                @Override
                public synchronized int available() {
                    // Without this, GZIPInputStream ends after a member whenever the next has not yet arrived.
                    return 1;
                }
            };
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                text = text == null ? open() : text;
                return text.read(into, offset, length);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                throw new IOException("the " + packing.tool + " data " + trouble(e), e);
            }
        }

        /** A library cannot say whether a read would wait, so this never looks like a pause of the writer. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            (text == null ? packed : text).close();
        }

        private int noteEnd(int read) {
            packedEnded |= read < 0;
            return read;
        }

        private InputStream open() throws IOException {
            return switch (packing) {
                case GZIP -> GzipMembers.unpacked(packed, BUFFER);
                case ZSTD -> ZstdFrames.unpacked(packed);
                case XZ -> Xz.unpacked(packed);
                case BZIP2 -> Bzip2.unpacked(packed);
            };
        }

        private String trouble(Throwable failure) {
            boolean tooLarge = failure instanceof OutOfMemoryError
                    || failure instanceof ZstdFrames.WindowTooLarge
                    || (packing == XZ && Xz.isTooLarge(failure));
            if (tooLarge) {
                return "needs too much memory; try " + packing.tool + (packing == ZSTD ? " --long=31" : "")
                        + " -dc FILE | offpad tail";
            }
            // The zstd library reads ahead, so it may have met the end before it finds damage.
            return (packedEnded && !(failure instanceof ZstdFrames.Damaged)) || failure instanceof EOFException
                    ? "is cut short"
                    : "is damaged: " + failure.getMessage();
        }
    }

    private static final class Xz {
        /** Enough for xz -9. */
        private static final int MEMORY_KIB = 80 << 10;

        static InputStream unpacked(InputStream packed) throws IOException {
            return new XZInputStream(packed, MEMORY_KIB);
        }

        static boolean isTooLarge(Throwable failure) {
            return failure instanceof MemoryLimitException;
        }
    }

    private static final class Bzip2 {
        static InputStream unpacked(InputStream packed) throws IOException {
            return new BZip2CompressorInputStream(packed, true);
        }
    }
}
