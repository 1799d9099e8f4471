package dev.offpad.memory;

import java.util.function.Function;

/** Counts the bytes that a display holds, and refuses those past its limit. Any thread may take and release. */
public final class Budget {
    private final Function<String, RuntimeException> refusal;
    private volatile long limit;
    private volatile long used;
    private int refusals;

    public Budget(long limit, Function<String, RuntimeException> refusal) {
        this.limit = limit;
        this.refusal = refusal;
    }

    public long limit() {
        return limit;
    }

    public void setLimit(long limit) {
        this.limit = limit;
    }

    public long used() {
        return used;
    }

    /** A number that changes with each refusal. */
    public int refusals() {
        return refusals;
    }

    public synchronized RuntimeException refuse(String reason) {
        refusals++;
        return refusal.apply(reason);
    }

    public boolean allows(long bytes) {
        return bytes <= limit - used;
    }

    /** Counts bytes that are held outside slabs, or gives them back if negative. */
    public synchronized void charge(long bytes) {
        if (bytes > 0 && !allows(bytes)) {
            throw noRoomFor(bytes);
        }
        used += bytes;
    }

    /** A slab of so many longs, which is a power of two. */
    public Slab take(int length) {
        return take(length, length, false);
    }

    public synchronized void release(Slab slab) {
        used -= bytesOf(slab.length());
        SlabPool.release(slab);
    }

    /** Refuses what could not fit even if {@code held} of the bytes in use served it. */
    void checkRoomFor(long bytes, long held) {
        if (bytes > held && !allows(bytes - held)) {
            throw noRoomFor(bytes - held);
        }
    }

    /** A slab of at most {@code length} longs. An {@code overdraft} is for one who is about to release more. */
    synchronized Slab take(int length, int least, boolean overdraft) {
        int allowed = length;
        while (!overdraft && !allows(bytesOf(allowed))) {
            if (allowed <= least) {
                throw noRoomFor(bytesOf(allowed));
            }
            allowed /= 2;
        }
        try {
            Slab slab = SlabPool.take(allowed, least);
            used += bytesOf(slab.length());
            return slab;
        } catch (OutOfMemoryError exhausted) {
            throw refuse("the JVM has no room for " + bytesOf(allowed)
                    + " more bytes of cells (see -XX:MaxDirectMemorySize): " + exhausted.getMessage());
        }
    }

    private RuntimeException noRoomFor(long bytes) {
        return refuse(
                "the memory budget of " + limit + " bytes has no room for " + bytes + " more: " + used + " are in use");
    }

    private static long bytesOf(int longs) {
        return (long) longs * Long.BYTES;
    }
}
