package dev.offpad.cli.tail.source;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Polls a file and counts its lines. */
final class FileSource implements Source {
    private static final long COUNTING_SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final String name;
    private final FollowedFile file;
    private volatile Snapshot snapshot;
    private volatile boolean closed;

    FileSource(String name, FollowedFile file) {
        this.name = name;
        this.file = file;
        this.snapshot = file.poll();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Snapshot snapshot() {
        return snapshot;
    }

    @Override
    public void start(Runnable onChange) {
        Thread thread = new Thread(() -> follow(onChange), "offpad-follow");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        file.close();
    }

    private void follow(Runnable onChange) {
        while (!closed) {
            Snapshot latest = file.poll();
            boolean counted = count(latest);
            if (counted || !latest.equals(snapshot)) {
                snapshot = latest;
                onChange.run();
            }
            if (!counted || isCounted(latest)) {
                file.pause();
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
