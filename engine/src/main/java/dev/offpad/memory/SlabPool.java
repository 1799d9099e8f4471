package dev.offpad.memory;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/**
 * Released slabs, shared by all displays. They are held weakly: one is reused until the collector frees it, so memory
 * stays flat where collections are rare, and a process that has stopped drawing keeps none.
 */
final class SlabPool {
    private static final List<Deque<WeakReference<ByteBuffer>>> BY_POWER_OF_TWO =
            Stream.<Deque<WeakReference<ByteBuffer>>>generate(ConcurrentLinkedDeque::new)
                    .limit(Integer.SIZE)
                    .toList();

    private SlabPool() {}

    /** A slab with any contents; {@code length} is a power of two. */
    static Slab take(int length) {
        Deque<WeakReference<ByteBuffer>> released = releasedOf(length);
        for (WeakReference<ByteBuffer> next = released.poll(); next != null; next = released.poll()) {
            ByteBuffer bytes = next.get();
            if (bytes != null) {
                return Slab.over(bytes);
            }
        }
        return Slab.allocate(length);
    }

    // The buffer is what is held: a young collection can take the slab and leave its buffer, unfreed, for an old one.
    static void release(Slab slab) {
        releasedOf(slab.length()).push(new WeakReference<>(slab.bytes));
    }

    private static Deque<WeakReference<ByteBuffer>> releasedOf(int length) {
        return BY_POWER_OF_TWO.get(Integer.numberOfTrailingZeros(length));
    }
}
