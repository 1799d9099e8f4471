package dev.offpad.agent.sample;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;
import java.util.List;

/**
 * Samples this JVM. Rates come from differences of totals, never from calls such as {@code getProcessCpuLoad}, which
 * would reset the interval for the host's own monitoring.
 */
public final class Sampler {
    private static final int HISTORY = 360;

    private final OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    private final RuntimeMXBean runtimeBean = ManagementFactory.getRuntimeMXBean();
    private final List<BufferPoolMXBean> bufferPools = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class);
    // ZGC and Shenandoah report their concurrent cycles beside their pauses.
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> !collector.getName().endsWith("Cycles"))
            .toList();
    private final ThreadSampler threadSampler = new ThreadSampler();
    private final long pid = ProcessHandle.current().pid();
    private final String version = System.getProperty("java.version", "?");
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final String name =
            nameOf(System.getProperty("sun.java.command", ""), System.getProperty("java.class.path", ""));

    private final History periods = new History(HISTORY);
    private final History load = new History(HISTORY);
    private final History heapUsed = new History(HISTORY);
    private final History paused = new History(HISTORY);
    private boolean started;
    private long lastTime;
    private long lastCpuNanos;
    private long lastPauseMillis;

    /** The first sample has totals but no rates. The agent's cost is that of the calling thread. */
    public Sample sample() {
        long now = System.nanoTime();
        double seconds = started ? (now - lastTime) / 1e9 : 0;
        started = true;
        lastTime = now;
        if (seconds > 0) {
            periods.add(seconds);
        }
        List<ThreadSample> threads = threadSampler.sample(seconds);
        return new Sample(jvm(), periods, cpu(seconds), memory(), gc(seconds), threads, cost(threads));
    }

    /** Starts every chart anew. The next sample still has its rates. */
    public void forgetHistories() {
        List.of(periods, load, heapUsed, paused).forEach(History::clear);
        threadSampler.forgetHistories();
    }

    /** The main class or jar, without the arguments: they can hold secrets, and dashboards get shared. */
    static String nameOf(String command, String classPath) {
        // With -jar the command starts with the class path, which may have spaces in it.
        boolean isJar = !classPath.isEmpty() && (command + " ").startsWith(classPath + " ");
        String main = isJar ? classPath : command.split(" ", 2)[0];
        return main.isEmpty() ? "JVM" : main.substring(main.lastIndexOf('/') + 1);
    }

    private Sample.Jvm jvm() {
        return new Sample.Jvm(pid, name, version, runtimeBean.getUptime());
    }

    private Sample.Cpu cpu(double seconds) {
        long cpuNanos = system.getProcessCpuTime();
        if (seconds > 0) {
            load.add((cpuNanos - lastCpuNanos) / 1e9 / seconds);
        }
        lastCpuNanos = cpuNanos;
        return new Sample.Cpu(load, cores);
    }

    private Sample.Memory memory() {
        Runtime runtime = Runtime.getRuntime();
        long committed = runtime.totalMemory();
        heapUsed.add((double) Math.max(0, committed - runtime.freeMemory()));
        long direct = 0;
        for (BufferPoolMXBean pool : bufferPools) {
            direct += pool.getName().equals("direct") ? pool.getMemoryUsed() : 0;
        }
        return new Sample.Memory(heapUsed, committed, runtime.maxMemory(), direct);
    }

    private Sample.Gc gc(double seconds) {
        long pauses = 0;
        long pauseMillis = 0;
        for (GarbageCollectorMXBean collector : collectors) {
            pauses += Math.max(0, collector.getCollectionCount());
            pauseMillis += Math.max(0, collector.getCollectionTime());
        }
        if (seconds > 0) {
            paused.add(Math.min(1, (pauseMillis - lastPauseMillis) / 1e3 / seconds));
        }
        lastPauseMillis = pauseMillis;
        return new Sample.Gc(paused, pauses, pauseMillis);
    }

    @SuppressWarnings("deprecation") // threadId() is not in Java 17
    private static Sample.Cost cost(List<ThreadSample> threads) {
        long self = Thread.currentThread().getId();
        for (ThreadSample thread : threads) {
            if (thread.id() == self && thread.cpu().size() > 0) {
                return new Sample.Cost(
                        thread.cpuNanos() < 0 ? -1 : thread.cpu().latest(),
                        thread.allocatedBytes() < 0 ? -1 : thread.allocationRate());
            }
        }
        return new Sample.Cost(-1, -1);
    }
}
