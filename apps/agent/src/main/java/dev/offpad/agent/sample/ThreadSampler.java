package dev.offpad.agent.sample;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Samples every platform thread. It asks for no stack trace, so the host is not brought to a safepoint. */
final class ThreadSampler {
    private static final int MAX_NAME_LENGTH = 256;

    private final ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Deadlocks deadlocks = new Deadlocks();
    private final List<Long> newlyWaiting = new ArrayList<>();
    private Thread[] threads = {};
    private long[] ids = {};
    /** By position in {@link #ids}; null for a thread that has not been sampled yet. */
    private @Nullable ThreadSample[] latest = {};

    private int carriers;
    private double load;

    /** Rates are over the given time since the last call; 0 seconds gives totals only. */
    Sample.Threads sample(double seconds) {
        follow(PlatformThreads.all());
        long[] cpu = bean.isThreadCpuTimeSupported() ? bean.getThreadCpuTime(ids) : unknown();
        long[] allocated = bean.isThreadAllocatedMemorySupported() ? bean.getThreadAllocatedBytes(ids) : unknown();

        load = 0;
        newlyWaiting.clear();
        List<ThreadSample> sampled = new ArrayList<>(ids.length);
        for (int i = 0; i < ids.length; i++) {
            ThreadSample thread = advance(i, cpu[i], allocated[i], seconds);
            sampled.add(thread);
            latest[i] = thread;
        }
        return new Sample.Threads(sampled, deadlocksAmong(sampled), VirtualThreads.sample(carriers));
    }

    /** The load of all the threads in the last sample; negative if the host does not measure it. */
    double load() {
        return bean.isThreadCpuTimeSupported() && bean.isThreadCpuTimeEnabled() ? load : -1;
    }

    void forgetHistories() {
        for (ThreadSample thread : latest) {
            if (thread != null) {
                thread.cpu().clear();
            }
        }
    }

    private void follow(Thread[] live) {
        if (Arrays.equals(live, threads)) {
            return;
        }
        Map<Long, @Nullable ThreadSample> byId = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            byId.put(ids[i], latest[i]);
        }
        long[] liveIds = new long[live.length];
        @Nullable ThreadSample[] known = new ThreadSample[live.length];
        carriers = 0;
        for (int i = 0; i < live.length; i++) {
            liveIds[i] = PlatformThreads.idOf(live[i]);
            known[i] = byId.get(liveIds[i]);
            carriers += VirtualThreads.isCarrier(live[i]) ? 1 : 0;
        }
        // Together and last, since a full heap may stop this method at any allocation.
        threads = live;
        ids = liveIds;
        latest = known;
    }

    private ThreadSample advance(int index, long cpuNanos, long allocated, double seconds) {
        ThreadSample before = latest[index];
        History cpu = before == null ? new History(ThreadSample.HISTORY) : before.cpu();
        double allocationRate = 0;
        if (seconds > 0) {
            // A native thread that has just joined the JVM brings all its earlier time along.
            cpu.add(Math.min(1, growth(before == null ? 0 : before.cpuNanos(), cpuNanos) / 1e9 / seconds));
            load += cpu.latest();
            allocationRate = growth(before == null ? 0 : before.allocatedBytes(), allocated) / seconds;
        }
        Thread.State state = threads[index].getState();
        boolean still = seconds > 0
                && before != null
                && cpuNanos > 0
                && cpuNanos == before.cpuNanos()
                && state == before.state();
        if (!still && Deadlocks.waitsForEver(state)) {
            newlyWaiting.add(ids[index]);
        }
        String name = threads[index].getName();
        return new ThreadSample(
                ids[index],
                name.length() > MAX_NAME_LENGTH ? name.substring(0, MAX_NAME_LENGTH) : name,
                state,
                cpuNanos,
                cpu,
                allocated,
                allocationRate);
    }

    private List<List<ThreadSample>> deadlocksAmong(List<ThreadSample> sampled) {
        List<List<Long>> rings = deadlocks.find(newlyWaiting);
        if (rings.isEmpty()) {
            return List.of();
        }
        Map<Long, ThreadSample> byId = new HashMap<>();
        for (ThreadSample thread : sampled) {
            byId.put(thread.id(), thread);
        }
        // A ring with a thread that is newer than this sample shows in the next.
        return rings.stream()
                .filter(byId.keySet()::containsAll)
                .map(ring -> ring.stream().map(byId::get).toList())
                .toList();
    }

    private static double growth(long before, long now) {
        return before < 0 || now < before ? 0 : (double) (now - before);
    }

    private long[] unknown() {
        long[] values = new long[ids.length];
        Arrays.fill(values, -1);
        return values;
    }
}
