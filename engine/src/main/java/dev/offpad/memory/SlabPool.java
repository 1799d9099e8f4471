package dev.offpad.memory;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Released slabs, shared by all displays. They are held weakly: one is reused until the collector frees it, so memory
 * stays flat where collections are rare, and a process that has stopped drawing keeps none. A large slab serves smaller
 * needs by halves, which make it whole again once both are back. Reusing a slab makes no garbage.
 */
final class SlabPool {
    private static final @Nullable Entry[] FIRST_BY_POWER_OF_TWO = new Entry[Integer.SIZE];

    /** A slab's place in the pool. A young collection can take a slab and leave its buffer for an old one. */
    static final class Entry extends WeakReference<Slab> {
        private final WeakReference<ByteBuffer> bytes;
        private final int power;
        private @Nullable Entry previous;
        private @Nullable Entry next;
        private boolean listed;

        private Entry(Slab slab) {
            super(slab);
            bytes = new WeakReference<>(slab.bytes);
            power = powerOf(slab.length());
        }
    }

    private SlabPool() {}

    /** A slab with any contents; {@code length} is a power of two. */
    static Slab take(int length) {
        return take(length, length);
    }

    /** The same, but one as short as {@code least} is better than new memory. */
    static Slab take(int length, int least) {
        Slab pooled = takePooled(powerOf(length), powerOf(least));
        return pooled == null ? Slab.allocate(length) : pooled;
    }

    static synchronized void release(Slab slab) {
        Slab free = slab;
        for (Slab whole = free.whole; whole != null; whole = free.whole) {
            Entry otherHalf = whole.half(whole.half(0) == free ? 1 : 0).entry;
            if (otherHalf == null || !otherHalf.listed) {
                break;
            }
            unlist(otherHalf);
            free = whole;
        }
        list(free);
    }

    private static synchronized @Nullable Slab takePooled(int power, int leastPower) {
        Slab slab = null;
        for (int larger = power; larger < Integer.SIZE && slab == null; larger++) {
            slab = poll(larger);
        }
        for (int smaller = power - 1; smaller >= leastPower && slab == null; smaller--) {
            slab = poll(smaller);
        }
        while (slab != null && powerOf(slab.length()) > power) {
            list(slab.half(1));
            slab = slab.half(0);
        }
        return slab;
    }

    private static @Nullable Slab poll(int power) {
        for (Entry entry = FIRST_BY_POWER_OF_TWO[power]; entry != null; entry = FIRST_BY_POWER_OF_TWO[power]) {
            unlist(entry);
            Slab slab = entry.get();
            ByteBuffer left = entry.bytes.get();
            if (slab != null || left != null) {
                return slab != null || left == null ? slab : Slab.over(left);
            }
        }
        return null;
    }

    private static void list(Slab slab) {
        if (slab.entry == null) {
            slab.entry = new Entry(slab);
        }
        Entry entry = slab.entry;
        entry.listed = true;
        entry.next = FIRST_BY_POWER_OF_TWO[entry.power];
        if (entry.next != null) {
            entry.next.previous = entry;
        }
        FIRST_BY_POWER_OF_TWO[entry.power] = entry;
    }

    private static void unlist(Entry entry) {
        if (entry.previous == null) {
            FIRST_BY_POWER_OF_TWO[entry.power] = entry.next;
        } else {
            entry.previous.next = entry.next;
        }
        if (entry.next != null) {
            entry.next.previous = entry.previous;
        }
        entry.previous = null;
        entry.next = null;
        entry.listed = false;
    }

    private static int powerOf(int length) {
        return Integer.numberOfTrailingZeros(length);
    }
}
