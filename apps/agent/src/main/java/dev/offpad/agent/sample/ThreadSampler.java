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
    private static final int HISTORY = 60;
    private static final int MAX_NAME_LENGTH = 256;

    private final ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private Map<Long, ThreadSample> previous = Map.of();

    /** Rates are over the given time since the last call; 0 seconds gives totals only. */
    List<ThreadSample> sample(double seconds) {
        long[] ids = bean.getAllThreadIds();
        @Nullable ThreadInfo[] infos = bean.getThreadInfo(ids, 0);
        long[] cpu = bean.isThreadCpuTimeSupported() ? bean.getThreadCpuTime(ids) : unknown(ids);
        long[] allocated = bean.isThreadAllocatedMemorySupported() ? bean.getThreadAllocatedBytes(ids) : unknown(ids);

        List<ThreadSample> threads = new ArrayList<>(ids.length);
        Map<Long, ThreadSample> current = new HashMap<>(ids.length * 2);
        for (int i = 0; i < ids.length; i++) {
            ThreadInfo info = infos[i];
            if (info != null) { // else it has just ended
                ThreadSample thread = advance(info, cpu[i], allocated[i], seconds);
                threads.add(thread);
                current.put(thread.id(), thread);
            }
        }
        previous = current;
        return threads;
    }

    private ThreadSample advance(ThreadInfo info, long cpuNanos, long allocated, double seconds) {
        ThreadSample before = previous.get(info.getThreadId());
        History cpu = before == null ? new History(HISTORY) : before.cpu();
        double allocationRate = 0;
        if (seconds > 0) {
            // A native thread that has just joined the JVM brings all its earlier time along.
            cpu.add(Math.min(1, growth(before == null ? 0 : before.cpuNanos(), cpuNanos) / 1e9 / seconds));
            allocationRate = growth(before == null ? 0 : before.allocatedBytes(), allocated) / seconds;
        }
        String name = info.getThreadName();
        return new ThreadSample(
                info.getThreadId(),
                name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)),
                info.getThreadState(),
                cpuNanos,
                cpu,
                allocated,
                allocationRate);
    }

    private static double growth(long before, long now) {
        return before < 0 || now < before ? 0 : (double) (now - before);
    }

    private static long[] unknown(long[] ids) {
        long[] values = new long[ids.length];
        Arrays.fill(values, -1);
        return values;
    }
}
