package dev.offpad.agent.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one thread was doing at one moment.
 *
 * @param frames the innermost first
 * @param cut whether it has more frames than these
 * @param lock what it waits for, if anything
 * @param ownerName the thread that holds that lock, if one does
 * @param owner that thread's stack, unless the lock has just changed hands or a ring of owners closes here
 */
public record ThreadStack(
        String name,
        Thread.State state,
        List<StackTraceElement> frames,
        boolean cut,
        @Nullable String lock,
        @Nullable String ownerName,
        @Nullable ThreadStack owner) {}
