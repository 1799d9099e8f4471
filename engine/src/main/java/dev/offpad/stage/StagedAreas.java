package dev.offpad.stage;

/** The areas most recently copied into a frame, from which a pad learns what was drawn over it. */
final class StagedAreas {
    private static final int KEPT = 256;

    private final int[] tops = new int[KEPT];
    private final int[] bottoms = new int[KEPT];
    private final int[] lefts = new int[KEPT];
    private final int[] rights = new int[KEPT];
    private long count;

    /** How many there have ever been, which is also the number of the next. */
    long count() {
        return count;
    }

    boolean keepsAllSince(long number) {
        return count - number <= KEPT;
    }

    void add(int top, int bottom, int left, int right) {
        int slot = slot(count++);
        tops[slot] = top;
        bottoms[slot] = bottom;
        lefts[slot] = left;
        rights[slot] = right;
    }

    int left(long number) {
        return lefts[slot(number)];
    }

    int right(long number) {
        return rights[slot(number)];
    }

    int top(long number) {
        return tops[slot(number)];
    }

    int bottom(long number) {
        return bottoms[slot(number)];
    }

    private static int slot(long number) {
        return (int) number & (KEPT - 1);
    }
}
