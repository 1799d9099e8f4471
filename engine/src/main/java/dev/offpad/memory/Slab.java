package dev.offpad.memory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import org.agrona.BitUtil;
import org.jspecify.annotations.Nullable;

/**
 * A run of longs off the heap.
 *
 * <p>A slab is never freed by hand and checks every index, so no misuse can touch freed memory: the collector frees it
 * once nothing can reach it.
 */
public abstract sealed class Slab permits AgronaSlab, PlainSlab {
    // Agrona is asked nothing until this holds: one failed use would break its classes for the host too.
    private static final boolean AGRONA_ALLOWED =
            Object.class.getModule().isExported("jdk.internal.misc", BitUtil.class.getModule());

    final ByteBuffer bytes;
    final LongBuffer longs;

    // The pool's, under its lock.
    SlabPool.@Nullable Entry entry;

    @Nullable
    Slab whole;

    private Slab @Nullable [] halves;

    Slab(ByteBuffer bytes) {
        this.bytes = bytes;
        longs = bytes.order(ByteOrder.nativeOrder()).asLongBuffer();
    }

    static Slab allocate(int length) {
        return over(ByteBuffer.allocateDirect(length * Long.BYTES));
    }

    static Slab over(ByteBuffer bytes) {
        return AGRONA_ALLOWED ? AgronaSlab.of(bytes) : PlainSlab.of(bytes);
    }

    public abstract long get(int index);

    public abstract void put(int index, long value);

    public abstract void copyTo(int index, long[] target, int at, int count);

    public abstract void copyFrom(int index, long[] source, int at, int count);

    /** The ranges must not overlap. */
    public final void copyTo(int index, Slab target, int at, int count) {
        target.longs.put(at, longs, index, count);
    }

    public final void fill(int from, int to, long value) {
        for (int index = from; index < to; index++) {
            put(index, value);
        }
    }

    /** The first or the second half of the same memory. */
    final Slab half(int which) {
        if (halves == null) {
            int size = bytes.capacity() / 2;
            halves = new Slab[] {over(bytes.slice(0, size)), over(bytes.slice(size, size))};
            halves[0].whole = this;
            halves[1].whole = this;
        }
        return halves[which];
    }

    final int length() {
        return longs.capacity();
    }
}
