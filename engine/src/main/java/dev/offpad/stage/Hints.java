package dev.offpad.stage;

/** Areas of the screen whose contents have probably moved since the last frame. A wrong hint costs only time. */
public final class Hints {
    private static final int MOST = 16;

    private final Hint[] hints = new Hint[MOST];
    private int count;

    Hints() {
        for (int index = 0; index < MOST; index++) {
            hints[index] = new Hint();
        }
    }

    public int count() {
        return count;
    }

    public Hint get(int index) {
        return hints[index];
    }

    /** How far left the contents of a cell have probably moved; 0 if nothing suggests that they have. */
    public int leftwardsAt(int row, int col) {
        int leftwards = 0;
        for (int index = 0; index < count; index++) {
            Hint hint = hints[index];
            if (hint.hasRow(row) && col >= hint.left() && col < hint.right()) {
                leftwards = hint.leftwards();
            }
        }
        return leftwards;
    }

    /** Whether something moved in this row that the row's hash cannot follow: sideways, or in a part of it. */
    public boolean movesPartOf(int row, int cols) {
        for (int index = 0; index < count; index++) {
            Hint hint = hints[index];
            if (hint.hasRow(row) && (hint.leftwards() != 0 || hint.right() - hint.left() <= cols / 2)) {
                return true;
            }
        }
        return false;
    }

    void add(int top, int bottom, int left, int right, int up, int leftwards) {
        for (int index = 0; index < count; index++) {
            Hint hint = hints[index];
            if (hint.top() == top && hint.bottom() == bottom && hint.left() == left && hint.right() == right) {
                hint.set(top, bottom, left, right, hint.up() + up, hint.leftwards() + leftwards);
                return;
            }
        }
        if (count < MOST) {
            hints[count++].set(top, bottom, left, right, up, leftwards);
        }
    }

    void addAll(Hints others) {
        for (int index = 0; index < others.count; index++) {
            Hint hint = others.hints[index];
            add(hint.top(), hint.bottom(), hint.left(), hint.right(), hint.up(), hint.leftwards());
        }
    }

    void clear() {
        count = 0;
    }
}
