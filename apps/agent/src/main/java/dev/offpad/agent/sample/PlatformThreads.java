package dev.offpad.agent.sample;

import java.util.Arrays;

/** The live threads themselves. They cost less to ask than {@code ThreadMXBean}, and know their state better. */
final class PlatformThreads {
    private PlatformThreads() {}

    static Thread[] all() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        for (int room = 256; ; room *= 4) {
            Thread[] threads = new Thread[room];
            int count = root.enumerate(threads);
            if (count < room) {
                return Arrays.copyOf(threads, count);
            }
        }
    }

    @SuppressWarnings("deprecation") // threadId() is not in Java 17
    static long idOf(Thread thread) {
        return thread.getId();
    }
}
