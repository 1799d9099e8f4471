package dev.offpad.agent.sample;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;
import java.util.List;

/**
 * Samples this JVM. Rates come from differences of totals, never from calls such as {@code getProcessCpuLoad}, which
 * would reset the interval for the host's own monitoring.
 */
public final class Sampler {
    static final int HISTORY = 360;

    private final OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    private final RuntimeMXBean runtimeBean = ManagementFactory.getRuntimeMXBean();
    // ZGC and Shenandoah report their concurrent cycles beside their pauses.
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> !collector.getName().endsWith("Cycles"))
            .toList();
    private final ThreadSampler threadSampler = new ThreadSampler();
    private final MemorySampler memorySampler = new MemorySampler();
    private final UnlistedLoad unlistedLoad = new UnlistedLoad();
    private final long pid = ProcessHandle.current().pid();
    private final String version = System.getProperty("java.version", "?");
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final String name =
            nameOf(System.getProperty("sun.java.command", ""), System.getProperty("java.class.path", ""));

    private final History periods = new History(HISTORY);
    private final History load = new History(HISTORY);
    private final History paused = new History(HISTORY);
    private boolean lastWasWhole;
    private long lastTime;
    private long lastCpuNanos;
    private long lastPauseMillis;

    /**
     * The first sample has totals but no rates, as has the one after a sample that a full heap cut short. The agent's
     * cost is that of the calling thread.
     */
    public Sample sample() {
        long now = System.nanoTime();
        double seconds = lastWasWhole ? (now - lastTime) / 1e9 : 0;
        lastWasWhole = false;
        lastTime = now;
        if (seconds > 0) {
            periods.add(seconds);
        }
        long cpuNanos = system.getProcessCpuTime();
        Sample.Gc gc = gc(seconds);
        Sample.Threads threads = threadSampler.sample(seconds);
        Sample sample = new Sample(
                jvm(), periods, cpu(cpuNanos, seconds), memorySampler.sample(), gc, threads, cost(threads.platform()));
        lastWasWhole = true;
        return sample;
    }

    /** Starts every chart anew. The next sample still has its rates. */
    public void forgetHistories() {
        List.of(periods, load, paused).forEach(History::clear);
        memorySampler.forgetHistories();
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

    private Sample.Cpu cpu(long cpuNanos, double seconds) {
        if (seconds > 0) {
            load.add((cpuNanos - lastCpuNanos) / 1e9 / seconds);
        }
        lastCpuNanos = cpuNanos;
        double listed = threadSampler.load();
        return new Sample.Cpu(load, cores, unlistedLoad.explain(listed < 0 ? 0 : load.latest() - listed, seconds));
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

    private static Sample.Cost cost(List<ThreadSample> threads) {
        long self = PlatformThreads.idOf(Thread.currentThread());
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
