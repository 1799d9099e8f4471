package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Copies a pipe or a compressed file into a spool as fast as it comes, whatever the screen is doing. */
final class StreamSource implements Source {
    /** Files are unpacked one at a time, since one can take most of the heap. */
    private static final Semaphore UNPACKING = new Semaphore(1, true);

    private final Input input;
    private final EncodingDetector detector;
    private final long limit;
    private final CountDownLatch heardFrom = new CountDownLatch(1);
    private @Nullable SpooledLog log;
    private volatile @Nullable Runnable watcher;
    private volatile Snapshot snapshot = Snapshot.EMPTY;
    private boolean running;
    private volatile boolean closed;
    private long keptFrom;

    private StreamSource(Input input, EncodingDetector detector, long limit, long keptFrom) {
        this.keptFrom = keptFrom;
        this.input = input;
        this.detector = detector;
        this.limit = limit;
    }

    static StreamSource open(Input input, EncodingDetector detector, long limit, long keptFrom) throws IOException {
        StreamSource source = new StreamSource(input, detector, limit, keptFrom);
        if (input.isLive()) {
            source.log();
            source.begin();
        }
        return source;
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
    public void watch(Runnable onChange) {
        watcher = onChange;
        begin();
        // Whatever came while nobody watched.
        onChange.run();
    }

    @Override
    public void unwatch() {
        watcher = null;
    }

    @Override
    public void awaitProducer() throws InterruptedException {
        if (input.isFromPipeline()) {
            heardFrom.await();
        }
    }

    @Override
    public synchronized void keepFrom(long position) {
        keptFrom = position;
        notifyAll();
    }

    @Override
    public boolean isLive() {
        return input.isLive();
    }

    @Override
    public boolean isInPlace() {
        return false;
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        notifyAll();
        if (log != null) {
            log.close();
        }
    }

    private synchronized SpooledLog log() throws IOException {
        log = log == null ? new SpooledLog(detector, limit) : log;
        return log;
    }

    private synchronized void begin() {
        if (!running) {
            running = true;
            Thread thread = new Thread(input.isLive() ? this::run : this::runInTurn, "offpad-spool");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void runInTurn() {
        UNPACKING.acquireUninterruptibly();
        try {
            if (isStillWanted()) {
                run();
            }
        } finally {
            UNPACKING.release();
        }
    }

    /** A file that was only passed on the way to another gives up its turn. */
    private synchronized boolean isStillWanted() {
        running = watcher != null;
        return running;
    }

    private void run() {
        SpooledLog target = null;
        try {
            target = log();
            do {
                copy(target);
            } while (input.kind() == Input.Kind.NAMED_PIPE && !closed);
            publish(target.finish(null));
        } catch (IOException e) {
            String cause = Failures.cause(e);
            publish(target == null ? new Snapshot(List.of(), Snapshot.State.FAILED, cause) : target.finish(cause));
        } finally {
            heardFrom.countDown();
        }
    }

    private void copy(SpooledLog target) throws IOException {
        try (InputStream in = input.open()) {
            heardFrom.countDown();
            byte[] block = new byte[SpooledLog.BLOCK];
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                target.append(block, length);
                publish(target.snapshot());
                if (isTooFarAhead()) {
                    giveWay();
                }
            }
        }
    }

    private synchronized boolean isTooFarAhead() {
        return !closed && snapshot.end() - limit / 2 > keptFrom;
    }

    /** Waits for the reader, which may need another file unpacked first. */
    private void giveWay() throws IOException {
        int turns = input.isLive() ? 0 : 1;
        UNPACKING.release(turns);
        try {
            awaitReader();
        } catch (InterruptedException e) {
            throw new IOException("interrupted", e);
        } finally {
            if (turns > 0) {
                UNPACKING.acquireUninterruptibly();
            }
        }
    }

    private synchronized void awaitReader() throws InterruptedException {
        while (isTooFarAhead()) {
            wait();
        }
    }

    private void publish(Snapshot latest) {
        snapshot = latest;
        Runnable onChange = watcher;
        if (onChange != null) {
            onChange.run();
        }
    }
}
