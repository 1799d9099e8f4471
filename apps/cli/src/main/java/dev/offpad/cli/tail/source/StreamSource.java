package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.EncodingDetector;
import dev.offpad.cli.tail.text.Quantities;
import java.io.IOException;
import java.io.InputStream;

/** Copies a pipe or a gzip file into a spool as fast as it comes, whatever the screen is doing. */
final class StreamSource implements Source {
    private static final int BLOCK = 64 << 10;

    /** A full spool gives up this share of itself at a time, so that its first lines stay long enough to be read. */
    private static final int SHARES = 8;

    private final Input input;
    private final long limit;
    private final Spool spool;
    private final Content content;
    private final byte[] block = new byte[BLOCK];
    private String notice = "";
    private volatile Snapshot snapshot = Snapshot.EMPTY;
    private volatile boolean closed;

    StreamSource(Input input, EncodingDetector detector, long limit) throws IOException {
        this.input = input;
        this.limit = limit;
        this.spool = new Spool(PrivateFile.create(), limit);
        this.content = new Content(detector);
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public Snapshot snapshot() {
        return snapshot;
    }

    @Override
    public void start(Runnable onChange) {
        Thread thread = new Thread(() -> run(onChange), "offpad-spool");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        spool.close();
    }

    private void run(Runnable onChange) {
        Snapshot.State state = Snapshot.State.ENDED;
        try {
            do {
                copy(onChange);
            } while (input.kind() == Input.Kind.NAMED_PIPE && !closed);
        } catch (IOException e) {
            state = Snapshot.State.FAILED;
            notice = Failures.cause(e);
        }
        content.finish();
        snapshot = new Snapshot(content.parts(), state, notice);
        onChange.run();
    }

    private void copy(Runnable onChange) throws IOException {
        try (InputStream in = input.open()) {
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                spool.append(block, length);
                content.grow(spool, spool.size());
                Part part = content.current();
                if (part != null) {
                    countLines(part);
                    makeRoom(part);
                    snapshot = new Snapshot(content.parts(), Snapshot.State.LIVE, notice);
                    onChange.run();
                }
            }
        }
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
        part.read(from, block, BLOCK);
        int lineEnd = part.encoding().firstBreak(block, 0, BLOCK);
        content.dropBefore(lineEnd < 0 ? from : part.afterBreak(from + lineEnd));
        notice = "oldest lines dropped: spool limit " + Quantities.size(limit);
    }
}
