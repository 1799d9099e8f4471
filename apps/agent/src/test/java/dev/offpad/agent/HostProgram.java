package dev.offpad.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** An application to be watched. It answers each line of input with one line, and returns from main at the end. */
public final class HostProgram {
    private static final List<long[]> BALLAST = new ArrayList<>();

    private HostProgram() {}

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.out.println("ready");
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = line.split(" ", 2);
            System.out.println(answer(words[0], words.length > 1 ? URLDecoder.decode(words[1], UTF_8) : ""));
        }
    }

    private static Object answer(String command, String argument) {
        return switch (command) {
            case "park" -> start(argument, LockSupport::park);
            case "spin" -> start(argument, Thread::onSpinWait);
            case "deadlock" -> deadlock();
            case "properties" ->
                new TreeMap<>(System.getProperties()).toString().replace('\n', ' ');
            case "threads" ->
                Thread.getAllStackTraces().keySet().stream()
                        .map(thread -> thread.getName() + (thread.isDaemon() ? "" : "!"))
                        .sorted()
                        .toList();
            case "direct" -> directBytes();
            case "collect" -> {
                System.gc();
                yield directBytes();
            }
            case "interrupt" -> {
                agentThread().interrupt();
                yield "done";
            }
            case "interrupted" -> agentThread().isInterrupted();
            case "exhaust" -> exhaustTheHeapUntilTheAgentNotices();
            case "agrona" -> OwnAgrona.use();
            default -> throw new IllegalArgumentException(command);
        };
    }

    private static String start(String name, Runnable step) {
        Thread thread = new Thread(
                () -> {
                    while (true) {
                        step.run();
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
        return "started";
    }

    private static String deadlock() {
        List<ReentrantLock> locks = List.of(new ReentrantLock(), new ReentrantLock());
        Phaser bothHoldOne = new Phaser(2);
        start("left", () -> lockBoth(locks.get(0), locks.get(1), bothHoldOne));
        return start("right", () -> lockBoth(locks.get(1), locks.get(0), bothHoldOne));
    }

    @SuppressWarnings("LockNotBeforeTry")
    private static void lockBoth(ReentrantLock first, ReentrantLock second, Phaser bothHoldOne) {
        first.lock();
        bothHoldOne.arriveAndAwaitAdvance();
        second.lock();
    }

    private static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }

    private static Thread agentThread() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("offpad-agent"))
                .findAny()
                .orElseThrow();
    }

    // Once the heap is full, this thread allocates nothing: further collections are the agent's failed attempts.
    private static String exhaustTheHeapUntilTheAgentNotices() {
        GarbageCollectorMXBean fullCollector =
                ManagementFactory.getGarbageCollectorMXBeans().get(1);
        // Linking a call takes heap, so each is made once beforehand.
        BALLAST.clear();
        fullCollector.getCollectionCount();
        LockSupport.parkNanos(1);
        for (int size = 1 << 16; size > 0; size /= 2) {
            fillWith(size);
        }
        long enough = fullCollector.getCollectionCount() + 4;
        while (fullCollector.getCollectionCount() < enough) {
            LockSupport.parkNanos(10_000_000);
        }
        BALLAST.clear();
        return "released";
    }

    private static void fillWith(int size) {
        try {
            while (true) {
                BALLAST.add(new long[size]);
            }
        } catch (OutOfMemoryError expected) {
            // Smaller pieces come next.
        }
    }

    private static final class OwnAgrona {
        static long use() {
            var buffer = new org.agrona.concurrent.UnsafeBuffer(new byte[8]);
            buffer.putLong(0, 42);
            return buffer.getLong(0);
        }
    }
}
