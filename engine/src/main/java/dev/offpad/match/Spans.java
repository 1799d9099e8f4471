package dev.offpad.match;

/** A few different ranges of columns, the narrowest first. */
final class Spans {
    private static final int MOST = 16;

    private final int[] lefts = new int[MOST];
    private final int[] rights = new int[MOST];
    private int count;

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    int left(int index) {
        return lefts[index];
    }

    int right(int index) {
        return rights[index];
    }

    /** Does nothing once there is no room. */
    void add(int left, int right) {
        if (count == MOST || has(left, right)) {
            return;
        }
        int place = count++;
        for (; place > 0 && rights[place - 1] - lefts[place - 1] > right - left; place--) {
            lefts[place] = lefts[place - 1];
            rights[place] = rights[place - 1];
        }
        lefts[place] = left;
        rights[place] = right;
    }

    private boolean has(int left, int right) {
        boolean has = false;
        for (int index = 0; index < count; index++) {
            has |= lefts[index] == left && rights[index] == right;
        }
        return has;
    }
}
