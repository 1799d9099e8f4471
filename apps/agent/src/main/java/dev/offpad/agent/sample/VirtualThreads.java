package dev.offpad.agent.sample;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;
import org.jspecify.annotations.Nullable;

/** What the JDK tells of virtual threads: their carriers from Java 21, and its scheduler's counts from 24. */
final class VirtualThreads {
    private static final int FIRST_JAVA = 21;

    private VirtualThreads() {}

    static boolean isCarrier(Thread thread) {
        return thread.getClass().getName().equals("jdk.internal.misc.CarrierThread");
    }

    static Sample.@Nullable Virtual sample(int carriers) {
        if (Runtime.version().feature() < FIRST_JAVA) {
            return null;
        }
        // To ask the scheduler of a host that has none would start it.
        return carriers == 0 ? new Sample.Virtual(0, -1, -1) : askScheduler(carriers);
    }

    private static Sample.Virtual askScheduler(int carriers) {
        try {
            Class<? extends PlatformManagedObject> type = Class.forName("jdk.management.VirtualThreadSchedulerMXBean")
                    .asSubclass(PlatformManagedObject.class);
            Object scheduler = ManagementFactory.getPlatformMXBean(type);
            return new Sample.Virtual(
                    carriers,
                    (Integer) type.getMethod("getMountedVirtualThreadCount").invoke(scheduler),
                    (Long) type.getMethod("getQueuedVirtualThreadCount").invoke(scheduler));
        } catch (ReflectiveOperationException e) {
            return new Sample.Virtual(carriers, -1, -1);
        }
    }
}
