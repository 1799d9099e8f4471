package dev.offpad.memory;

import java.nio.ByteBuffer;

/** Reaches memory through the JDK's own buffers, which need no JVM flag. */
final class PlainSlab extends Slab {
    private PlainSlab(ByteBuffer bytes) {
        super(bytes);
    }

    static Slab of(ByteBuffer bytes) {
        return new PlainSlab(bytes);
    }

    @Override
    public long get(int index) {
        return longs.get(index);
    }

    @Override
    public void put(int index, long value) {
        longs.put(index, value);
    }
}
