package dev.offpad.agent.sample;

import java.util.Arrays;

/** The latest values of one figure. */
public final class History {
    /** Newest first: the host reads them far more often than it adds one, and mostly in the interpreter. */
    private final float[] values;

    private int size;

    public History(int capacity) {
        values = new float[capacity];
    }

    public void add(double value) {
        System.arraycopy(values, 0, values, 1, values.length - 1);
        values[0] = (float) value;
        size = Math.min(size + 1, values.length);
    }

    void clear() {
        Arrays.fill(values, 0);
        size = 0;
    }

    public int size() {
        return size;
    }

    /** The value that was added {@code age} samples before the latest, or 0 if there is none. */
    public double ago(int age) {
        return age < size ? values[age] : 0;
    }

    public double latest() {
        return values[0];
    }

    /** The largest of the latest {@code count} values. */
    public double peak(int count) {
        float peak = 0;
        for (int age = Math.min(count, size) - 1; age >= 0; age--) {
            if (values[age] > peak) {
                peak = values[age];
            }
        }
        return peak;
    }

    /** The sum of the latest {@code count} values. */
    public double sum(int count) {
        double sum = 0;
        for (int age = Math.min(count, size) - 1; age >= 0; age--) {
            sum += values[age];
        }
        return sum;
    }
}
