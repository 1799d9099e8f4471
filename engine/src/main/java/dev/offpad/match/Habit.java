package dev.offpad.match;

import dev.offpad.stage.Lines;
import dev.offpad.stage.ShownLine;
import dev.offpad.stage.StagedLine;

/**
 * The scroll that alone explained the last frame that was searched. A screen that scrolls mostly goes on doing so, and
 * a few of its lines tell that without hashing the rest.
 */
final class Habit {
    private static final int SAMPLES = 4;

    private final Lines<StagedLine> wanted;
    private final Lines<ShownLine> shown;
    private final Signatures signatures;
    private int top;
    private int bottom;
    private int up;

    /** The segments that a line had to have mended after it moved, on average and rounded down. */
    private int residue;

    Habit(Lines<StagedLine> wanted, Lines<ShownLine> shown, Signatures signatures) {
        this.wanted = wanted;
        this.shown = shown;
        this.signatures = signatures;
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    int up() {
        return up;
    }

    void learn(int newTop, int newBottom, int newUp, int mending) {
        int moved = newBottom - newTop - Math.abs(newUp);
        top = newTop;
        bottom = newBottom;
        up = moved > 2 * SAMPLES ? newUp : 0;
        residue = mending / moved;
    }

    void forget() {
        up = 0;
    }

    /** Whether it serves this frame as well as it did then. */
    boolean goesOn() {
        if (up == 0 || !mostSamplesChanged()) {
            return false;
        }
        int gained = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int row = rowOf(sample);
            signatures.signRow(row);
            signatures.sign(shown.get(row + up));
            int moved = Signatures.distance(wanted.get(row), shown.get(row + up));
            if (moved > residue) {
                return false;
            }
            gained += moved < Signatures.distance(wanted.get(row), shown.get(row)) ? 1 : 0;
        }
        return gained > SAMPLES / 2;
    }

    /** Spares the hashing where a screen has come to rest. */
    private boolean mostSamplesChanged() {
        int changed = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            changed += wanted.get(rowOf(sample)).differsFrom(shown.get(rowOf(sample))) ? 1 : 0;
        }
        return changed > SAMPLES / 2;
    }

    private int rowOf(int sample) {
        int first = top + Math.max(0, -up);
        int last = bottom - 1 - Math.max(0, up);
        return first + (last - first) * sample / (SAMPLES - 1);
    }
}
