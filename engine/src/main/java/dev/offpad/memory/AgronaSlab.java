package dev.offpad.memory;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.agrona.concurrent.UnsafeBuffer;

/** Reaches memory through Agrona. It checks indexes itself, since a host can switch Agrona's checks off. */
final class AgronaSlab extends Slab {
    private final UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    private final int length = length();

    private AgronaSlab(ByteBuffer bytes) {
        super(bytes);
    }

    // Typed as Slab so that verifying the caller does not load both kinds, which would slow every access.
    static Slab of(ByteBuffer bytes) {
        return new AgronaSlab(bytes);
    }

    @Override
    @SuppressWarnings("ReachabilityFenceUsage") // Nothing between the access and the fence can throw.
    public long get(int index) {
        long value = buffer.getLong(Objects.checkIndex(index, length) * Long.BYTES);
        Reference.reachabilityFence(this);
        return value;
    }

    @Override
    @SuppressWarnings("ReachabilityFenceUsage")
    public void put(int index, long value) {
        buffer.putLong(Objects.checkIndex(index, length) * Long.BYTES, value);
        Reference.reachabilityFence(this);
    }
}
