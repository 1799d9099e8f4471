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

    @Override
    public void copyTo(int index, long[] target, int at, int count) {
        longs.get(index, target, at, count);
    }

    @Override
    public void copyFrom(int index, long[] source, int at, int count) {
        longs.put(index, source, at, count);
    }
}
