package dev.offpad.agent.sample;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds rings of threads that wait for each other's locks. {@code findDeadlockedThreads} would pause the host at each
 * look. This follows the locks' owners while the host runs, and pauses it only to make sure of a new ring.
 */
final class Deadlocks {
    private final ThreadMXBean bean = ManagementFactory.getThreadMXBean();
    private List<List<Long>> rings = List.of();

    /** A ring closes when its last thread starts to wait, so only those that have just done so need be given. */
    List<List<Long>> find(List<Long> newlyWaiting) {
        List<Long> starts = new ArrayList<>();
        for (List<Long> ring : rings) {
            starts.add(ring.get(0));
        }
        starts.addAll(newlyWaiting);
        Set<Long> visited = new HashSet<>();
        List<List<Long>> found = new ArrayList<>();
        for (long start : starts) {
            List<Long> ring = ringReachedFrom(start, visited);
            if (!ring.isEmpty() && (rings.contains(ring) || holdsAtOneMoment(ring))) {
                found.add(ring);
            }
        }
        rings = found;
        return found;
    }

    /** The ring starts at its lowest ID. It is empty if the owners lead nowhere, or to a thread seen before. */
    private List<Long> ringReachedFrom(long start, Set<Long> visited) {
        List<Long> path = new ArrayList<>();
        long id = start;
        while (id > 0 && visited.add(id)) {
            path.add(id);
            id = awaitedBy(bean.getThreadInfo(id));
        }
        int first = path.indexOf(id);
        if (first < 0) {
            return List.of();
        }
        List<Long> ring = path.subList(first, path.size());
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
        return ring;
    }

    // Asking for a frame has the JVM read all the threads at one safepoint.
    private boolean holdsAtOneMoment(List<Long> ring) {
        @Nullable
        ThreadInfo[] infos =
                bean.getThreadInfo(ring.stream().mapToLong(Long::longValue).toArray(), 1);
        for (int i = 0; i < infos.length; i++) {
            if (awaitedBy(infos[i]) != ring.get((i + 1) % infos.length)) {
                return false;
            }
        }
        return true;
    }

    private static long awaitedBy(@Nullable ThreadInfo info) {
        return info != null && waitsForEver(info.getThreadState()) ? info.getLockOwnerId() : -1;
    }

    static boolean waitsForEver(Thread.State state) {
        return state == Thread.State.BLOCKED || state == Thread.State.WAITING;
    }
}
