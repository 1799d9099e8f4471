package dev.offpad.grid;

import dev.offpad.memory.Arena;
import dev.offpad.memory.SizeClasses;
import java.util.Arrays;

/**
 * Maps each row of a grid to the address of its cells, or to {@link Arena#NONE} while it is unwritten.
 *
 * <p>Rows lie on a ring of 2<sup>32</sup> keys whatever the grid's height, so turning it scrolls them all, growing
 * moves none, and rows above the first or below the last can be named too. The keys lie in an off-heap radix tree. A
 * node is a bitmap and 16 addresses, and exists only while a row below it is written.
 */
final class RowIndex {
    private static final int DIGIT_BITS = 4;
    private static final int FAN_OUT = 1 << DIGIT_BITS;
    private static final int TOP_SHIFT = Integer.SIZE - DIGIT_BITS;
    private static final int NODE_CLASS = SizeClasses.of(1 + FAN_OUT);
    private static final int NODE_LONGS = SizeClasses.longs(NODE_CLASS);

    /** The most that adding a row can take. */
    static final int MOST_LONGS_A_ROW = NODE_LONGS * Integer.SIZE / DIGIT_BITS;

    /** Enough for a screenful of rows. */
    private static final int LEAVES_CACHED = 8;

    private static final int NO_LEAF = -1;

    private final Arena arena;
    private final int[] cachedNumbers = new int[LEAVES_CACHED];
    private final long[] cachedLeaves = new long[LEAVES_CACHED];

    /** Copies of those leaves' addresses, which spare each look-up half of its loads. */
    private final long[] cachedAddresses = new long[LEAVES_CACHED * FAN_OUT];

    private long root = Arena.NONE;
    private int firstKey;
    private int nodes;

    RowIndex(Arena arena) {
        this.arena = arena;
        Arrays.fill(cachedNumbers, NO_LEAF);
    }

    Arena arena() {
        return arena;
    }

    long longs() {
        return (long) nodes * NODE_LONGS;
    }

    long get(long row) {
        int key = keyOf(row);
        return leafOf(key) == Arena.NONE ? Arena.NONE : cachedAddresses[placeOf(key)];
    }

    /** Can be refused only for a row that is unwritten. */
    void put(long row, long address) {
        int key = keyOf(row);
        long leaf = leafOf(key);
        link(leaf == Arena.NONE ? addLeaf(key) : leaf, key, 0, address);
        cachedAddresses[placeOf(key)] = address;
    }

    void remove(long row) {
        int key = keyOf(row);
        boolean emptied = unlink(leafOf(key), key, 0);
        cachedAddresses[placeOf(key)] = Arena.NONE;
        if (emptied) {
            cache(key, Arena.NONE);
            root = prune(root, key, TOP_SHIFT) ? Arena.NONE : root;
        }
    }

    /** Renumbers the rows so that row {@code lines}, which may be negative, becomes the first. */
    void turn(int lines) {
        firstKey += lines;
    }

    /** The first written row from {@code row} towards {@code end}, by steps of 1 or -1; or else {@code end}. */
    long findWritten(long row, long end, int step) {
        long next = row;
        while ((end - next) * step > 0 && root != Arena.NONE) {
            int key = keyOf(next);
            long leaf = leafOf(key);
            if (leaf != Arena.NONE && (arena.get(leaf) & bit(key, 0)) != 0) {
                return next;
            }
            next += leaf == Arena.NONE ? pastMissingNodes(key, step) : pastGap(leaf, key, 0, step);
        }
        return end;
    }

    /** Gives back the arena, and with it all rows and nodes. */
    void releaseAll() {
        arena.releaseAll();
        root = Arena.NONE;
        nodes = 0;
        Arrays.fill(cachedNumbers, NO_LEAF);
    }

    private long pastMissingNodes(int key, int step) {
        long node = root;
        int shift = TOP_SHIFT;
        for (; (arena.get(node) & bit(key, shift)) != 0; shift -= DIGIT_BITS) {
            node = arena.get(entry(node, key, shift));
        }
        return pastGap(node, key, shift, step);
    }

    /** How far it is from a key, whose entry in a node is empty, to the next entry that is not or out of the node. */
    private long pastGap(long node, int key, int shift, int step) {
        int filled = (int) arena.get(node);
        int digit = digit(key, shift);
        long within = key & ((1 << shift) - 1);
        if (step > 0) {
            return ((long) Integer.numberOfTrailingZeros((filled | 1 << FAN_OUT) >> digit) << shift) - within;
        }
        int filledBefore = Integer.SIZE - Integer.numberOfLeadingZeros(filled & (bit(key, shift) - 1));
        return -((long) (digit - filledBefore) << shift) - within - 1;
    }

    private long leafOf(int key) {
        int number = key >>> DIGIT_BITS;
        int place = number & (LEAVES_CACHED - 1);
        return cachedNumbers[place] == number ? cachedLeaves[place] : findLeaf(key);
    }

    private long findLeaf(int key) {
        long node = root;
        for (int shift = TOP_SHIFT; shift > 0 && node != Arena.NONE; shift -= DIGIT_BITS) {
            node = arena.get(entry(node, key, shift));
        }
        return cache(key, node);
    }

    private long addLeaf(int key) {
        root = root == Arena.NONE ? newNode() : root;
        long node = root;
        for (int shift = TOP_SHIFT; shift > 0; shift -= DIGIT_BITS) {
            long child = arena.get(entry(node, key, shift));
            if (child == Arena.NONE) {
                child = newNode();
                link(node, key, shift, child);
            }
            node = child;
        }
        return cache(key, node);
    }

    /** Frees the nodes on the way to a key that have become empty, and returns whether this one has. */
    private boolean prune(long node, int key, int shift) {
        if (shift > 0
                && !(prune(arena.get(entry(node, key, shift)), key, shift - DIGIT_BITS) && unlink(node, key, shift))) {
            return false;
        }
        arena.free(node, NODE_CLASS);
        nodes--;
        return true;
    }

    private long newNode() {
        long node = arena.allocate(NODE_CLASS);
        arena.slab(node).fill(Arena.index(node), Arena.index(node) + 1 + FAN_OUT, Arena.NONE);
        nodes++;
        return node;
    }

    private void link(long node, int key, int shift, long address) {
        arena.put(entry(node, key, shift), address);
        arena.put(node, arena.get(node) | bit(key, shift));
    }

    /** Returns whether that has emptied the node. */
    private boolean unlink(long node, int key, int shift) {
        long filled = arena.get(node) & ~bit(key, shift);
        arena.put(entry(node, key, shift), Arena.NONE);
        arena.put(node, filled);
        return filled == 0;
    }

    private long cache(int key, long leaf) {
        int number = key >>> DIGIT_BITS;
        cachedNumbers[number & (LEAVES_CACHED - 1)] = number;
        cachedLeaves[number & (LEAVES_CACHED - 1)] = leaf;
        if (leaf != Arena.NONE) {
            arena.slab(leaf).copyTo(Arena.index(leaf) + 1, cachedAddresses, placeOf(key) & -FAN_OUT, FAN_OUT);
        }
        return leaf;
    }

    private static int placeOf(int key) {
        return key & (LEAVES_CACHED * FAN_OUT - 1);
    }

    private int keyOf(long row) {
        return (int) row + firstKey;
    }

    private static long entry(long node, int key, int shift) {
        return node + 1 + digit(key, shift);
    }

    private static int bit(int key, int shift) {
        return 1 << digit(key, shift);
    }

    private static int digit(int key, int shift) {
        return key >>> shift & (FAN_OUT - 1);
    }
}
