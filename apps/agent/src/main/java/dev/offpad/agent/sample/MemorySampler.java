package dev.offpad.agent.sample;

import com.sun.management.GarbageCollectorMXBean;
import com.sun.management.GcInfo;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Samples the heap, what collections leave of it, and the pools. It adds no listener and sets no threshold. */
final class MemorySampler {
    /** Pools whose names have the same word are added up. The compressed class space is a part of metaspace. */
    private enum Group {
        OLD("Old", "Old|Tenured"),
        YOUNG("Young", "Eden|Survivor|Young"),
        METASPACE("Metaspace", "Metaspace"),
        CODE("Code", "Code");

        private final String label;
        private final String words;

        Group(String label, String words) {
            this.label = label;
            this.words = words;
        }
    }

    private record Members(Group group, List<MemoryPoolMXBean> pools) {}

    private final List<GarbageCollectorMXBean> collectors =
            ManagementFactory.getPlatformMXBeans(GarbageCollectorMXBean.class);
    private final List<BufferPoolMXBean> bufferPools = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class);
    private final List<Members> groups = new ArrayList<>();
    private final List<String> heapPools = new ArrayList<>();
    private final long[] collections = new long[collectors.size()];
    private final History used = new History(Sampler.HISTORY);
    private final History afterGc = new History(Sampler.HISTORY);
    private long lastCollectionEnd;
    private long leftByLastCollection;

    MemorySampler() {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        for (MemoryPoolMXBean pool : pools) {
            if (pool.getType() == MemoryType.HEAP) {
                heapPools.add(pool.getName());
            }
        }
        for (Group group : Group.values()) {
            List<MemoryPoolMXBean> members = pools.stream()
                    .filter(pool -> pool.getName().matches(".*(" + group.words + ").*"))
                    .toList();
            if (!members.isEmpty()) {
                groups.add(new Members(group, members));
            }
        }
    }

    Sample.Memory sample() {
        followCollections();
        Runtime runtime = Runtime.getRuntime();
        long committed = runtime.totalMemory();
        used.add((double) Math.max(0, committed - runtime.freeMemory()));
        afterGc.add((double) leftByLastCollection);
        return new Sample.Memory(used, afterGc, committed, runtime.maxMemory(), pools());
    }

    void forgetHistories() {
        used.clear();
        afterGc.clear();
    }

    // A pool's own getCollectionUsage will not do: G1 leaves that of the old generation at 0 while a leak fills it.
    private void followCollections() {
        for (int i = 0; i < collections.length; i++) {
            long count = collectors.get(i).getCollectionCount();
            GcInfo last = count == collections[i] ? null : collectors.get(i).getLastGcInfo();
            if (last != null && last.getEndTime() >= lastCollectionEnd) {
                long left = heapIn(last.getMemoryUsageAfterGc());
                if (left > 0) { // the pauses of a concurrent collector have no sizes
                    leftByLastCollection = left;
                    lastCollectionEnd = last.getEndTime();
                }
            }
            collections[i] = count;
        }
    }

    private long heapIn(Map<String, MemoryUsage> usages) {
        long bytes = 0;
        for (String pool : heapPools) {
            MemoryUsage usage = usages.get(pool);
            bytes += usage == null ? 0 : usage.getUsed();
        }
        return bytes;
    }

    private List<Sample.Pool> pools() {
        List<Sample.Pool> pools = new ArrayList<>();
        for (Members members : groups) {
            long bytes = 0;
            long max = -1;
            for (MemoryPoolMXBean pool : members.pools()) {
                MemoryUsage usage = pool.getUsage();
                if (usage != null) {
                    bytes += usage.getUsed();
                    max = members.group() == Group.METASPACE ? usage.getMax() : -1;
                }
            }
            pools.add(new Sample.Pool(members.group().label, bytes, max));
        }
        for (BufferPoolMXBean pool : bufferPools) {
            if (pool.getName().equals("direct")) {
                pools.add(new Sample.Pool("Direct", pool.getMemoryUsed(), -1));
            }
        }
        return pools;
    }
}
