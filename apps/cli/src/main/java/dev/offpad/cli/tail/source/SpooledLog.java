package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.cli.tail.text.Quantities;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The end of a stream, kept on disk in whole lines so that it can be read at any position. One thread appends. */
public final class SpooledLog implements Closeable {
    /** The most that one call appends. */
    public static final int BLOCK = 64 << 10;

    /** A full spool gives up this share of itself at a time, so that its first lines stay long enough to be read. */
    private static final int SHARES = 8;

    private final long limit;
    private final Spool spool;
    private final Content content;
    private String notice = "";

    public SpooledLog(EncodingDetector detector, long limit) throws IOException {
        this.limit = limit;
        this.spool = new Spool(PrivateFile.create(), limit);
        this.content = new Content(detector);
    }

    public void append(byte[] bytes, int length) throws IOException {
        spool.append(bytes, length);
        content.grow(spool, spool.size());
        Part part = content.current();
        if (part != null) {
            countLines(part);
            makeRoom(part);
        }
    }

    /** How many bytes were appended, with any half of a code unit that no part has yet. */
    public long size() {
        return spool.size();
    }

    public Snapshot snapshot() {
        return content.snapshot(Snapshot.State.LIVE, notice);
    }

    /** The last snapshot, after the stream has ended or failed. */
    Snapshot finish(@Nullable String failure) {
        content.finish();
        return failure == null
                ? content.snapshot(Snapshot.State.ENDED, notice)
                : content.snapshot(Snapshot.State.FAILED, failure);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private static void countLines(Part part) throws IOException {
        boolean more = true;
        while (more) {
            more = part.index().countMore(part);
        }
    }

    /** Drops the oldest lines before the next block could overwrite them. */
    private void makeRoom(Part part) throws IOException {
        if (part.end() - part.start() + 2L * BLOCK <= limit) {
            return;
        }
        long from = part.start() + part.encoding().wholeUnits(limit / SHARES);
        byte[] block = new byte[BLOCK];
        part.read(from, block, BLOCK);
        int lineEnd = part.encoding().firstBreak(block, 0, BLOCK);
        content.dropBefore(lineEnd < 0 ? from : part.afterBreak(from + lineEnd));
        notice = "oldest lines dropped: spool limit " + Quantities.size(limit);
    }
}
