package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Polls a file and counts its lines, while it is watched. One that never was is not even opened. */
final class FileSource implements Source {
    private static final long COUNTING_SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final String name;
    private final FollowedFile file;
    private volatile boolean countsLines = true;
    private volatile @Nullable Snapshot snapshot;
    private boolean watched;
    private boolean running;

    FileSource(String name, FollowedFile file) {
        this.name = name;
        this.file = file;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Snapshot snapshot() {
        Snapshot latest = snapshot;
        if (latest == null) {
            latest = file.poll();
            snapshot = latest;
        }
        return latest;
    }

    @Override
    public synchronized void watch(Runnable onChange) {
        watched = true;
        if (!running) {
            running = true;
            Thread thread = new Thread(() -> follow(onChange), "offpad-follow");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void setCountingLines(boolean counting) {
        countsLines = counting;
    }

    @Override
    public synchronized void unwatch() {
        watched = false;
    }

    @Override
    public void close() throws IOException {
        unwatch();
        file.close();
    }

    private synchronized boolean goesOn() {
        running = watched;
        return running;
    }

    private void follow(Runnable onChange) {
        while (goesOn()) {
            Snapshot latest = file.poll();
            boolean counted = countsLines && count(latest);
            if (counted || !latest.equals(snapshot)) {
                snapshot = latest;
                onChange.run();
            }
            if (!counted || isCounted(latest)) {
                LockSupport.parkNanos(file.pauseNanos());
            }
        }
    }

    private static boolean count(Snapshot latest) {
        long deadline = System.nanoTime() + COUNTING_SLICE_NANOS;
        boolean counted = false;
        try {
            for (Part part : latest.parts()) {
                while (System.nanoTime() - deadline < 0 && part.index().countMore(part)) {
                    counted = true;
                }
            }
            return counted;
        } catch (IOException e) {
            // The next poll, or the view's own read, reports what is wrong with the file.
            return false;
        }
    }

    private static boolean isCounted(Snapshot latest) {
        for (Part part : latest.parts()) {
            if (part.index().percentCounted(part) < 100) {
                return false;
            }
        }
        return true;
    }
}
