package dev.offpad.match;

/**
 * Prices a long hunk from a sample: its first few rows, and then one in every few. A row between those gets the means
 * so far, where no choice can turn on it. That is so if it arrives nearly right, or if the rows cost much either way.
 */
final class RowSampler {
    private static final int FIRST_ROWS = 3;
    private static final int STEP = 8;

    private static final int COSTLY_ROW = 24;
    private static final int NEARLY_RIGHT_SHARE = 8;

    private final PaintCost cost;
    private int rows;

    // How many rows were priced, and the sums of their prices.
    private int samples;
    private int moved;
    private int inPlace;
    private int onBlank;

    RowSampler(PaintCost cost) {
        this.cost = cost;
    }

    void restart() {
        rows = 0;
        samples = 0;
        moved = 0;
        inPlace = 0;
        onBlank = 0;
    }

    /** The price of the hunk's next row at its offset. */
    int moved(int row, int rowBefore, int up) {
        boolean between = ++rows > FIRST_ROWS && rows % STEP != 0 && cost.mayAssume(row, rowBefore, up);
        boolean costly = between && Math.min(moved, inPlace) >= COSTLY_ROW * samples;
        int bytes = costly ? moved / samples : cost.moved(row, up);
        if (costly || (between && bytes * NEARLY_RIGHT_SHARE * samples < inPlace)) {
            cost.assume(row, inPlace / samples, onBlank / samples);
            return bytes;
        }
        samples++;
        moved += bytes;
        inPlace += cost.inPlace(row);
        onBlank += cost.onBlank(row);
        return bytes;
    }
}
