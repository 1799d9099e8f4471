package dev.offpad.lanterna.input;

import java.util.Arrays;

/** The first few numbers of a control sequence, each with the parts that colons divide it into. One left out is 0. */
final class Parameters {
    private static final int KEPT = 3;
    private static final int PARTS = 3;
    private static final int LARGEST = Character.MAX_CODE_POINT + 1;

    private final int[] values = new int[KEPT * PARTS];
    private int index;
    private int part;

    void clear() {
        Arrays.fill(values, 0);
        index = 0;
        part = 0;
    }

    /** Takes a digit, a colon or a semicolon. */
    void accept(int b) {
        if (b == ';') {
            index = Math.min(index + 1, KEPT);
            part = 0;
        } else if (b == ':') {
            part = Math.min(part + 1, PARTS);
        } else if (index < KEPT && part < PARTS) {
            int at = index * PARTS + part;
            values[at] = Math.min(LARGEST, values[at] * 10 + b - '0');
        }
    }

    int count() {
        return index + 1;
    }

    int get(int parameter) {
        return get(parameter, 0);
    }

    int get(int parameter, int itsPart) {
        return values[parameter * PARTS + itsPart];
    }
}
