package dev.offpad.cli.tail.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time. A byte is marked by its top bit. */
public final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

    private Words() {}

    public static long at(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    public static long repeat(int value) {
        return (value & 0xff) * EACH_BYTE;
    }

    /** Marks the bytes that equal the value. */
    public static long mark(long word, int value) {
        return markZeros(word ^ repeat(value));
    }

    public static long markZeros(long word) {
        // Adding to the low seven bits alone keeps a carry from spilling into the next byte.
        return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    }

    public static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) / Byte.SIZE;
    }
}
