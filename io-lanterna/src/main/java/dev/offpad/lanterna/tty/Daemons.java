package dev.offpad.lanterna.tty;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.concurrent.CountDownLatch;

/** Starts threads that never keep the JVM alive, and waits for what they do. */
final class Daemons {
    private Daemons() {}

    static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Whether the latch opened in time. An interrupted thread does not wait, and stays interrupted. */
    static boolean await(CountDownLatch latch, long nanos) {
        try {
            return latch.await(nanos, NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Does work that may block for good, and returns whether it ended in time. */
    static boolean runFor(long nanos, String name, Runnable work) {
        CountDownLatch done = new CountDownLatch(1);
        start(name, () -> {
            work.run();
            done.countDown();
        });
        return await(done, nanos);
    }
}
