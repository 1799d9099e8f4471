package dev.offpad;

/** Refuses arguments, with their values in the message. */
final class Checks {
    private Checks() {}

    static int inRange(String name, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new IllegalArgumentException(name + " must be from " + lowest + " to " + highest + ", not " + value);
        }
        return value;
    }

    static int count(int count) {
        return inRange("a count or length", count, 0, Integer.MAX_VALUE);
    }

    static void surfaceSize(boolean pad, int rows, int cols) {
        inRange("rows", rows, 1, pad ? Integer.MAX_VALUE : Window.MAX_ROWS);
        inRange("columns", cols, 1, Surface.MAX_COLS);
    }

    static void textRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IllegalArgumentException(
                    "the range from " + start + " to " + end + " is not within a text of length " + length);
        }
    }

    static void fits(int rows, int cols, int top, int left, String outer, int outerRows, int outerCols) {
        if ((rows | cols | top | left) < 0 || rows > outerRows - top || cols > outerCols - left) {
            throw new IllegalArgumentException(rows + "x" + cols + " cells at " + top + "," + left + " do not fit "
                    + outer + " of " + outerRows + "x" + outerCols);
        }
    }
}
