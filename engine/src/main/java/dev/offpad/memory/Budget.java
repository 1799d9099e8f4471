package dev.offpad.memory;

import java.util.function.Function;

/** Counts a display's off-heap bytes, and refuses those past its limit. */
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

    public RuntimeException refuse(String reason) {
        refusals++;
        return refusal.apply(reason);
    }

    boolean allows(int length) {
        return (long) length * Long.BYTES <= limit - used;
    }

    /** Refuses what could not fit even if {@code held} of the bytes in use served it. */
    void checkRoomFor(long bytes, long held) {
        if (bytes > held && bytes - held > limit - used) {
            throw noRoomFor(bytes - held);
        }
    }

    public synchronized Slab take(int length) {
        long bytes = (long) length * Long.BYTES;
        if (!allows(length)) {
            throw noRoomFor(bytes);
        }
        try {
            Slab slab = SlabPool.take(length);
            used += bytes;
            return slab;
        } catch (OutOfMemoryError exhausted) {
            throw refuse("the JVM has no room for " + bytes + " more bytes of cells (see -XX:MaxDirectMemorySize): "
                    + exhausted.getMessage());
        }
    }

    public synchronized void release(Slab slab) {
        used -= (long) slab.length() * Long.BYTES;
        SlabPool.release(slab);
    }

    private RuntimeException noRoomFor(long bytes) {
        return refuse(
                "the memory budget of " + limit + " bytes has no room for " + bytes + " more: " + used + " are in use");
    }
}
