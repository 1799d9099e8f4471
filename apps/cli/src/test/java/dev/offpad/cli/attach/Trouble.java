package dev.offpad.cli.attach;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** A host with 200 idle workers. Each byte of its input starts one kind of trouble, and is echoed once it has. */
final class Trouble {
    static final char DEADLOCK = 'd';
    static final char FILL_HEAP = 'f';
    static final char LEAK = 'l';
    static final char RELEASE = 'r';
    static final char COLLECT_FOR_EVER = 'c';
    static final char VIRTUAL_OWNER = 'v';

    private static final List<long[]> LEAKED = new ArrayList<>(100_000);
    private static final Object MONITOR = new Object();

    private Trouble() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException, InterruptedException {
        for (int i = 100; i < 300; i++) {
            start("worker-" + i, Trouble::idle);
        }
        // Linking a call takes heap, so those that must work on a full one are made beforehand.
        LEAKED.clear();
        System.out.print("ready");
        answer('\n');
        for (int command = System.in.read(); command >= 0; command = System.in.read()) {
            switch (command) {
                case DEADLOCK -> deadlock();
                case FILL_HEAP -> fillHeap();
                case LEAK -> leak();
                case RELEASE -> LEAKED.clear();
                case COLLECT_FOR_EVER -> start("sweeper", Trouble::collect);
                case VIRTUAL_OWNER -> blockOnAVirtualThread();
                default -> {}
            }
            answer(command);
        }
    }

    private static void answer(int character) {
        System.out.write(character);
        System.out.flush();
    }

    private static Thread start(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void idle() {
        while (true) {
            LockSupport.park();
        }
    }

    private static void deadlock() {
        List<ReentrantLock> locks = List.of(new ReentrantLock(), new ReentrantLock(), new ReentrantLock());
        CountDownLatch allHoldOne = new CountDownLatch(locks.size());
        for (int i = 0; i < locks.size(); i++) {
            ReentrantLock own = locks.get(i);
            ReentrantLock next = locks.get((i + 1) % locks.size());
            start("teller-" + i, () -> transfer(own, next, allHoldOne));
        }
        while (!locks.stream().allMatch(ReentrantLock::hasQueuedThreads)) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @SuppressWarnings("LockNotBeforeTry")
    private static void transfer(ReentrantLock from, ReentrantLock to, CountDownLatch allHoldOne) {
        from.lock();
        allHoldOne.countDown();
        while (allHoldOne.getCount() > 0) {
            LockSupport.parkNanos(1_000_000);
        }
        to.lock();
    }

    private static void fillHeap() {
        for (int size = 1 << 16; size > 0; size /= 4) {
            try {
                while (true) {
                    LEAKED.add(new long[size]);
                }
            } catch (OutOfMemoryError expected) {
                // Smaller pieces come next.
            }
        }
    }

    /** Keeps 40 MiB, and makes enough garbage for collections to follow by themselves. */
    private static void leak() {
        for (int i = 0; i < 40 * 64; i++) {
            LEAKED.add(new long[2048]);
        }
        for (int i = 0; i < 200 * 64; i++) {
            LEAKED.set(0, new long[2048]);
        }
    }

    private static void collect() {
        while (true) {
            System.gc();
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static void blockOnAVirtualThread() throws ReflectiveOperationException, InterruptedException {
        CountDownLatch held = new CountDownLatch(1);
        Runnable hold = () -> {
            synchronized (MONITOR) {
                held.countDown();
                idle();
            }
        };
        Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, hold);
        held.await();
        Thread victim = start("victim", hold);
        while (victim.getState() != Thread.State.BLOCKED) {
            LockSupport.parkNanos(1_000_000);
        }
    }
}
