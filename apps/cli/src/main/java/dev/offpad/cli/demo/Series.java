package dev.offpad.cli.demo;

/** The latest samples of one figure. */
final class Series {
    private static final int CAPACITY = 2048;

    private final double[] samples = new double[CAPACITY];
    private long count;

    void add(double sample) {
        samples[(int) (count++ % CAPACITY)] = sample;
    }

    /** How many samples there have ever been. */
    long count() {
        return count;
    }

    /** The sample of this age, where 0 is the latest; or 0 if there is none. */
    double get(int age) {
        return age < Math.min(count, CAPACITY) ? samples[(int) ((count - 1 - age) % CAPACITY)] : 0;
    }

    double max(int latest) {
        double max = 0;
        for (int age = 0; age < latest; age++) {
            max = Math.max(max, get(age));
        }
        return max;
    }

    double mean(int latest) {
        double sum = 0;
        for (int age = 0; age < latest; age++) {
            sum += get(age);
        }
        return sum / Math.max(1, Math.min(count, latest));
    }
}
