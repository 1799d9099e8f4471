package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.LineDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The text of one file or spool at one moment. No line spans two parts.
 *
 * <p>A position names a byte for good: after a rotation or truncation, positions go on from where the old text ended.
 * Whatever was learnt about a position therefore stays true until it falls before the snapshot's start.
 *
 * @param base the position of the store's first byte
 * @param growing whether more may be appended
 */
public record Part(Store store, Encoding encoding, long base, long start, long end, boolean growing, LineIndex index) {
    private static final int NUL_PROBE = 4096;
    private static final int NULS_READ_IN_FULL = 4 << 20;

    static Part empty(Store store, Encoding encoding, long base, long offset) {
        long start = base + encoding.wholeUnits(offset);
        return new Part(store, encoding, base, start, start, true, new LineIndex(start));
    }

    /** A finished text, for whoever has all of it at hand. */
    public static Part of(Store store, Encoding encoding, long base, long size) {
        return empty(store, encoding, base, 0).withSize(size).finished();
    }

    /** The same text after the store has grown to this size. */
    public Part withSize(long size) {
        return new Part(store, encoding, base, start, base + encoding.wholeUnits(size), true, index);
    }

    /** The same text, for one thread that goes through it a line at a time. Reads reach this far either way. */
    public Part buffered(int reach) {
        return new Part(
                new BufferedStore(store, start - base, end - base, reach), encoding, base, start, end, growing, index);
    }

    Part withStart(long position) {
        return new Part(store, encoding, base, position, end, growing, index);
    }

    /** The same finished text at new positions. */
    Part movedTo(long position) {
        return empty(store, encoding, base + position - start, start - base)
                .withSize(end - base)
                .finished();
    }

    Part finished() {
        return new Part(store, encoding, base, start, end, false, index);
    }

    public void read(long position, byte[] into, int length) throws IOException {
        store.read(position - base, ByteBuffer.wrap(into, 0, length));
    }

    public int unitAt(long position) throws IOException {
        return encoding.unitAt(store.read(position - base, encoding.unit()), 0);
    }

    /** The position after the line end that starts here. */
    public long afterBreak(long position) throws IOException {
        if (!encoding.returnEndsLines()) {
            return position + encoding.unit();
        }
        int length = (int) Math.min(2L * encoding.unit(), end - position);
        return position + encoding.afterBreak(store.read(position - base, length), 0, length);
    }

    /** Where to start reading a long line: after its NULs or, in a progress bar, shortly before its last state. */
    public long startOfText(long from, long to) throws IOException {
        if (to - from > LineDecoder.LAST_STATE) {
            long last = to - LineDecoder.LAST_STATE;
            byte[] bytes = store.read(last - base, LineDecoder.LAST_STATE);
            int state = new LineDecoder(encoding).nearLastState(bytes, 0, bytes.length);
            if (state >= 0) {
                return last + state;
            }
        }
        return from + encoding.wholeUnits(skipNuls(store, from - base, to - base) - (from - base));
    }

    /** The hole that copy-and-truncate leaves is as large as the old log, so a long run is bisected, not read. */
    static long skipNuls(Store store, long from, long to) throws IOException {
        long offset = from;
        while (offset < to) {
            int length = (int) Math.min(NUL_PROBE, to - offset);
            int nuls = leadingNuls(store, offset, length);
            offset += nuls;
            if (nuls < length) {
                break;
            }
            if (offset - from == NULS_READ_IN_FULL) {
                offset = nearEndOfNuls(store, offset, to);
            }
        }
        return offset;
    }

    private static long nearEndOfNuls(Store store, long from, long to) throws IOException {
        long low = from;
        long high = to;
        while (high - low > 2 * NUL_PROBE) {
            long probe = low + Math.min(low - from + NUL_PROBE, (high - low) / 2);
            if (leadingNuls(store, probe, NUL_PROBE) == NUL_PROBE) {
                low = probe;
            } else {
                high = probe;
            }
        }
        return low;
    }

    private static int leadingNuls(Store store, long offset, int length) throws IOException {
        return Encoding.UTF_8.skipNuls(store.read(offset, length), 0, length);
    }
}
