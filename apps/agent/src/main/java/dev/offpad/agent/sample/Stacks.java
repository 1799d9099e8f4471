package dev.offpad.agent.sample;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes stacks. Unlike sampling, each call stops the whole host at a safepoint. */
public final class Stacks {
    public static final int MAX_FRAMES = 256;

    private static final int MAX_CHAIN = 16;

    private Stacks() {}

    /** The thread's stack, that of its lock's owner and so on, at one safepoint; nothing if the thread has ended. */
    public static Optional<ThreadStack> take(long threadId) {
        ThreadMXBean bean = ManagementFactory.getThreadMXBean();
        Set<Long> chain = new LinkedHashSet<>();
        for (long id = threadId; id > 0 && chain.size() < MAX_CHAIN && chain.add(id); ) {
            ThreadInfo glance = bean.getThreadInfo(id); // without frames this needs no safepoint
            id = glance == null ? -1 : glance.getLockOwnerId();
        }
        long[] ids = new long[chain.size()];
        int count = 0;
        for (long id : chain) {
            ids[count++] = id;
        }
        @Nullable ThreadInfo[] infos = bean.getThreadInfo(ids, MAX_FRAMES + 1);
        Set<Long> blocked = blockedThreads();
        ThreadStack stack = null;
        for (int i = ids.length - 1; i >= 0; i--) {
            ThreadInfo info = infos[i];
            boolean sameOwner = info != null && i + 1 < ids.length && info.getLockOwnerId() == ids[i + 1];
            stack = info == null ? null : stackOf(info, MAX_FRAMES, blocked, sameOwner ? stack : null);
        }
        return Optional.ofNullable(stack);
    }

    /** Every platform thread's whole stack, at one safepoint. */
    public static List<ThreadStack> takeAll() {
        ThreadInfo[] infos = ManagementFactory.getThreadMXBean().dumpAllThreads(false, false);
        Set<Long> blocked = blockedThreads();
        List<ThreadStack> stacks = new ArrayList<>();
        for (ThreadInfo info : infos) {
            stacks.add(stackOf(info, Integer.MAX_VALUE, blocked, null));
        }
        return stacks;
    }

    // ThreadInfo calls a thread runnable while it is blocked on a monitor that a virtual thread holds.
    private static Set<Long> blockedThreads() {
        Set<Long> blocked = new HashSet<>();
        for (Thread thread : PlatformThreads.all()) {
            if (thread.getState() == Thread.State.BLOCKED) {
                blocked.add(PlatformThreads.idOf(thread));
            }
        }
        return blocked;
    }

    private static ThreadStack stackOf(ThreadInfo info, int maxFrames, Set<Long> blocked, @Nullable ThreadStack owner) {
        List<StackTraceElement> frames = Arrays.asList(info.getStackTrace());
        boolean misreported = info.getThreadState() == Thread.State.RUNNABLE && blocked.contains(info.getThreadId());
        return new ThreadStack(
                info.getThreadName(),
                misreported ? Thread.State.BLOCKED : info.getThreadState(),
                frames.subList(0, Math.min(frames.size(), maxFrames)),
                frames.size() > maxFrames,
                info.getLockName(),
                info.getLockOwnerName(),
                owner);
    }
}
