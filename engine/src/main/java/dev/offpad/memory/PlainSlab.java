package dev.offpad.memory;

/** Reaches memory through the JDK's own buffers, which need no JVM flag. */
final class PlainSlab extends Slab {
    private PlainSlab(int length) {
        super(length);
    }

    static Slab of(int length) {
        return new PlainSlab(length);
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
