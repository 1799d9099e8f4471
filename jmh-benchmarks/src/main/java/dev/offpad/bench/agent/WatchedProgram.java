package dev.offpad.bench.agent;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The host. Its threads wait for ever, or if its argument is "true" wake in turn and do nothing else. It answers each
 * byte of input with its thread count and its direct memory.
 */
public final class WatchedProgram {
    static final int THREADS = 200;
    static final int WAKE_SECONDS = 5;

    private WatchedProgram() {}

    public static void main(String[] args) throws IOException {
        long period = TimeUnit.SECONDS.toNanos(WAKE_SECONDS);
        boolean wakes = Boolean.parseBoolean(args[0]);
        for (int i = 0; i < THREADS; i++) {
            long phase = wakes ? period * i / THREADS : Long.MAX_VALUE;
            Thread thread = new Thread(() -> wakeForEver(phase, period), "worker-" + i);
            thread.setDaemon(true);
            thread.start();
        }
        while (System.in.read() >= 0) {
            long direct = 0;
            for (BufferPoolMXBean pool : ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class)) {
                direct += pool.getMemoryUsed();
            }
            System.out.println(ManagementFactory.getThreadMXBean().getThreadCount() + " " + direct);
        }
    }

    private static void wakeForEver(long phase, long period) {
        LockSupport.parkNanos(phase);
        while (true) {
            LockSupport.parkNanos(period);
        }
    }
}
