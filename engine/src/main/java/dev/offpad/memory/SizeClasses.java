package dev.offpad.memory;

/** The sizes that blocks come in: every four longs up to 64, then eight to each doubling. An eighth at most is lost. */
public final class SizeClasses {
    private static final int STEP = 4;
    private static final int EVEN_STEPS = 16;
    private static final int STEP_BITS = 3;
    private static final int FIRST_POWER = 6;

    /** Enough for a row of the most columns and its header. */
    static final int COUNT = of(0x20000);

    private static final int[] LONGS = sizes();

    private SizeClasses() {}

    /** The smallest class whose blocks hold so many longs. */
    public static int of(int longs) {
        if (longs <= STEP * EVEN_STEPS) {
            return (longs + STEP - 1) / STEP;
        }
        int power = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(longs - 1);
        return EVEN_STEPS + 1 + ((power - FIRST_POWER - 1) << STEP_BITS) + ((longs - 1) >> (power - STEP_BITS));
    }

    public static int longs(int sizeClass) {
        return LONGS[sizeClass];
    }

    /** A size whose block is sure to fit in so much room. */
    public static int surelyFitting(int room) {
        return room - (room >> STEP_BITS) - STEP;
    }

    private static int[] sizes() {
        int[] sizes = new int[COUNT];
        for (int sizeClass = 1; sizeClass < COUNT; sizeClass++) {
            int before = sizes[sizeClass - 1];
            sizes[sizeClass] = before + Math.max(STEP, Integer.highestOneBit(before) >> STEP_BITS);
        }
        return sizes;
    }
}
