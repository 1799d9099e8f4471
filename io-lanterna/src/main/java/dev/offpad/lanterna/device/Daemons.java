package dev.offpad.lanterna.device;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.concurrent.CountDownLatch;

/** Threads that never keep the JVM alive, and bounded waits for them. */
public final class Daemons {
    private Daemons() {}

    public static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Does work that may block for good, and waits for it no longer than this. */
    public static void runFor(long nanos, String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        join(thread, nanos);
    }

    /** Whether the thread ended in time. An interrupted caller waits too, as it may be restoring the terminal. */
    public static boolean join(Thread thread, long nanos) {
        boolean interrupted = false;
        long start = System.nanoTime();
        for (long left = nanos; left > 0 && thread.isAlive(); left = nanos - (System.nanoTime() - start)) {
            try {
                NANOSECONDS.timedJoin(thread, left);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }

    /** Whether the latch opened in time. An interrupted thread does not wait, and stays interrupted. */
    public static boolean await(CountDownLatch latch, long nanos) {
        try {
            return latch.await(nanos, NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
