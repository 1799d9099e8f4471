package dev.offpad.agent.sample;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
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
    private long[] ids = {};
    /** By position in {@link #ids}; null for a thread that has not been sampled yet. */
    private @Nullable ThreadSample[] latest = {};

    /** Rates are over the given time since the last call; 0 seconds gives totals only. */
    List<ThreadSample> sample(double seconds) {
        follow(bean.getAllThreadIds());
        @Nullable ThreadInfo[] infos = bean.getThreadInfo(ids, 0);
        long[] cpu = bean.isThreadCpuTimeSupported() ? bean.getThreadCpuTime(ids) : unknown();
        long[] allocated = bean.isThreadAllocatedMemorySupported() ? bean.getThreadAllocatedBytes(ids) : unknown();

        List<ThreadSample> threads = new ArrayList<>(ids.length);
        for (int i = 0; i < ids.length; i++) {
            ThreadInfo info = infos[i];
            if (info != null) { // else it has just ended
                ThreadSample thread = advance(latest[i], info, cpu[i], allocated[i], seconds);
                threads.add(thread);
                latest[i] = thread;
            }
        }
        return threads;
    }

    void forgetHistories() {
        for (ThreadSample thread : latest) {
            if (thread != null) {
                thread.cpu().clear();
            }
        }
    }

    private void follow(long[] newIds) {
        if (Arrays.equals(newIds, ids)) {
            return;
        }
        Map<Long, @Nullable ThreadSample> byId = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            byId.put(ids[i], latest[i]);
        }
        ids = newIds;
        latest = new ThreadSample[ids.length];
        for (int i = 0; i < ids.length; i++) {
            latest[i] = byId.get(ids[i]);
        }
    }

    private static ThreadSample advance(
            @Nullable ThreadSample before, ThreadInfo info, long cpuNanos, long allocated, double seconds) {
        History cpu = before == null ? new History(ThreadSample.HISTORY) : before.cpu();
        double allocationRate = 0;
        if (seconds > 0) {
            // A native thread that has just joined the JVM brings all its earlier time along.
            cpu.add(Math.min(1, growth(before == null ? 0 : before.cpuNanos(), cpuNanos) / 1e9 / seconds));
            allocationRate = growth(before == null ? 0 : before.allocatedBytes(), allocated) / seconds;
        }
        String name = info.getThreadName();
        return new ThreadSample(
                info.getThreadId(),
                name.length() > MAX_NAME_LENGTH ? name.substring(0, MAX_NAME_LENGTH) : name,
                info.getThreadState(),
                cpuNanos,
                cpu,
                allocated,
                allocationRate);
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
