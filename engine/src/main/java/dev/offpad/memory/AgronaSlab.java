package dev.offpad.memory;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * Reaches memory through Agrona, by address: an access to one of its buffers might be to the heap, so the JIT keeps no
 * field in a register across it. Every index is checked here.
 */
@SuppressWarnings("ReachabilityFenceUsage") // Nothing between an access and its fence can throw.
final class AgronaSlab extends Slab {
    private static final long ARRAY_START = UnsafeApi.arrayBaseOffset(long[].class);

    private final long start = BufferUtil.address(bytes);
    private final int length = length();

    private AgronaSlab(ByteBuffer bytes) {
        super(bytes);
    }

    // Typed as Slab so that verifying the caller does not load both kinds, which would slow every access.
    static Slab of(ByteBuffer bytes) {
        return new AgronaSlab(bytes);
    }

    @Override
    public long get(int index) {
        long value = UnsafeApi.getLong(start + bytesOf(Objects.checkIndex(index, length)));
        Reference.reachabilityFence(this);
        return value;
    }

    @Override
    public void put(int index, long value) {
        UnsafeApi.putLong(start + bytesOf(Objects.checkIndex(index, length)), value);
        Reference.reachabilityFence(this);
    }

    @Override
    public void copyTo(int index, long[] target, int at, int count) {
        checkRanges(index, target, at, count);
        UnsafeApi.copyMemory(null, start + bytesOf(index), target, ARRAY_START + bytesOf(at), bytesOf(count));
        Reference.reachabilityFence(this);
    }

    @Override
    public void copyFrom(int index, long[] source, int at, int count) {
        checkRanges(index, source, at, count);
        UnsafeApi.copyMemory(source, ARRAY_START + bytesOf(at), null, start + bytesOf(index), bytesOf(count));
        Reference.reachabilityFence(this);
    }

    private void checkRanges(int index, long[] array, int at, int count) {
        Objects.checkFromIndexSize(index, count, length);
        Objects.checkFromIndexSize(at, count, array.length);
    }

    private static long bytesOf(int longs) {
        return (long) longs * Long.BYTES;
    }
}
