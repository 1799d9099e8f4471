package dev.offpad.memory;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Released slabs, shared by all displays. They are held weakly: one is reused until the collector frees it, so memory
 * stays flat where collections are rare, and a process that has stopped drawing keeps none.
 */
final class SlabPool {
    private static final List<Deque<Released>> BY_POWER_OF_TWO = Stream.<Deque<Released>>generate(
                    ConcurrentLinkedDeque::new)
            .limit(Integer.SIZE)
            .toList();

    /** A young collection can take a slab and leave its buffer, not yet freed, for an old one. */
    private record Released(WeakReference<Slab> slab, WeakReference<ByteBuffer> bytes) {
        @Nullable
        Slab revive() {
            Slab whole = slab.get();
            ByteBuffer left = bytes.get();
            return whole != null || left == null ? whole : Slab.over(left);
        }
    }

    private SlabPool() {}

    /** A slab with any contents; {@code length} is a power of two. */
    static Slab take(int length) {
        Deque<Released> released = releasedOf(length);
        for (Released next = released.poll(); next != null; next = released.poll()) {
            Slab slab = next.revive();
            if (slab != null) {
                return slab;
            }
        }
        return Slab.allocate(length);
    }

    static void release(Slab slab) {
        releasedOf(slab.length()).push(new Released(new WeakReference<>(slab), new WeakReference<>(slab.bytes)));
    }

    private static Deque<Released> releasedOf(int length) {
        return BY_POWER_OF_TWO.get(Integer.numberOfTrailingZeros(length));
    }
}
