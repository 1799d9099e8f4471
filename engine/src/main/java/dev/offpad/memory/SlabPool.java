package dev.offpad.memory;

import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/**
 * Released slabs, shared by all displays. They are held weakly: one is reused until the collector frees it, so memory
 * stays flat where collections are rare, and a process that has stopped drawing keeps none.
 */
final class SlabPool {
    private static final List<Deque<WeakReference<Slab>>> BY_POWER_OF_TWO = Stream.<Deque<WeakReference<Slab>>>generate(
                    ConcurrentLinkedDeque::new)
            .limit(Integer.SIZE)
            .toList();

    private SlabPool() {}

    /** A slab with any contents; {@code length} is a power of two. */
    static Slab take(int length) {
        Deque<WeakReference<Slab>> released = releasedOf(length);
        for (WeakReference<Slab> next = released.poll(); next != null; next = released.poll()) {
            Slab slab = next.get();
            if (slab != null) {
                return slab;
            }
        }
        return Slab.allocate(length);
    }

    static void release(Slab slab) {
        releasedOf(slab.length()).push(new WeakReference<>(slab));
    }

    private static Deque<WeakReference<Slab>> releasedOf(int length) {
        return BY_POWER_OF_TWO.get(Integer.numberOfTrailingZeros(length));
    }
}
