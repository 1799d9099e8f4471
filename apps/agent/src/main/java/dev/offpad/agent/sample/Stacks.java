package dev.offpad.agent.sample;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes stacks. Unlike sampling, each call stops the whole host at a safepoint. */
public final class Stacks {
    public static final int MAX_FRAMES = 256;

    private Stacks() {}

    /** The thread's stack and that of its lock's owner, at one safepoint; nothing if the thread has ended. */
    public static Optional<ThreadStack> take(long threadId) {
        ThreadMXBean bean = ManagementFactory.getThreadMXBean();
        // Without frames this needs no safepoint.
        ThreadInfo glance = bean.getThreadInfo(threadId);
        if (glance == null) {
            return Optional.empty();
        }
        long ownerId = glance.getLockOwnerId();
        long[] ids = ownerId < 0 ? new long[] {threadId} : new long[] {threadId, ownerId};
        @Nullable ThreadInfo[] infos = bean.getThreadInfo(ids, MAX_FRAMES + 1);
        ThreadInfo thread = infos[0];
        if (thread == null) {
            return Optional.empty();
        }
        ThreadInfo owner = ownerId >= 0 && thread.getLockOwnerId() == ownerId ? infos[1] : null;
        return Optional.of(stackOf(thread, owner == null ? null : stackOf(owner, null)));
    }

    private static ThreadStack stackOf(ThreadInfo info, @Nullable ThreadStack owner) {
        List<StackTraceElement> frames = Arrays.asList(info.getStackTrace());
        return new ThreadStack(
                info.getThreadName(),
                info.getThreadState(),
                frames.subList(0, Math.min(frames.size(), MAX_FRAMES)),
                frames.size() > MAX_FRAMES,
                info.getLockName(),
                info.getLockOwnerName(),
                owner);
    }
}
