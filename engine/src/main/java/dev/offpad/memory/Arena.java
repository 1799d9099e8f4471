package dev.offpad.memory;

import java.util.Arrays;
import org.agrona.BitUtil;

/**
 * Cuts blocks from slabs, reuses those that are freed for others of their {@linkplain SizeClasses class}, and gives the
 * slabs back all at once.
 *
 * <p>An address holds a slab's number in its high half and an index into that slab in its low half, so adding to an
 * address steps through its block. No address is {@link #NONE}. A freed block's first long links to the next, and the
 * rest stays as it was.
 */
public final class Arena {
    public static final long NONE = 0;

    private static final int SMALLEST_SLAB = 1 << 9;

    // Zeroing a larger slab would show as a slow frame.
    private static final int LARGEST_GROWTH = 1 << 17;
    private static final int FIRST_SLAB_COUNT = 64;
    private static final int BLOCKS_PER_SLAB = 4;
    private static final int GROWTH_DIVISOR = 8;

    private final Budget budget;
    private final long[] firstFree = new long[SizeClasses.COUNT];
    private Slab[] slabs = new Slab[FIRST_SLAB_COUNT];
    private int lastSlab;
    private int nextIndex;
    private int room;
    private long length;
    private boolean overdraft;

    public Arena(Budget budget) {
        this.budget = budget;
    }

    public static int index(long address) {
        return (int) address;
    }

    public Slab slab(long address) {
        return slabs[(int) (address >>> Integer.SIZE)];
    }

    public long get(long address) {
        return slab(address).get(index(address));
    }

    public void put(long address, long value) {
        slab(address).put(index(address), value);
    }

    /** The address of a block with any contents. */
    public long allocate(int sizeClass) {
        long address = firstFree[sizeClass];
        if (address != NONE) {
            firstFree[sizeClass] = get(address);
            return address;
        }
        int longs = SizeClasses.longs(sizeClass);
        if (longs > room) {
            addSlab(longs);
        }
        address = (long) lastSlab << Integer.SIZE | nextIndex;
        nextIndex += longs;
        room -= longs;
        return address;
    }

    public void free(long address, int sizeClass) {
        put(address, firstFree[sizeClass]);
        firstFree[sizeClass] = address;
    }

    /** Makes sure that the next so many blocks of a class cannot be refused. */
    public void stock(int sizeClass, int count) {
        long taken = NONE;
        try {
            for (int done = 0; done < count; done++) {
                long address = allocate(sizeClass);
                put(address, taken);
                taken = address;
            }
        } finally {
            while (taken != NONE) {
                long next = get(taken);
                free(taken, sizeClass);
                taken = next;
            }
        }
    }

    /** Blocks of so many longs in all cannot be refused. */
    public int room() {
        return room;
    }

    /** Throws if the budget would never let this arena hold so many longs in all. */
    public void checkRoomFor(long longs) {
        budget.checkRoomFor(longs * Long.BYTES, bytes());
    }

    /** Lets it grow past the budget, while it takes over from a larger arena. */
    public void allowOverdraft(boolean allowed) {
        overdraft = allowed;
    }

    public long bytes() {
        return length * Long.BYTES;
    }

    /** Ends the life of every block. */
    public void releaseAll() {
        int count = lastSlab;
        lastSlab = 0;
        room = 0;
        length = 0;
        for (int number = count; number > 0; number--) {
            budget.release(slabs[number]);
        }
        Arrays.fill(slabs, 0, count + 1, null);
        Arrays.fill(firstFree, NONE);
    }

    // Slabs grow with what is held, which bounds both their number and the share that lies unused.
    private void addSlab(int block) {
        int growth = (int) Math.min(LARGEST_GROWTH, Long.highestOneBit(length / GROWTH_DIVISOR));
        if (lastSlab + 1 == slabs.length) {
            slabs = Arrays.copyOf(slabs, slabs.length * 2);
        }
        Slab slab = budget.take(Math.max(growth, slabFor(block * BLOCKS_PER_SLAB)), slabFor(block), overdraft);
        slabs[++lastSlab] = slab;
        nextIndex = 0;
        room = slab.length();
        length += room;
    }

    private static int slabFor(int longs) {
        return BitUtil.findNextPositivePowerOfTwo(Math.max(longs, SMALLEST_SLAB));
    }
}
