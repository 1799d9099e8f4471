package dev.offpad.agent.sample;

/** The latest values of one figure. */
public final class History {
    private final float[] values;
    private int next;
    private int size;

    public History(int capacity) {
        values = new float[capacity];
    }

    public void add(double value) {
        values[next] = (float) value;
        next = (next + 1) % values.length;
        size = Math.min(size + 1, values.length);
    }

    public int size() {
        return size;
    }

    /** The value that was added {@code age} samples before the latest, or 0 if there is none. */
    public double ago(int age) {
        return age < size ? values[Math.floorMod(next - 1 - age, values.length)] : 0;
    }

    public double latest() {
        return ago(0);
    }

    /** The largest of the latest {@code count} values. */
    public double peak(int count) {
        double peak = 0;
        for (int age = Math.min(count, size) - 1; age >= 0; age--) {
            peak = Math.max(peak, ago(age));
        }
        return peak;
    }
}
