package dev.offpad.draw;

import java.util.Arrays;

/**
 * Runs of rows that do not overlap, ordered by where they start, in a treap that lies in one array. A run is named by
 * its place there. Its ends may be changed as long as the order stays.
 */
final class RunTree {
    static final int NONE = 0;

    private static final int START = 0;
    private static final int END = 1;
    private static final int LOWER = 2;
    private static final int HIGHER = 3;
    private static final int FIELDS = 4;
    private static final int FIRST_LENGTH = 4 * FIELDS;
    private static final int LONGEST_KEPT_EMPTY = 1 << 16;

    private int[] nodes = new int[FIRST_LENGTH];
    private int root = NONE;
    private int firstFree = NONE;
    private int used = FIELDS;

    int start(int run) {
        return nodes[run + START];
    }

    int end(int run) {
        return nodes[run + END];
    }

    void setStart(int run, int row) {
        nodes[run + START] = row;
    }

    void setEnd(int run, int row) {
        nodes[run + END] = row;
    }

    /** The last run that starts at the row or before it. */
    int floor(int row) {
        int found = NONE;
        for (int run = root; run != NONE; run = nodes[run + (start(run) <= row ? HIGHER : LOWER)]) {
            found = start(run) <= row ? run : found;
        }
        return found;
    }

    /** The first run that starts at the row or after it. */
    int ceiling(int row) {
        int found = NONE;
        for (int run = root; run != NONE; run = nodes[run + (start(run) >= row ? LOWER : HIGHER)]) {
            found = start(run) >= row ? run : found;
        }
        return found;
    }

    void add(int start, int end) {
        int run = firstFree;
        if (run != NONE) {
            firstFree = nodes[run + LOWER];
        } else {
            nodes = used < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * used);
            run = used;
            used += FIELDS;
        }
        setStart(run, start);
        setEnd(run, end);
        nodes[run + LOWER] = NONE;
        nodes[run + HIGHER] = NONE;
        root = insert(root, run);
    }

    void remove(int run) {
        root = delete(root, run);
        nodes[run + LOWER] = firstFree;
        firstFree = run;
        if (root == NONE && nodes.length > LONGEST_KEPT_EMPTY) {
            nodes = new int[FIRST_LENGTH];
            firstFree = NONE;
            used = FIELDS;
        }
    }

    private int insert(int tree, int run) {
        if (tree == NONE) {
            return run;
        }
        int side = start(run) < start(tree) ? LOWER : HIGHER;
        int child = insert(nodes[tree + side], run);
        if (priority(child) <= priority(tree)) {
            nodes[tree + side] = child;
            return tree;
        }
        int otherSide = LOWER + HIGHER - side;
        nodes[tree + side] = nodes[child + otherSide];
        nodes[child + otherSide] = tree;
        return child;
    }

    private int delete(int tree, int run) {
        if (tree == run) {
            return join(nodes[run + LOWER], nodes[run + HIGHER]);
        }
        int side = start(run) < start(tree) ? LOWER : HIGHER;
        nodes[tree + side] = delete(nodes[tree + side], run);
        return tree;
    }

    private int join(int lower, int higher) {
        if (lower == NONE || higher == NONE) {
            return lower | higher;
        }
        if (priority(lower) > priority(higher)) {
            nodes[lower + HIGHER] = join(nodes[lower + HIGHER], higher);
            return lower;
        }
        nodes[higher + LOWER] = join(lower, nodes[higher + LOWER]);
        return higher;
    }

    /** A hash of its place serves for a random number. */
    private static int priority(int run) {
        int mixed = run * 0x9e3779b9;
        return (mixed ^ mixed >>> 15) * 0x85ebca6b;
    }
}
